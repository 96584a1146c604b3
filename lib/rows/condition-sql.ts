import { type SQL, sql } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import { alphabetical, folded } from "@/db/schema/expressions";
import type { Comparison, FieldOperand, Operand } from "@/lib/model/conditions/condition";
import { type Clock, compare, read } from "@/lib/model/conditions/evaluate";
import { isBranch, type Logic } from "@/lib/model/conditions/logic";
import { isText } from "@/lib/model/resources/resource";
import { isId, type Value } from "@/lib/model/resources/value";

/** A field as an expression. Lists are jsonb arrays, and an empty value is null. */
export interface Column {
  sql: SQL;
  type: "text" | "numeric" | "boolean" | "timestamptz" | "uuid" | "jsonb";
  /** The text in lower case, where a query has that ready. */
  folded?: SQL;
}

const SIGNS = { eq: "=", lt: "<", lte: "<=", gt: ">", gte: ">=" };

/** A leaf may give null for "no", which keeps it simple enough for an index. `is not true` makes that safe to negate. */
export function logicToSql<Leaf extends { kind: string }>(logic: Logic<Leaf>, leafToSql: (leaf: Leaf) => SQL): SQL {
  if (typeof logic === "boolean") return sql.raw(String(logic));
  if (!isBranch(logic)) return leafToSql(logic);
  const parts = logic.parts.map((part) => logicToSql(part, leafToSql));
  if (logic.kind === "not") return sql`((${parts[0]}) is not true)`;
  return sql`(${sql.join(parts, sql.raw(logic.kind === "all" ? " and " : " or "))})`;
}

export function comparisonToSql(
  comparison: Comparison,
  columnOf: (operand: FieldOperand) => Column,
  clock: Clock,
): SQL {
  const { operator, left, right } = comparison;
  const [a, b] = [left, right].map((operand) => ("field" in operand ? columnOf(operand) : undefined));
  const valueOf = (operand: Operand): Value => read(operand, { values: {} }, clock);
  const known = a ?? b;
  if (!known) return sql.raw(String(compare(comparison, { values: {} }, clock)));
  if (operator === "empty") return sql`(${known.sql} is ${sql.raw(valueOf(right) ? "null" : "not null")})`;
  if (operator === "ne")
    return sql`(${comparisonToSql({ ...comparison, operator: "eq" }, columnOf, clock)} is not true)`;
  if (operator === "in" && !b) return isAmong(known, (valueOf(right) ?? []) as Value[]);

  const x = a ?? constant(valueOf(left), known);
  const y = b ?? constant(valueOf(right), known);
  if (operator === "in") return sql`(${y.sql} @> to_jsonb(${asText(x)}))`;
  if (operator === "contains") {
    if (x.type === "jsonb") return sql`(${x.sql} @> to_jsonb(${asText(y)}))`;
    const text = x.folded ?? folded(asText(x));
    if (b) return sql`(strpos(${text}, ${b.folded ?? folded(asText(b))}) > 0)`;
    const part = valueOf(right);
    return part === null ? sql`false` : hasPart(text, String(part).toLowerCase());
  }
  // A text may be too long for an index, which holds its start.
  if (operator === "eq" && !b && left.from === "row" && left.field.indexed && isText(left.field))
    return sql`(${alphabetical(x.sql)} = ${alphabetical(y.sql)} and ${x.sql} = ${y.sql})`;
  const sign = sql.raw(SIGNS[operator]);
  if (x.type === y.type && (x.type !== "text" || operator === "eq")) return sql`(${x.sql} ${sign} ${y.sql})`;
  return sql`(${asText(x)} collate "C" ${sign} ${asText(y)} collate "C")`;
}

/** `like`, not `strpos`, because a trigram index can serve it. */
export function hasPart(text: SQL, part: string): SQL {
  return sql`(${text} like ${`%${part.replace(/[\\%_]/g, "\\$&")}%`})`;
}

export function isAmong(column: Column, values: Iterable<Value>): SQL {
  const items = [...values].map(String).filter((item) => column.type !== "uuid" || isId(item));
  return sql`(${column.sql} = any(${arrayOf(items, column.type)}))`;
}

/** Bound as an array. One that is cast from a single text is parsed again for every row that it is compared with. */
export function arrayOf(items: readonly string[], type: Column["type"]): SQL {
  return sql`${sql.param(items)}::${sql.raw(type === "uuid" || type === "text" ? type : `text[]::${type}`)}[]`;
}

/** A value as the text that JSON holds for it. */
export function asText(column: Column): SQL {
  if (column.type === "text") return column.sql;
  if (column.type !== "timestamptz") return sql`(${column.sql})::text`;
  return sql`to_char(${column.sql} at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`;
}

function constant(value: Value, beside: Column): Column {
  if (Array.isArray(value)) return { sql: sql`${JSON.stringify(value)}::text::jsonb`, type: "jsonb" };
  const isPlain = beside.type === "jsonb" || (beside.type === "uuid" && !isId(String(value)));
  const type = isPlain ? "text" : beside.type;
  return { sql: sql`${value === null ? null : String(value)}::text::${sql.raw(type)}`, type };
}

/** `inArray` with one parameter, however many values there are. */
export function isOneOf(column: PgColumn, values: Iterable<string>): SQL {
  return isAmong({ sql: sql`${column}`, type: column.getSQLType() === "uuid" ? "uuid" : "text" }, values);
}
