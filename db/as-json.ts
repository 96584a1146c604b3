import { getTableColumns, type SQL, sql } from "drizzle-orm";
import type { PgTable } from "drizzle-orm/pg-core";

/** A table's rows as one JSON value, so that one statement can read several tables from one snapshot. */
export function asJson(table: PgTable, where: SQL = sql`true`): SQL {
  return sql`(select coalesce(json_agg(${table} order by ${table}.id), '[]') from ${table} where ${where})`;
}

/** The rows that `asJson` gave, as a select on the table would give them. */
export function fromJson<Table extends PgTable>(table: Table, json: unknown): Table["$inferSelect"][] {
  const columns = Object.entries(getTableColumns(table));
  return (json as Record<string, unknown>[]).map((raw) =>
    Object.fromEntries(
      columns.map(([property, column]) => {
        const value = raw[column.name] ?? null;
        return [property, value !== null && column.dataType === "custom" ? column.mapFromDriverValue(value) : value];
      }),
    ),
  );
}
