import { assignments } from "@/db/schema";
import { rolesGiving, SIGNED_IN } from "@/lib/access/policy";
import { groupBy } from "@/lib/base/group-by";
import { isOneOf } from "@/lib/rows/condition-sql";
import type { Reader } from "@/lib/rows/load";
import type { Changed } from "@/lib/tools/workspace-file/summary";
import type { Shifts } from "./shift";
import { shiftsOf } from "./shifts";
import { withDependents } from "./touched";

/** What applying a file has done, between a reader outside its open transaction and one inside. */
export async function shiftsOfApplying(before: Reader, after: Reader, changes: readonly Changed[]): Promise<Shifts> {
  const byResource = groupBy(changes, ({ resource }) => resource);
  const ids = (resource: string): string[] => byResource.get(resource)?.map(({ id }) => id) ?? [];
  const holders = async ({ db }: Reader): Promise<string[]> => {
    const held = await db
      .select({ person: assignments.person })
      .from(assignments)
      .where(isOneOf(assignments.id, ids("assignments")));
    return held.map(({ person }) => person);
  };
  const people = [...new Set([...ids("people"), ...(await holders(before)), ...(await holders(after))])];

  const added = new Set(changes.filter(({ status }) => status === "created").map(({ id }) => id));
  const altered = Object.fromEntries(
    [...byResource.keys(), "people"].map((key) => [
      key,
      (key === "people" ? people : ids(key)).filter((id) => !added.has(id)),
    ]),
  );
  const changed = [...after.access.policy.roles.values()].filter(
    ({ id, scope }) =>
      ids("roles").includes(id) || (scope === "project" && ids("overrides").length + ids("projects").length > 0),
  );
  // A new field or a share can reach anyone.
  const keys = [
    ...changed.map(({ key }) => key),
    ...(ids("types").length + ids("shares").length > 0 ? [SIGNED_IN] : []),
  ];
  return shiftsOf({
    before,
    after,
    concerned: { roles: [before, after].flatMap(({ access }) => rolesGiving(access.policy, keys)), people },
    touched: await withDependents(after, before.access.policy, altered),
    movesShares: ["shares", "roles", "assignments", "projects", "people"].some((key) => byResource.has(key)),
  });
}
