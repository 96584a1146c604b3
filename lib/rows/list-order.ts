import { type SQL, sql } from "drizzle-orm";
import { alphabetical } from "@/db/schema/expressions";
import type { Access } from "@/lib/access/access";
import { whereShown } from "@/lib/access/as-seen";
import { visiblePart } from "@/lib/access/mask";
import { resourceOf } from "@/lib/access/policy";
import type { Predicate } from "@/lib/access/predicate";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { type Field, fieldOf, isFile, isText } from "@/lib/model/resources/resource";
import { suggest } from "@/lib/model/resources/words";
import { asText, type Column } from "./condition-sql";
import { firstOf, maskedStep, predicateToSql } from "./filter";
import { fits, type Position, readCursor } from "./list-cursor";
import { type Alias, columnOf, columnsOf } from "./tables";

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
  const badCursor = (): Refusal => refusal("malformed", "This cursor does not belong to this list.", "cursor");
  const start = cursor === undefined ? undefined : readCursor(cursor, sort);
  if (start === null) return badCursor();
  if (sort === "") {
    const everything = { shown: true, isIndexedByProject: !alias.resource.builtIn };
    return { stretches: [everything], isDescending: true, start };
  }

  const field = sortField(access, alias, sort.replace(/^-/, ""));
  if ("ok" in field) return field;
  const key = sortKey(access, alias, field);
  if (start && start.value !== null && !fits(key, start.value)) return badCursor();
  return { stretches: stretchesBy(access, alias, field, key), isDescending: sort.startsWith("-"), start };
}

function sortField(access: Access, alias: Alias, key: string): Field | Refusal {
  const sortable = visiblePart(access, alias.resource).fields.filter((field) => field.type !== "data");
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
function sortKey(access: Access, alias: Alias, field: Field): Column {
  const target = field.to && field.key !== "id" ? resourceOf(access.policy, field.to) : undefined;
  const title = target && fieldOf(target, target.title ?? "");
  if (title) return { sql: alphabetical(maskedStep(access, alias, field, title).sql), type: "text" };
  return storedSortKey(field, columnOf(alias, field, access.clock));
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
