import { type SQL, sql } from "drizzle-orm";
import type { Access } from "@/lib/access/access";
import { whereShown } from "@/lib/access/as-seen";
import { resourceOf } from "@/lib/access/policy";
import { type Leaf, predicate, type Predicate } from "@/lib/access/predicate";
import { countedRows } from "@/lib/access/totals";
import type { Comparison, FieldOperand } from "@/lib/model/conditions/condition";
import { type Field, fieldOf } from "@/lib/model/resources/resource";
import { isId } from "@/lib/model/resources/value";
import { type Column, comparisonToSql, logicToSql } from "./condition-sql";
import { linkKey, linkToSql, pointsBack } from "./link-sql";
import {
  aliasOf,
  at,
  columnOf,
  existsIn,
  fromDeletedRows,
  fromHeldBy,
  fromRows,
  idColumn,
  literal,
  plannedOnce,
  type Alias,
} from "./tables";

/** The rows on which this person may do this, as SQL. */
export function accessFilter(access: Access, alias: Alias, action = "view", field?: string): SQL {
  return predicateToSql(access, alias, predicate(access, alias.resource, action, field));
}

export function predicateToSql(access: Access, alias: Alias, test: Predicate): SQL {
  return logicToSql(test, (leaf) => leafToSql(access, alias, leaf));
}

/** A field's stored value or, for a total, what the rows that this person sees come to. */
export function valueColumn(access: Access, alias: Alias, field: Field): Column {
  const { total } = field;
  if (!total) return columnOf(alias, field, access.clock);
  const rows = aliasOf(resourceOf(access.policy, total.from), alias);
  const source = fieldOf(rows.resource, total.of ?? "");
  const column: Column = source ? columnOf(rows, source, access.clock) : { sql: sql`*`, type: "numeric" };
  // An aggregate meets only rows of its own type, so its cast needs no guard, which would read each value twice.
  const isBare = source?.added && column.type === "numeric";
  const each = isBare ? sql`(${at(rows, "added")} -> ${literal(source.key)})::numeric` : column.sql;
  const result = sql`${sql.raw(total.kind)}(${each})`;
  const value = total.kind === "sum" || total.kind === "count" ? sql`coalesce(${result}, 0)::numeric` : result;
  const isCounted = predicateToSql(access, rows, countedRows(access, field, total));
  const isOwn = pointsBack(rows, total.via, at(alias, "id"), access.clock);
  return { ...column, sql: sql`(select ${value} ${fromRows(rows)} and ${isOwn} and ${isCounted})` };
}

/** A field as this person sees it on the rows that they see: empty where it is hidden. */
export function maskedColumn(access: Access, alias: Alias, field: Field): Column {
  const column = valueColumn(access, alias, field);
  const shown = whereShown(access, alias.resource, field);
  if (shown === true) return column;
  return { ...column, sql: sql`(case when ${predicateToSql(access, alias, shown)} then ${column.sql} end)` };
}

/** A field of the row that a reference leads to, as this person sees it: empty where any part of the way is hidden. */
export function maskedStep(access: Access, alias: Alias, through: Field, field: Field): Column {
  const target = aliasOf(resourceOf(access.policy, through.to ?? ""), alias);
  const column = maskedColumn(access, target, field);
  const isTarget = refersTo(firstOf(maskedColumn(access, alias, through)), target);
  return {
    ...column,
    sql: sql`(select ${column.sql} ${fromRows(target)} and ${isTarget} and ${accessFilter(access, target)})`,
  };
}

/** The first item of a list. A single value is its own. */
export function firstOf(column: Column): Column {
  return column.type === "jsonb" ? { sql: sql`(${column.sql} ->> 0)`, type: "text" } : column;
}

/** A comparison that reads only what this person sees, also through a reference. */
export function maskedComparisonToSql(access: Access, alias: Alias, comparison: Comparison): SQL {
  const seen = ({ field, through }: FieldOperand): Column =>
    through ? maskedStep(access, alias, through, field) : maskedColumn(access, alias, field);
  return comparisonToSql(comparison, seen, access.clock);
}

function leafToSql(access: Access, alias: Alias, leaf: Leaf): SQL {
  switch (leaf.kind) {
    case "comparison":
      return comparisonToSql(leaf, (operand) => storedColumn(access, alias, operand), access.clock);
    case "among":
      return sql`(${at(alias, "id")} = any(${idArray(leaf.rows)}))`;
    case "privacy":
      return sql`(coalesce(${at(alias, "privacy")} ->> ${literal(leaf.field)}, 'all') = ${literal(leaf.level)})`;
    case "within":
      return withinToSql(access, alias, leaf.projects);
    case "about":
      return aboutToSql(access, alias, aliasOf(leaf.resource, alias), leaf.test);
    case "some":
      return linkToSql(leaf, alias, access.clock, (other, test) => predicateToSql(access, other, test));
  }
}

export function storedColumn(access: Access, alias: Alias, { field, through }: FieldOperand): Column {
  // A reference's index holds it as an id.
  if (!through && field.added && field.type === "reference")
    return { sql: linkKey(columnOf(alias, field, access.clock)), type: "uuid" };
  if (!through) return valueColumn(access, alias, field);
  const target = aliasOf(resourceOf(access.policy, through.to ?? ""), alias);
  const column = valueColumn(access, target, field);
  const isTarget = refersTo(columnOf(alias, through, access.clock), target);
  return { ...column, sql: sql`(select ${column.sql} ${fromRows(target)} and ${isTarget})` };
}

function refersTo(reference: Column, target: Alias): SQL {
  return sql`${at(target, "id")} = (${reference.sql})::uuid`;
}

const idArrays = new WeakMap<ReadonlySet<string>, SQL>();

/** A person's projects or shared rows are written out once, and serve as long as their access does. */
export function idArray(ids: ReadonlySet<string>): SQL {
  const array = idArrays.get(ids) ?? sql`${`{${[...ids].filter(isId).join()}}`}::uuid[]`;
  idArrays.set(ids, array);
  return array;
}

const FEW_PROJECTS = 50;

function withinToSql(access: Access, alias: Alias, projects: ReadonlySet<string>): SQL {
  if (alias.place) return sql.raw(String(projects.has(alias.place)));
  const isIn = (column: SQL): SQL => sql`(${column} = any(${idArray(projects)}))`;
  switch (alias.resource.belongs) {
    case "crews": {
      const isThere = sql`exists (select ${fromHeldBy(alias, access.clock)} and ${isIn(sql`held.project`)}${plannedOnce(aliasOf(alias.resource, alias))})`;
      // PostgreSQL has no statistics for `held`, and would start from all these crews. `is true` keeps it from a join.
      return projects.size > FEW_PROJECTS ? sql`(${isThere} is true)` : isThere;
    }
    case "itself":
      return isIn(at(alias, "id"));
    case "project":
      return isIn(at(alias, "project"));
    case "nowhere":
      return sql`false`;
  }
}

function aboutToSql(access: Access, alias: Alias, target: Alias, test: Predicate): SQL {
  const isOfResource = sql`${at(alias, "resource")} = ${literal(target.resource.key)}`;
  if (test === true) return sql`(${isOfResource})`;
  const isRow = (id: Column): SQL => sql`${id.sql} = ${at(alias, "row")}`;
  const passes = predicateToSql(access, target, test);
  const stored = existsIn(target, sql`${isRow(idColumn(target))} and ${passes}`);
  if (alias.resource.about !== "history") return sql`(${isOfResource} and ${stored})`;
  return sql`(${isOfResource} and (${stored} or exists (select ${fromDeletedRows(target, isRow)} and ${passes})))`;
}
