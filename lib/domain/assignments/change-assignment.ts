import { hasEnded } from "@/lib/access/holdings";
import { endOfDay } from "@/lib/base/time/moments";
import { reaching } from "@/lib/domain/projects/reaching";
import { rowIsGone } from "@/lib/model/problems/refusal";
import { type Row, textsOf } from "@/lib/model/resources/value";
import type { Actor } from "@/lib/rows/actor";
import { findRow, getRow } from "@/lib/rows/get";
import { type Step, type Undoable, undoOf, writeUndoably } from "@/lib/rows/undo";
import type { Change } from "@/lib/rows/write/change";
import { writeOne } from "@/lib/rows/write/write";
import { byField, DAY_HAS_PASSED, type RefusedTerms, type Terms, valuesOfTerms } from "./terms";

export interface Versioned {
  id: string;
  version: number;
}

export type Changed = { ok: true; undo: Change[] | null } | RefusedTerms;

export async function changeAssignment(
  actor: Actor,
  { id, version }: Versioned,
  { role, ...terms }: Terms & { role?: string },
): Promise<Changed> {
  const values = { ...valuesOfTerms(terms, actor.access.policy.settings.timeZone), ...(role && { role }) };
  const change = { resource: "assignments", action: "edit", row: id, version, values };
  const before = (await getRow(actor, "assignments", id)) ?? undefined;
  const outcome = await writeOne(actor, change);
  return outcome.ok ? { ok: true, undo: await undoOf(actor, [{ change, before }], [outcome]) } : byField(outcome);
}

export async function removeAssignment(actor: Actor, { id, version }: Versioned): Promise<Undoable> {
  const before = (await getRow(actor, "assignments", id)) ?? undefined;
  return writeUndoably(actor, [{ change: { resource: "assignments", action: "delete", row: id, version }, before }]);
}

export interface Ending {
  /** A person's or a group's id, to end all their roles on the project, or an assignment's, to end that one. */
  of: string;
  /** Included. Without it, access ends now. */
  lastDay?: string;
}

/** Only ever shortens. The roles are read here, so that one given since the page was loaded ends too. */
export async function endAccess(actor: Actor, projectName: string, { of, lastDay }: Ending): Promise<Undoable> {
  const { access } = actor;
  const project = await findRow(actor, "projects", projectName);
  if (!project) return rowIsGone({ singular: "project" });
  const end = lastDay ? endOfDay(lastDay, access.policy.settings.timeZone) : access.clock.now;
  if (end < access.clock.now) return { ok: false, message: DAY_HAS_PASSED };

  const rows = (await reaching(actor, project, "assignments"))
    .filter((row) => row.project === project.id)
    .filter(
      (row) =>
        [row.id, row.person, row._group].includes(of) && !hasEnded({ until: textsOf(row.until)[0] ?? null }, end),
    );
  if (rows.length === 0)
    return { ok: false, message: lastDay ? "This access already ends by then." : "This access has already ended." };
  const steps = rows.map((row) => stepToEnd(row, end));
  return writeUndoably(actor, steps);
}

/** An assignment that would not have begun by then has nothing to keep. */
function stepToEnd(before: Row, end: string): Step {
  const target = { resource: "assignments", row: before.id, version: before.version };
  const beginsLater = typeof before.from === "string" && before.from >= end;
  return {
    before,
    change: beginsLater ? { ...target, action: "delete" } : { ...target, action: "edit", values: { until: end } },
  };
}
