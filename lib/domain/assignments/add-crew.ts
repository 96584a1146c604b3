import type { Actor } from "@/lib/rows/actor";
import { undoOf } from "@/lib/rows/undo";
import type { Change } from "@/lib/rows/write/change";
import { write } from "@/lib/rows/write/write";
import { DAY_HAS_PASSED, endsBeforeToday, splitProblems, type Terms, valuesOfTerms } from "./terms";

/** One role for one person, who is named by id or by exact e-mail. Days of its own stand before those of the terms. */
export interface Seat extends Pick<Terms, "firstDay" | "lastDay"> {
  person: string;
  role: string;
}

export interface NotAdded {
  ok: false;
  message: string;
  refusals: (Seat & { message: string; isInvitation?: boolean })[];
  /** By the key of the assignment's field. */
  errors: Record<string, string>;
}

export type Added = { ok: true; undo: Change[] | null } | NotAdded;

/** Fills every seat on the same terms, or none. */
export async function addCrew(
  actor: Actor,
  project: string,
  seats: readonly Seat[],
  terms: Terms = {},
): Promise<Added> {
  const result: NotAdded = { ok: false, message: "Nobody was added.", refusals: [], errors: {} };
  if (endsBeforeToday(terms, actor.access.clock)) return { ...result, errors: { until: DAY_HAS_PASSED } };
  const changes = seats.map((seat) => assignmentFor(actor, project, seat, terms));
  const { ok, outcomes } = await write(actor, changes);
  const steps = changes.map((change) => ({ change }));
  if (ok) return { ok, undo: await undoOf(actor, steps, outcomes) };

  for (const [index, seat] of seats.entries()) {
    const outcome = outcomes[index];
    if (!outcome || outcome.ok) continue;
    const { errors, rest } = splitProblems(outcome);
    result.errors = { ...result.errors, ...errors };
    if (rest) result.refusals.push({ ...seat, message: rest });
  }
  return result;
}

export function assignmentFor({ access }: Actor, project: string, seat: Seat, terms: Terms = {}): Change {
  const { person, role, firstDay = terms.firstDay, lastDay = terms.lastDay } = seat;
  const values = valuesOfTerms({ ...terms, firstDay, lastDay }, access.policy.settings.timeZone);
  return { resource: "assignments", action: "create", values: { ...values, project, person, role } };
}
