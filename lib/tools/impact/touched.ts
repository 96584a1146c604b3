import { sql } from "drizzle-orm";
import { accessRulesOf } from "@/lib/access/built-in";
import { followedReferences } from "@/lib/access/followed-references";
import { type Policy, resourceOf } from "@/lib/access/policy";
import type { Resource } from "@/lib/model/resources/resource";
import { isAmong } from "@/lib/rows/condition-sql";
import type { Reader } from "@/lib/rows/load";
import { aliasOf, at, columnOf, fromRows } from "@/lib/rows/tables";
import { hasRows, readsBeyondRow } from "./candidates";
import { rowsIn } from "./load-accesses";
import { MAX_ROWS, type Task } from "./one-by-one";
import type { DiffInput, IdsByResource } from "./types";

/** Adds to the altered rows those whose decisions read them: by a reference that a condition follows, or as a share does. */
export async function withDependents(
  after: Reader,
  earlier: Policy,
  altered: Record<string, readonly string[]>,
): Promise<IdsByResource> {
  const { policy, clock } = after.access;
  const touched = new Map(Object.entries(altered).map(([key, ids]) => [key, new Set(ids)]));
  const add = async (resource: Resource, where: Task["rows"]): Promise<void> => {
    const alias = aliasOf(resource);
    const rows = await after.db.execute<{ id: string }>(sql`select id ${fromRows(alias)} and ${where(alias)}`);
    touched.set(resource.key, new Set([...(touched.get(resource.key) ?? []), ...rows.map(({ id }) => id)]));
  };
  const ranksChange = [...earlier.roles.values()].some(({ key, rank }) => policy.roles.get(key)?.rank !== rank);
  for (const each of [earlier, policy]) {
    for (const resource of [...each.resources.values()].filter(hasRows)) {
      if (ranksChange && each === policy && accessRulesOf(each, resource).rankedBy)
        await add(resource, () => sql`true`);
      for (const field of followedReferences(each, resource)) {
        const targets = altered[field.to ?? ""] ?? [];
        if (targets.length > 0) await add(resource, (alias) => isAmong(columnOf(alias, field, clock), targets));
      }
    }
  }
  const ids = [...touched.values()].flatMap((some) => [...some]);
  for (const resource of [...policy.resources.values()].filter(({ about }) => about === "row"))
    await add(resource, (alias) => isAmong({ sql: at(alias, "row"), type: "uuid" }, ids));
  return touched;
}

/** Leaves out the touched rows that no decision can tell from what they were, since each of the others costs much. */
export async function withoutUnaffected({ before, after, touched }: DiffInput): Promise<IdsByResource> {
  const { policy } = after.access;
  const kept = new Map<string, ReadonlySet<string>>();
  for (const [key, ids] of touched ?? []) {
    const hasCondition = [before, after].some(({ access }) => entriesOn(access.policy, key).some(({ when }) => when));
    let left = ids;
    if (!hasCondition && ids.size > 0 && ids.size <= MAX_ROWS && !readsBeyondRow(policy, resourceOf(policy, key))) {
      // Then a decision reads only the row's project.
      const [was, is] = await Promise.all([rowsIn(before, key, ids), rowsIn(after, key, ids)]);
      left = new Set([...was.keys()].filter((id) => was.get(id)?.places.join() !== is.get(id)?.places.join()));
    }
    if (left.size > 0) kept.set(key, left);
  }
  return kept;
}

/** Lists the allows and denies of all roles on one resource. */
export function entriesOn({ roles }: Policy, key: string): { role: string; when?: unknown }[] {
  return [...roles.values()].flatMap((role) =>
    [...(role.allow ?? []), ...(role.deny ?? [])]
      .filter(({ resource }) => resource === key)
      .map(({ when }) => ({ role: role.key, when })),
  );
}
