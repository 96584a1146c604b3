import { createHash } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { getTableName, type SQL, sql } from "drizzle-orm";
import { PgDialect } from "drizzle-orm/pg-core";
import { type Database, sqlState } from "@/db/client";
import { comparableText, folded } from "@/db/schema/expressions";
import { withLongTimeout } from "@/db/time-limit";
import type { Access } from "@/lib/access/access";
import { ignoresCase } from "@/lib/model/resources/comparable";
import { type Field, isText, type Resource } from "@/lib/model/resources/resource";
import { actAs } from "./actor";
import { storedSortKey } from "./list-order";
import { columnOf, literal, tableOf } from "./tables";

/** An index or a set of statistics. Its name is a digest of its definition, so a changed one is a new one. */
type Structure = { kind: "index" | "statistics"; name: string };

type Wanted = Structure & { definition: string; table: string };

const POLL_MS = 250;
/** A deadlock, and a name that is taken or gone: another server began the same step at the same moment. */
const COLLISIONS = ["40P01", "23505", "42P07", "42704"];

/**
 * Builds what the fields marked `indexed` lack, and drops what none of them needs, while reads and writes go on. That
 * rules out a transaction, and so a lock that passes a pooler. Servers take turns by looking at who is building.
 */
export function syncIndexes(pool: Database): Promise<void> {
  return withLongTimeout(async () => {
    const built = new Set<string>();
    for (let step; (step = await nextStep(pool));) {
      if (step.table) built.add(step.table);
      const [busy] = await pool.execute(
        sql`select from pg_stat_progress_create_index where datname = current_database()`,
      );
      if (busy || !(await attempt(pool, step.statement))) await sleep(POLL_MS);
    }
    for (const table of built) await attempt(pool, `analyze ${table}`);
  });
}

/** A build that was cut off leaves an invalid index, which goes before it is built again. */
async function nextStep(db: Database): Promise<{ statement: string; table?: string } | undefined> {
  const wanted = wantedBy((await actAs(db, { kind: "operator" })).access);
  const present = await db.execute<Structure & { valid: boolean }>(sql`
    select 'index' as kind, relname as name, indisvalid as valid from pg_index join pg_class on oid = indexrelid
      where relnamespace = current_schema()::regnamespace and relname ~ '^indexed_[0-9a-f]+$'
    union all select 'statistics', stxname, true from pg_statistic_ext
      where stxnamespace = current_schema()::regnamespace and stxname ~ '^indexed_[0-9a-f]+$'`);
  const [[missing], [unwanted]] = [without(wanted, present), without(present, wanted)];
  const dropped = present.find(({ valid }) => !valid) ?? (missing ? undefined : unwanted);
  const what = ({ kind }: Structure): string => (kind === "index" ? "index concurrently" : kind);
  if (dropped) return { statement: `drop ${what(dropped)} if exists ${dropped.name}` };
  return (
    missing && { ...missing, statement: `create ${what(missing)} if not exists ${missing.name} ${missing.definition}` }
  );
}

async function attempt(pool: Database, statement: string): Promise<boolean> {
  try {
    await pool.execute(sql.raw(statement));
    return true;
  } catch (error) {
    if (COLLISIONS.includes(sqlState(error) ?? "")) return false;
    throw error;
  }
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
