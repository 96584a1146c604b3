import { type SQL, sql } from "drizzle-orm";

export function quotedList(names: string[]): SQL {
  return sql.raw(names.map(quoted).join(", "));
}

export function quoted(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

export function oidsOf(names: string[]): SQL {
  return sql`${sql.param(names.map(quoted))}::text[]::regclass[]`;
}
