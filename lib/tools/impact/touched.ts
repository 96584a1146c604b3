import { sql } from "drizzle-orm";
import { followedReferences } from "@/lib/access/followed-references";
import { ADMINISTRATOR, isAssignable, type Policy, resourceOf, rolesGiving } from "@/lib/access/policy";
import type { StoredRow } from "@/lib/access/stored-row";
import type { Resource } from "@/lib/model/resources/resource";
import { isAmong } from "@/lib/rows/condition-sql";
import type { Reader } from "@/lib/rows/load";
import { aliasOf, at, columnOf, fromRows, idColumn } from "@/lib/rows/tables";
import { hasRows, NEVER_ALIKE } from "./claims";
import { type Comparing, type RowIds, rowsOn } from "./comparing";
import { MAX_PEOPLE, MAX_ROWS, type Task } from "./one-by-one";
import { VISITORS } from "./shift";

/** These rows, and those whose decisions read them: through a reference that a condition follows, or as a share does. */
export async function withDependents(
  after: Reader,
  earlier: Policy,
  altered: Record<string, readonly string[]>,
): Promise<RowIds> {
  const { policy, clock } = after.access;
  const touched = new Map(Object.entries(altered).map(([key, ids]) => [key, new Set(ids)]));
  const add = async (resource: Resource, where: Task["rows"]): Promise<void> => {
    const alias = aliasOf(resource);
    const rows = await after.db.execute<{ id: string }>(sql`select id ${fromRows(alias)} and ${where(alias)}`);
    touched.set(resource.key, new Set([...(touched.get(resource.key) ?? []), ...rows.map(({ id }) => id)]));
  };
  for (const each of [earlier, policy]) {
    for (const resource of [...each.resources.values()].filter(hasRows)) {
      for (const field of followedReferences(each, resource)) {
        const targets = altered[field.to ?? ""] ?? [];
        if (targets.length > 0) await add(resource, (alias) => isAmong(columnOf(alias, field, clock), targets));
      }
    }
  }
  // Who sees an API key depends on how its person's roles rank.
  if ([...earlier.roles.values()].some(({ key, rank }) => policy.roles.get(key)?.rank !== rank))
    await add(resourceOf(policy, "api-keys"), () => sql`true`);
  const ids = [...touched.values()].flatMap((some) => [...some]);
  await add(resourceOf(policy, "shares"), (alias) => isAmong({ sql: at(alias, "row"), type: "uuid" }, ids));
  return touched;
}

/** Leaves out the rows that every decision takes for the same as before, since each of the others costs much. */
export async function thatMatter({ before, after, touched }: Comparing): Promise<RowIds> {
  const kept = new Map<string, ReadonlySet<string>>();
  for (const [key, ids] of touched ?? []) {
    const isRead =
      NEVER_ALIKE.includes(key) ||
      [before, after].some(({ access }) => entriesOn(access.policy, key).some(({ when }) => when));
    const left = isRead || ids.size > MAX_ROWS ? ids : await movedAmong({ before, after }, key, ids);
    if (left.size > 0) kept.set(key, left);
  }
  return kept;
}

/** A row that changes can change hands for anyone who holds something on its resource, concerned or not. */
export function tasksOfTouched({ before, after, touched }: Comparing): Task[] {
  return [...(touched ?? [])].map(([key, ids]) => ({
    resource: resourceOf(after.access.policy, key),
    rows: (alias) => isAmong(idColumn(alias), ids),
    people: async () => [...new Set([VISITORS, ...(await holdersOn(before, key)), ...(await holdersOn(after, key))])],
  }));
}

async function movedAmong(
  { before, after }: Pick<Comparing, "before" | "after">,
  key: string,
  ids: ReadonlySet<string>,
): Promise<Set<string>> {
  const [was, is] = await Promise.all([rowsOn(before, key, ids), rowsOn(after, key, ids)]);
  const placeOf = (row: StoredRow | undefined): string | undefined => row?.places.join();
  return new Set([...was.keys()].filter((id) => placeOf(was.get(id)) !== placeOf(is.get(id))));
}

async function holdersOn({ db, access: { policy } }: Reader, key: string): Promise<string[]> {
  // An invitation is allowed by entries on assignments, and a share by those on its row.
  const named = key === "invitations" ? [key, "assignments"] : [key];
  const stored = await db.execute<{
    role: string;
  }>(sql`select role from overrides where resource = any(${sql.param(named)}::text[])
    union select role from shares where resource = ${key} and role is not null`);
  const roles = rolesGiving(policy, [
    ADMINISTRATOR,
    ...stored.map(({ role }) => role),
    ...named.flatMap((each) => entriesOn(policy, each)).map(({ role }) => role),
  ]);
  const isHolder =
    key === "shares" || !roles.every(isAssignable)
      ? sql`true`
      : sql`id in (select person from assignments where role = any(${sql.param(roles)}::text[])
          union select person from shares where resource = ${key})`;
  const rows = await db.execute<{ id: string }>(sql`select id from people where ${isHolder} limit ${MAX_PEOPLE + 1}`);
  return rows.map(({ id }) => id);
}

function entriesOn({ roles }: Policy, key: string): { role: string; when?: unknown }[] {
  return [...roles.values()].flatMap((role) =>
    [...(role.allow ?? []), ...(role.deny ?? [])]
      .filter(({ resource }) => resource === key)
      .map(({ when }) => ({ role: role.key, when })),
  );
}
