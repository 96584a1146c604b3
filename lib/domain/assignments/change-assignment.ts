import type { Actor } from "@/lib/rows/actor";
import { getRow } from "@/lib/rows/get";
import { type Undoable, undoOf, writeUndoably } from "@/lib/rows/undo";
import type { Change } from "@/lib/rows/write/change";
import { writeOne } from "@/lib/rows/write/write";
import { splitProblems, type Terms, valuesOfTerms } from "./terms";

export interface Versioned {
  id: string;
  version: number;
}

export type Changed =
  | { ok: true; undo: Change[] | null }
  /** `errors` is by field, and `message` holds whatever concerns none. */
  | { ok: false; message: string; errors: Record<string, string> };

export async function changeAssignment(
  actor: Actor,
  { id, version }: Versioned,
  { role, ...terms }: Terms & { role?: string },
): Promise<Changed> {
  const values = { ...valuesOfTerms(terms, actor.access.policy.settings.timeZone), ...(role && { role }) };
  const change = { resource: "assignments", action: "edit", row: id, version, values };
  const before = (await getRow(actor, "assignments", id)) ?? undefined;
  const outcome = await writeOne(actor, change);
  if (outcome.ok) return { ok: true, undo: await undoOf(actor, [{ change, before }], [outcome]) };
  const { errors, rest } = splitProblems(outcome);
  return { ok: false, message: rest, errors };
}

export async function removeAssignment(actor: Actor, { id, version }: Versioned): Promise<Undoable> {
  const before = (await getRow(actor, "assignments", id)) ?? undefined;
  return writeUndoably(actor, [{ change: { resource: "assignments", action: "delete", row: id, version }, before }]);
}
