import { type SQL, sql } from "drizzle-orm";
import { comparableText, isUnusualEmail } from "@/db/schema/expressions";
import type { Access } from "@/lib/access/access";
import { may } from "@/lib/access/decide";
import type { Clock } from "@/lib/model/conditions/evaluate";
import type { Path } from "@/lib/model/problems/problem";
import { comparable, ignoresCase } from "@/lib/model/resources/comparable";
import type { Field } from "@/lib/model/resources/resource";
import type { Value, Values } from "@/lib/model/resources/value";
import { asText, type Column, isAmong } from "@/lib/rows/condition-sql";
import { type Alias, columnOf } from "@/lib/rows/tables";
import type { Draft } from "./draft";

// `unique` and the limits both sort rows into groups that agree on some fields.

export function groupOf(fields: readonly Field[], values: Values): Value[] {
  return fields.map((field) => comparable(field, values[field.key]));
}

/** A stored row's group, to be read with `comparable`, and a test that all rows of these groups pass, and few others. */
export function groupSql(
  alias: Alias,
  fields: readonly Field[],
  groups: readonly Value[][],
  clock: Clock,
): { group: SQL; isIn: SQL } {
  const columns = fields.map((field): Column => {
    const column = columnOf(alias, field, clock);
    if (ignoresCase(field)) return { sql: comparableText(column.sql), type: "text" };
    return column.type === "timestamptz" ? { sql: asText(column), type: "text" } : column;
  });
  const matches = columns.map((column, index): SQL => {
    const values = new Set(groups.map((group) => group[index] ?? null));
    const orEmpty = values.delete(null) ? sql`or ${column.sql} is null` : sql``;
    // SQL cannot tell the canonical form of an address that 0.1.0 stored, so `comparable` has the last word.
    const orUnusual = fields[index]?.type === "email" ? sql`or ${isUnusualEmail(column.sql)}` : sql``;
    return sql`(${isAmong(column, values)} ${orEmpty} ${orUnusual})`;
  });
  const values = columns.map((column) => column.sql);
  return {
    group: sql`jsonb_build_array(${sql.join(values, sql`, `)})`,
    isIn: sql.join([sql`true`, ...matches], sql` and `),
  };
}

/** Whether a refusal may name these fields to the person. */
export function isGroupShown(access: Access, draft: Draft, fields: readonly Field[]): boolean {
  const row = draft.before ?? draft.after;
  return fields.every(
    ({ key, carried }) => carried || draft.written.includes(key) || (row && may(access, "view", row, key)),
  );
}

/** A refusal stands at the last of these fields that the person sent. */
export function pathAmong(draft: Draft, fields: readonly Field[]): Path {
  const field = fields.findLast(({ key }) => draft.written.includes(key));
  return field ? [field.key] : [];
}
