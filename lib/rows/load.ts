import { type SQL, sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { toInstant } from "@/db/schema/columns";
import { followedReferences } from "@/lib/access/followed-references";
import { type Policy, resourceOf } from "@/lib/access/policy";
import type { StoredRow } from "@/lib/access/stored-row";
import type { Clock } from "@/lib/model/conditions/evaluate";
import { isId, type Resource, textsOf, type Value, type Values } from "@/lib/model/resources/resource";
import { isAmong } from "./condition-sql";
import { registryOf } from "./registry";
import { type Alias, aliasOf, columnsOf, fromDeletedRows, fromHeldBy, fromRows, idColumn, lastSignIn } from "./tables";

/** What unmasked rows are read with. An actor is one. */
export interface Reader {
  db: Database;
  access: { policy: Policy; clock: Clock };
}

export type Lock = "update" | "no key update" | "share" | "key share";

export type Raw = Record<string, unknown>;

/** Unmasked rows, ready to be decided on. The number of queries does not depend on how many there are. */
export async function loadRows<Shape extends Values>(
  reader: Reader,
  resource: Resource<Shape>,
  where: (alias: Alias) => SQL,
  lock?: Lock,
): Promise<StoredRow<Shape>[]> {
  const alias = aliasOf(resource);
  const locking = lock ? sql.raw(`order by ${alias.name}.id for ${lock} of ${alias.name}`) : sql``;
  const rows = await select(reader, resource, sql`${fromRows(alias)} and ${where(alias)} ${locking}`);
  return withFacts(reader, resource, rows);
}

export async function loadByIds<Shape extends Values>(
  reader: Reader,
  resource: Resource<Shape>,
  ids: Iterable<string>,
): Promise<StoredRow<Shape>[]> {
  const wanted = new Set(ids);
  return wanted.size === 0 ? [] : loadRows(reader, resource, (alias) => isAmong(idColumn(alias), wanted));
}

/** Those of these rows that are deleted, as they were last stored. */
export async function loadDeleted(reader: Reader, resource: Resource, ids: Iterable<string>): Promise<StoredRow[]> {
  const alias = aliasOf(resource);
  const from = fromDeletedRows(alias, (id) => isAmong(id, ids));
  return withFacts(reader, resource, await select(reader, resource, from));
}

export function selection(alias: Alias, clock: Clock): SQL {
  const columns = sql.raw(`${alias.name}.*`);
  if (alias.resource.belongs !== "crews") return columns;
  return sql`${columns}, ${lastSignIn(alias)} as last_sign_in_at,
    (select json_agg(json_build_array(held.role, held.project) order by held.role) ${fromHeldBy(alias, clock)}) as held`;
}

export function decode<Shape extends Values>(resource: Resource<Shape>, raw: Raw): StoredRow<Shape> {
  const columns = columnsOf(resource);
  const added = raw.added as Values | undefined;
  const values: Values = {};
  for (const field of resource.fields) {
    const value = (field.added ? added?.[field.key] : raw[columns[field.key]?.name ?? ""]) ?? null;
    values[field.key] =
      field.type === "dateTime" && !field.added && value ? toInstant(String(value)) : (value as Value);
  }
  values.version ??= 1;
  const row = { resource, id: String(raw.id), values: values as Shape };
  if (resource.belongs === "itself") return { ...row, places: [row.id], projectPath: raw.path as string[] };
  if (resource.belongs !== "crews") return { ...row, places: textsOf(values.project) };

  const held = (raw.held ?? []) as [role: string, project: string | null][];
  const rolesOf = (some: typeof held): Value => (some.length > 0 ? [...new Set(some.map(([role]) => role))] : null);
  values.roles = rolesOf(held.filter(([, project]) => project === null));
  values.projectRoles = rolesOf(held.filter(([, project]) => project !== null));
  values.lastSignInAt = raw.last_sign_in_at ? toInstant(String(raw.last_sign_in_at)) : null;
  return { ...row, places: held.flatMap(([, project]) => project ?? []) };
}

/** Adds to each row the other rows that a decision or a rule may read. */
export async function withFacts<Stored extends StoredRow>(
  reader: Reader,
  resource: Resource,
  rows: Stored[],
): Promise<Stored[]> {
  const { policy } = reader.access;
  for (const row of rows) row.related = {};
  for (const field of followedReferences(policy, resource)) {
    const ids = rows.flatMap((row) => textsOf(row.values[field.key])).filter(isId);
    if (ids.length === 0) continue;
    const alias = aliasOf(resourceOf(policy, field.to ?? ""));
    const targets = await select(
      reader,
      alias.resource,
      sql`${fromRows(alias)} and ${isAmong(idColumn(alias), new Set(ids))}`,
    );
    const byId = new Map<Value | undefined, Values>(targets.map((target) => [target.id, target.values]));
    for (const row of rows) row.related = { ...row.related, [field.key]: byId.get(row.values[field.key]) };
  }
  if (resource.about) await addAbout(reader, rows);
  await registryOf(reader.db).get(resource.key)?.addFacts?.(reader, rows);
  return rows;
}

async function addAbout(reader: Reader, rows: StoredRow[]): Promise<void> {
  for (const key of new Set(rows.map((row) => String(row.values.resource)))) {
    const target = reader.access.policy.resources.get(key);
    if (!target || target.external) continue;
    const concerned = rows.filter((row) => row.values.resource === key);
    const ids = new Set(concerned.flatMap((row) => textsOf(row.values.row)));
    const found = await loadByIds(reader, target, ids);
    if (found.length < ids.size && concerned[0]?.resource.about === "history")
      found.unshift(...(await loadDeleted(reader, target, ids)));
    const byId = new Map<Value | undefined, StoredRow>(found.map((row) => [row.id, row]));
    for (const row of concerned) row.about = byId.get(row.values.row);
  }
}

async function select<Shape extends Values>(
  { db, access }: Reader,
  resource: Resource<Shape>,
  rest: SQL,
): Promise<StoredRow<Shape>[]> {
  const raws = await db.execute<Raw>(sql`select ${selection(aliasOf(resource), access.clock)} ${rest}`);
  return raws.map((raw) => decode(resource, raw));
}
