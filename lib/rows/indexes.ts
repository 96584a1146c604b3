import { createHash } from "node:crypto";
import { getTableName, type SQL, sql } from "drizzle-orm";
import { PgDialect } from "drizzle-orm/pg-core";
import type { Database } from "@/db/client";
import { comparableText, folded } from "@/db/schema/expressions";
import { withLongTimeout } from "@/db/time-limit";
import type { Access } from "@/lib/access/access";
import { ignoresCase } from "@/lib/model/resources/comparable";
import { type Field, isText, type Resource } from "@/lib/model/resources/resource";
import { takeLock } from "@/lib/platform/locks";
import { actAs } from "./actor";
import { storedSortKey } from "./list-order";
import { columnOf, literal, tableOf } from "./tables";

/** An index or a set of statistics. Its name is a digest of its definition, so a changed one is a new one. */
type Structure = { kind: "index" | "statistics"; name: string };

type Wanted = Structure & { definition: string; table: string };

/** Builds what the fields marked `indexed` lack, and drops what none of them needs. It changes no answer, only speed. */
export function syncIndexes(pool: Database): Promise<void> {
  return withLongTimeout(async () => {
    const unwanted = await pool.transaction(async (db) => {
      await takeLock(db, "indexes");
      const wanted = wantedBy((await actAs(db, { kind: "operator" })).access);
      const present = await db.execute<Structure>(sql`
        select 'index' as kind, indexname as name from pg_indexes
          where schemaname = current_schema() and indexname like 'indexed\\_%'
        union all select 'statistics', stxname from pg_statistic_ext
          where stxnamespace = current_schema()::regnamespace and stxname like 'indexed\\_%'`);
      await build(db, without(wanted, present));
      return without(present, wanted);
    });
    if (unwanted.length > 0) await drop(pool, unwanted);
  });
}

async function build(db: Database, missing: readonly Wanted[]): Promise<void> {
  for (const { kind, name, definition } of missing) {
    await db.execute(sql.raw(`create ${kind} if not exists ${name} ${definition}`));
  }
  for (const table of new Set(missing.map((each) => each.table))) await db.execute(sql.raw(`analyze ${table}`));
}

/** Readers would queue behind a drop that waits for a backup, so it gives up, and the next change tries again. */
function drop(pool: Database, unwanted: readonly Structure[]): Promise<void> {
  return pool.transaction(async (db) => {
    await db.execute(sql`set local lock_timeout = '1s'`);
    for (const { kind, name } of unwanted)
      await db.execute(sql`drop ${sql.raw(kind)} if exists ${sql.identifier(name)}`);
  });
}

function wantedBy(access: Access): Wanted[] {
  return [...access.policy.resources.values()].flatMap((resource) =>
    resource.fields.flatMap((field) => (field.indexed && !resource.external ? wantedFor(access, resource, field) : [])),
  );
}

function wantedFor({ clock }: Access, resource: Resource, field: Field): Wanted[] {
  const table = getTableName(tableOf(resource));
  const column = columnOf({ resource, name: table }, field, clock);
  const key = storedSortKey(field, column).sql;
  const ofType = resource.builtIn ? sql`` : sql`where record_type = ${literal(resource.key)}`;
  const wanted = (kind: Structure["kind"], parts: SQL): Wanted => {
    const definition = new PgDialect().sqlToQuery(parts.inlineParams()).sql;
    const name = `indexed_${createHash("sha256").update(definition).digest("hex").slice(0, 20)}`;
    return { kind, name, definition, table };
  };
  const index = (on: SQL): Wanted => wanted("index", sql`on ${sql.raw(table)} ${on} ${ofType}`);
  // The planner ignores the statistics of an index that covers only one record type.
  const statistics = (of: SQL): Wanted => wanted("statistics", sql`on (${of}) from ${sql.raw(table)}`);

  const isPlaced = !resource.builtIn && resource.belongs === "project";
  const ordered = (by: SQL): Wanted[] => [index(sql`(${by})`), ...(isPlaced ? [index(sql`(project, ${by})`)] : [])];
  const isCounted = ignoresCase(field) && [resource.unique, resource.limit?.per].flat(2).includes(field.key);

  return [
    ...ordered(sql`${key}, id`),
    statistics(key),
    ...(field.type === "choice" ? [...ordered(column.sql), statistics(column.sql)] : []),
    ...(isText(field)
      ? [index(sql`using gin (${folded(column.sql)} gin_trgm_ops)`), statistics(folded(column.sql))]
      : []),
    // A hash, since a text may be too long for a tree.
    ...(isCounted
      ? [index(sql`using hash (${comparableText(column.sql)})`), statistics(comparableText(column.sql))]
      : []),
  ];
}

function without<Item extends Structure>(items: readonly Item[], others: readonly Structure[]): Item[] {
  return items.filter(({ name }) => !others.some((other) => other.name === name));
}
