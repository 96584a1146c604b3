import { sql, type SQL } from "drizzle-orm";
import type { Database } from "@/db/client";
import type { Table } from "./format";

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

export function quoted(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

export function oidsOf(names: string[]): SQL {
  return sql`${sql.param(names.map(quoted))}::text[]::regclass[]`;
}
