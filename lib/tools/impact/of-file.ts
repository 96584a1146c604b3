import { rolesGiving, SIGNED_IN } from "@/lib/access/policy";
import { groupBy } from "@/lib/base/group-by";
import { isOneOf } from "@/lib/rows/condition-sql";
import { held } from "@/lib/rows/holdings";
import type { Reader } from "@/lib/rows/load";
import type { Changed } from "@/lib/tools/workspace-file/summary";
import { diffAccess } from "./diff";
import { withDependents } from "./touched";
import type { AccessDiff } from "./types";

/** Finds what applying a file has done, given a reader outside its open transaction and one inside. */
export async function diffOfApplying(before: Reader, after: Reader, changes: readonly Changed[]): Promise<AccessDiff> {
  const byResource = groupBy(changes, ({ resource }) => resource);
  const ids = (resource: string): string[] => byResource.get(resource)?.map(({ id }) => id) ?? [];
  const holders = async ({ db }: Reader): Promise<string[]> => {
    const rows = await db
      .select({ person: held.person })
      .from(held)
      .where(isOneOf(held.id, ids("assignments")));
    return rows.map(({ person }) => person);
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
  return diffAccess({
    before,
    after,
    roles: [before, after].flatMap(({ access }) => rolesGiving(access.policy, keys)),
    people,
    touched: await withDependents(after, before.access.policy, altered),
    movesShares: ["shares", "roles", "assignments", "projects", "people"].some((key) => byResource.has(key)),
  });
}
