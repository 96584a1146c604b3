import { type SQL, sql } from "drizzle-orm";
import { z } from "zod";
import { alphabetical } from "@/db/schema/expressions";
import type { Access } from "@/lib/access/access";
import { whereShown } from "@/lib/access/as-seen";
import { visiblePart } from "@/lib/access/mask";
import { resourceOf } from "@/lib/access/policy";
import type { Predicate } from "@/lib/access/predicate";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { type Field, fieldOf, isFile, isText } from "@/lib/model/resources/resource";
import { isId } from "@/lib/model/resources/value";
import { isStorable } from "@/lib/model/resources/value-schema";
import { suggest } from "@/lib/model/resources/words";
import { asText, type Column } from "./condition-sql";
import { firstOf, maskedStep, predicateToSql, valueColumn } from "./filter";
import { type Alias, columnsOf } from "./tables";

/**
 * A part of a list that is sorted by a key and then by id, or by id alone. A sorted list has two: the rows with a
 * value, and then those where it is empty or hidden. Each can be read from an index in either direction.
 */
export interface Stretch {
  shown: Predicate;
  where?: SQL;
  key?: Column;
  /** An index holds each project's rows in this order. */
  isIndexedByProject: boolean;
}

export interface Order {
  stretches: Stretch[];
  isDescending: boolean;
  /** The row that the cursor stands for. */
  start?: Position;
}

export function orderOf(
  access: Access,
  alias: Alias,
  { sort = "", cursor }: { sort?: string; cursor?: string },
): Order | Refusal {
  const start = cursor === undefined ? undefined : readCursor(cursor, sort);
  if (start === null) return badCursor();
  if (sort === "") {
    const everything = { shown: true, isIndexedByProject: !alias.resource.builtIn };
    return { stretches: [everything], isDescending: true, start };
  }

  const field = sortField(visiblePart(access, alias.resource).fields, sort);
  if ("ok" in field) return field;
  const key = sortKey(access, alias, field, valueColumn(access, alias, field));
  if (start && start.value !== null && !fits(key, start.value)) return badCursor();
  return { stretches: stretchesBy(access, alias, field, key), isDescending: sort.startsWith("-"), start };
}

export function sortField(fields: readonly Field[], sort: string): Field | Refusal {
  const [key, sortable] = [sort.replace(/^-/, ""), fields.filter((field) => field.type !== "data")];
  const keys = sortable.map((field) => field.key);
  return (
    sortable.find((field) => field.key === key) ??
    refusal("malformed", `There is no field “${key}” to sort by.${suggest(key, keys)}`, "sort")
  );
}

function stretchesBy(access: Access, alias: Alias, field: Field, key: Column): Stretch[] {
  const shown = whereShown(access, alias.resource, field);
  const isIndexedByProject = Boolean(field.indexed && !field.to && !alias.resource.builtIn);
  const filled = { shown, where: sql`${key.sql} is not null`, key, isIndexedByProject };
  const isAlwaysFilled = !field.added && !field.to && columnsOf(alias.resource)[field.key]?.notNull;
  if (shown === true && isAlwaysFilled) return [filled];
  const where = sql`(${key.sql} is null or ${predicateToSql(access, alias, shown)} is not true)`;
  return [filled, { shown: true, where, isIndexedByProject: false }];
}

/** A reference sorts by its target's title, as far as this person sees that. */
export function sortKey(access: Access, alias: Alias, field: Field, column: Column): Column {
  const target = field.to && field.key !== "id" ? resourceOf(access.policy, field.to) : undefined;
  const title = target && fieldOf(target, target.title ?? "");
  if (title) return { sql: alphabetical(maskedStep(access, alias, field, title).sql), type: "text" };
  return storedSortKey(field, column);
}

/** Rows sort as people read them: texts alphabetically, choices in their order, and a list by its first item. */
export function storedSortKey(field: Field, column: Column): Column {
  if (field.type === "choice" || field.type === "choices") {
    const order = sql.join(
      (field.options ?? []).map(({ value }) => sql`${value}`),
      sql`, `,
    );
    return { sql: sql`(array_position(array[${order}]::text[], ${firstOf(column).sql})::numeric)`, type: "numeric" };
  }
  const isWords = !field.to && (isText(field) || isFile(field));
  return isWords ? { sql: alphabetical(asText(column)), type: "text" } : firstOf(column);
}

/** A row's place in a list: its sort value as text, which is null where it has none, and its id. */
export type Position = { value: string | null; id: string };

const cursorSchema = z.tuple([z.string(), z.string().refine(isStorable).nullable(), z.string().refine(isId)]);

/** A cursor holds the last row's position, so rows that come and go do not shift the next page. */
export function cursorAfter(sort: string | undefined, { value, id }: Position): string {
  return Buffer.from(JSON.stringify([sort ?? "", value, id])).toString("base64url");
}

/** Null unless it is a cursor of a list with this sort. */
export function readCursor(cursor: string, sort: string): Position | null {
  try {
    const [ofSort, value, id] = cursorSchema.parse(JSON.parse(Buffer.from(cursor, "base64url").toString()));
    return ofSort === sort ? { value, id } : null;
  } catch {
    return null;
  }
}

/** A cursor comes from outside, and a cast that fails would be a server error. */
export function fits({ type }: Column, value: string): boolean {
  if (type === "numeric") return /^-?\d{1,400}(\.\d{1,400})?$/.test(value);
  if (type === "boolean") return value === "true" || value === "false";
  if (type === "timestamptz")
    return !value.startsWith("0000") && z.iso.datetime({ precision: 3 }).safeParse(value).success;
  return type !== "uuid" || isId(value);
}

export function badCursor(): Refusal {
  return refusal("malformed", "This cursor does not belong to this list.", "cursor");
}
