import { type SQL, sql } from "drizzle-orm";
import { resourceOf } from "@/lib/access/policy";
import { MAX_CHAIN, MAX_LOOP } from "@/lib/access/reference-chains";
import { savedReads } from "@/lib/access/saved-reads";
import type { StoredRow } from "@/lib/access/stored-row";
import type { Resource } from "@/lib/model/resources/resource";
import { textsOf, type Value, type Values } from "@/lib/model/resources/value";
import { isAmong } from "./condition-sql";
import { addProjectFields } from "./project-fields";
import { registryOf } from "./registry";
import { addRowsRead } from "./rows-read";
import { type Reader, select, selectByIds } from "./select";
import { type Alias, aliasOf, fromDeletedRows, fromRows, idColumn } from "./tables";

export type Lock = "update" | "no key update" | "share" | "key share";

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

/** Adds to each row the other rows that a decision or a rule may read. */
export async function withFacts<Stored extends StoredRow>(
  reader: Reader,
  resource: Resource,
  rows: Stored[],
): Promise<Stored[]> {
  await addOwnFacts(reader, resource, rows);
  await addTargets(reader, resource, rows);
  return rows;
}

async function addOwnFacts(reader: Reader, resource: Resource, rows: StoredRow[]): Promise<void> {
  await addRowsRead(reader, rows, savedReads(reader.access.policy, resource));
  await addProjectFields(reader, resource, rows);
  if (resource.about) await addAbout(reader, rows);
  await registryOf(reader.db).get(resource.key)?.addFacts?.(reader, rows);
}

/** Each resource of a chain may loop, once for its action and once for `view`. */
const MAX_LEVELS = MAX_CHAIN * (2 * MAX_LOOP + 1);

/** Loads the rows that `can` asks about, and theirs, a level at a time and each row once. */
async function addTargets(reader: Reader, resource: Resource, rows: StoredRow[]): Promise<void> {
  const { policy } = reader.access;
  const loaded = new Map<string, StoredRow>();
  let level = [{ resource, rows }];
  for (let depth = 0; depth < MAX_LEVELS && level.length > 0; depth++) {
    const next = [];
    for (const from of level) {
      for (const { key, to = "" } of savedReads(policy, from.resource).asked) {
        const target = resourceOf(policy, to);
        const ids = from.rows.flatMap((row) => textsOf(row.values[key])).filter((id) => !loaded.has(`${to} ${id}`));
        const found = await selectByIds(reader, target, ids);
        if (found.length > 0) await addOwnFacts(reader, target, found);
        if (found.length > 0) next.push({ resource: target, rows: found });
        for (const row of found) loaded.set(`${to} ${row.id}`, row);
        for (const row of from.rows) {
          const targets = textsOf(row.values[key]).flatMap((id) => loaded.get(`${to} ${id}`) ?? []);
          row.targets = { ...row.targets, [key]: targets };
        }
      }
    }
    level = next;
  }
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
