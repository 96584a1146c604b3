import { sql } from "drizzle-orm";
import { rolesGiving, SIGNED_IN } from "@/lib/access/policy";
import { groupBy } from "@/lib/base/group-by";
import { isOneOf } from "@/lib/rows/condition-sql";
import { held, loadHeld } from "@/lib/rows/holdings";
import type { Reader } from "@/lib/rows/load";
import { atOrBelow, loadProjectPaths } from "@/lib/rows/project-tree";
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
  const personRows = [...people, ...(await crewsAroundMoves(before, after, ids("projects")))];
  const altered = Object.fromEntries(
    [...byResource.keys(), "people"].map((key) => [
      key,
      (key === "people" ? personRows : ids(key)).filter((id) => !added.has(id)),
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

/** Finds the people on and above each project that has moved. A move changes which of them are on a project together. */
async function crewsAroundMoves(before: Reader, after: Reader, projects: readonly string[]): Promise<string[]> {
  const [was, is] = [await loadProjectPaths(before.db, projects), await loadProjectPaths(after.db, projects)];
  const moved = projects.filter((id) => was.has(id) && String(was.get(id)) !== String(is.get(id)));
  if (moved.length === 0) return [];
  const above = moved.flatMap((id) => [...(was.get(id) ?? []), ...(is.get(id) ?? [])]);
  const isAround = sql`(${isOneOf(held.project, above)} or ${held.project} in ${atOrBelow(moved)})`;
  return (await loadHeld(after.db, isAround, after.access.clock.now)).map(({ person }) => person);
}
