import { rolesGiving, SIGNED_IN } from "@/lib/access/policy";
import { assignments } from "@/db/schema";
import type { Reader } from "@/lib/rows/load";
import { isOneOf } from "@/lib/rows/load-holdings";
import type { Changed } from "@/lib/workspace/summary";
import { type Shift, shiftsBetween } from "./shifts";

/** What applying a file has done, between a reader outside its open transaction and one inside. */
export async function shiftsOfApplying(before: Reader, after: Reader, changes: readonly Changed[]): Promise<Shift[]> {
  const of = (resource: string): Changed[] => changes.filter((change) => change.resource === resource);
  const ids = (resource: string): string[] => of(resource).map(({ id }) => id);
  const held = await after.db
    .select({ person: assignments.person })
    .from(assignments)
    .where(isOneOf(assignments.id, ids("assignments")));

  const { roles } = after.access.policy;
  const changed = [...roles.values()].filter(
    ({ id, scope }) =>
      ids("roles").includes(id) || (scope === "project" && of("overrides").length + of("projects").length > 0),
  );
  // A new field or a share can reach anyone.
  const keys = [...changed.map(({ key }) => key), ...(of("types").length + of("shares").length > 0 ? [SIGNED_IN] : [])];
  return shiftsBetween(before, after, {
    roles: [before, after].flatMap(({ access }) => rolesGiving(access.policy, keys)),
    people: [...ids("people"), ...held.map(({ person }) => person)],
  });
}
