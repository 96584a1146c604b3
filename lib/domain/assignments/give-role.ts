import type { Actor } from "@/lib/rows/actor";
import { writeOne } from "@/lib/rows/write/write";
import type { Seat } from "./add-crew";
import { DAY_HAS_PASSED, endsBeforeToday, splitProblems, type Terms, valuesOfTerms } from "./terms";

/** Gives one person one role: on a project, or without one across the workspace. `errors` is by field. */
export async function giveRole(
  actor: Actor,
  { person, role, project, ...terms }: Seat & Terms & { project?: string },
): Promise<{ ok: true } | { ok: false; message: string; errors: Record<string, string> }> {
  if (endsBeforeToday(terms, actor.access.clock)) return { ok: false, message: "", errors: { until: DAY_HAS_PASSED } };
  const values = {
    ...valuesOfTerms(terms, actor.access.policy.settings.timeZone),
    ...(project && { project }),
    person,
    role,
  };
  const outcome = await writeOne(actor, { resource: "assignments", action: "create", values });
  if (outcome.ok) return { ok: true };
  const { errors, rest } = splitProblems(outcome);
  return { ok: false, message: rest, errors };
}
