import { pipeline } from "node:stream/promises";
import { sql, type SQL } from "drizzle-orm";
import type { Sql } from "postgres";
import type { Database } from "@/db/client";
import type { Table } from "./format";

const TEXT_FORMATS = {
  TimeZone: "'UTC'",
  DateStyle: "'ISO, YMD'",
  IntervalStyle: "'postgres'",
  bytea_output: "'hex'",
  extra_float_digits: "3",
};

/** Every table where Stagedoor keeps its own, whoever made it. */
export async function presentTables(db: Database): Promise<string[]> {
  const rows = await db.execute<{ name: string }>(sql`
    select relname as name from pg_class
    where relnamespace = current_schema()::text::regnamespace and relkind in ('r', 'p')
      and not exists (select from pg_depend where objid = pg_class.oid and deptype = 'e')
    order by relname`);
  return rows.map(({ name }) => name);
}

/** Many programs have a table of that name. */
export async function hasMigrations(db: Database): Promise<boolean> {
  if (!(await presentTables(db)).includes("migrations")) return false;
  const [table] = await describeTables(db, ["migrations"]);
  return table?.columns.join() === "position,hash";
}

/** With the columns that are stored as given. PostgreSQL works a generated one out again. */
export async function describeTables(db: Database, names: string[]): Promise<Table[]> {
  const rows = await db.execute<Table>(sql`
    select relname as name, json_agg(attname order by attnum) as columns
    from pg_class join pg_attribute on attrelid = pg_class.oid
    where pg_class.oid = any(${oidsOf(names)}) and attnum > 0 and not attisdropped and attgenerated = ''
    group by relname order by relname`);
  return [...rows];
}

export async function sequenceValues(db: Database): Promise<Record<string, string>> {
  const rows = await db.execute<{ name: string; value: string }>(sql`
    select sequencename as name, last_value::text as value from pg_sequences
    where schemaname = current_schema() and last_value is not null`);
  return Object.fromEntries(rows.map(({ name, value }) => [name, value]));
}

/** A sequence that is not here was another program's. */
export async function setSequences(db: Database, values: Record<string, string>): Promise<void> {
  for (const [name, value] of Object.entries(values)) {
    await db.execute(sql`select setval(to_regclass(quote_ident(${name})), ${value}::bigint)`);
  }
}

export function quotedList(names: string[]): SQL {
  return sql.raw(names.map(quoted).join(", "));
}

function quoted(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

function oidsOf(names: string[]): SQL {
  return sql`${sql.param(names.map(quoted))}::text[]::regclass[]`;
}

/** Values are written and read as text, so a server's own habits must not decide how they are spelt. */
export async function setTextFormats(tx: Database): Promise<void> {
  for (const [name, value] of Object.entries(TEXT_FORMATS)) await tx.execute(sql.raw(`set local ${name} = ${value}`));
}

export async function* copyOut(tx: Database, table: Table): AsyncGenerator<Buffer> {
  yield* await driverOf(tx)
    .unsafe(`copy ${target(table)} to stdout`)
    .readable();
}

/** Gives the number of rows. */
export async function copyIn(tx: Database, table: Table, rows: AsyncIterable<Buffer>): Promise<number> {
  const stream = await driverOf(tx)
    .unsafe(`copy ${target(table)} from stdin`)
    .writable();
  await pipeline(rows, stream);
  return (stream as typeof stream & { count: number }).count;
}

function target({ name, columns }: Table): string {
  return `${quoted(name)} (${columns.map(quoted).join(", ")})`;
}

/** Drizzle cannot stream, so COPY goes to the driver's connection under the transaction. */
function driverOf(tx: Database): Sql {
  return (tx._.session as typeof tx._.session & { client: Sql }).client;
}

/**
 * Runs a load with no foreign keys, so that rows may come in any order; no triggers, whose work the rows already show;
 * and no plain indexes, which are quicker built whole. Putting the keys back checks every row. The owner may do all this.
 */
export async function withoutChecks(tx: Database, names: string[], load: () => Promise<void>): Promise<void> {
  const tables = oidsOf(names);
  const steps = await tx.execute<{ off: string; on: string }>(sql`
    select 1 as turn, format('alter table %s drop constraint %I', conrelid::regclass, conname) as off,
      format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) as on
    from pg_constraint where contype = 'f' and conrelid = any(${tables})
    union all
    select 2, format('drop index %s', indexrelid::regclass), pg_get_indexdef(indexrelid)
    from pg_index where not indisunique and not indisexclusion and indrelid = any(${tables})
    union all
    select 3, format('alter table %s disable trigger %I', tgrelid::regclass, tgname),
      format('alter table %s enable trigger %I', tgrelid::regclass, tgname)
    from pg_trigger where not tgisinternal and tgrelid = any(${tables})
    order by turn`);
  for (const { off } of steps) await tx.execute(sql.raw(off));
  await load();
  for (const { on } of steps.toReversed()) await tx.execute(sql.raw(on));
}
