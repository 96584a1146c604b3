import { type SQL, sql } from "drizzle-orm";
import { z } from "zod";
import type { Access } from "@/lib/access/access";
import { visiblePart } from "@/lib/access/mask";
import { resourceOf } from "@/lib/access/policy";
import { asText, type Column } from "@/lib/conditions/to-sql";
import { type Field, fieldOf, isFile, isId, isText } from "@/lib/resources/resource";
import { isStorable } from "@/lib/resources/value-schema";
import { suggest } from "@/lib/resources/words";
import { firstOf, maskedColumn, maskedStep } from "./filter";
import { type Refusal, refusal } from "./refusal";
import { type Alias, at } from "./tables";

/** Texts sort by their start, which keeps a cursor short. */
const SORTED_LENGTH = 200;

export interface Order {
  by: SQL;
  /** `by`, the other way round. */
  reversed: SQL;
  /** What the cursor of a row holds, as text. */
  value: SQL;
  afterCursor: SQL;
}

const cursorSchema = z.tuple([z.string(), z.string().refine(isStorable).nullable(), z.string().refine(isId)]);

/** A cursor holds the last row's sort value and id, so rows that come and go do not shift the next page. */
export function cursorAfter(sort: string | undefined, value: string | null, id: string): string {
  return Buffer.from(JSON.stringify([sort ?? "", value, id])).toString("base64url");
}

export function orderOf(
  access: Access,
  alias: Alias,
  { sort = "", cursor }: { sort?: string; cursor?: string },
): Order | Refusal {
  const badCursor = refusal("malformed", "This cursor does not belong to this list.", "cursor");
  const position = cursor === undefined ? undefined : readCursor(cursor);
  if (position === null || (position && position[0] !== sort)) return badCursor;
  const id = at(alias, "id");
  if (sort === "") {
    return {
      by: sql`${id} desc`,
      reversed: sql`${id} asc`,
      value: sql`null`,
      afterCursor: position ? sql`${id} < ${position[2]}::text::uuid` : sql`true`,
    };
  }

  const key = sort.replace(/^-/, "");
  const sortable = visiblePart(access, alias.resource).fields.filter((field) => field.type !== "data");
  const field = sortable.find((each) => each.key === key);
  if (!field)
    return refusal(
      "malformed",
      `There is no field “${key}” to sort by.${suggest(
        key,
        sortable.map((each) => each.key),
      )}`,
      "sort",
    );

  const column = sortColumn(access, alias, field);
  const [direction, back, beyond] = sort.startsWith("-")
    ? [sql`desc`, sql`asc`, sql`<`]
    : [sql`asc`, sql`desc`, sql`>`];
  const order = {
    by: sql`${column.sql} ${direction} nulls last, ${id} ${direction}`,
    reversed: sql`${column.sql} ${back} nulls first, ${id} ${back}`,
    value: asText(column),
  };
  if (!position) return { ...order, afterCursor: sql`true` };

  const [, value, lastId] = position;
  if (value !== null && !fits(column, value)) return badCursor;
  const laterId = sql`${id} ${beyond} ${lastId}::text::uuid`;
  if (value === null) return { ...order, afterCursor: sql`(${column.sql} is null and ${laterId})` };
  const last = sql`${value}::text::${sql.raw(column.type)}`;
  return {
    ...order,
    afterCursor: sql`(${column.sql} ${beyond} ${last} or (${column.sql} = ${last} and ${laterId}) or ${column.sql} is null)`,
  };
}

/**
 * Rows sort as people read them: texts alphabetically, choices in their order, references by their title. A list
 * sorts by its first item.
 */
function sortColumn(access: Access, alias: Alias, field: Field): Column {
  const column = maskedColumn(access, alias, field);
  if (field.type === "choice" || field.type === "choices") {
    const order = JSON.stringify((field.options ?? []).map(({ value }) => value));
    return {
      sql: sql`array_position(array(select jsonb_array_elements_text(${order}::text::jsonb)), ${firstOf(column).sql})`,
      type: "numeric",
    };
  }
  if (field.to && field.key !== "id") {
    const target = resourceOf(access.policy, field.to);
    const title = fieldOf(target, target.title ?? "");
    return title ? alphabetical(maskedStep(access, alias, field, title).sql) : firstOf(column);
  }
  return isText(field) || isFile(field) ? alphabetical(asText(column)) : column;
}

export function alphabetical(text: SQL): Column {
  return { sql: sql`(left(${text}, ${sql.raw(String(SORTED_LENGTH))}) collate "und-x-icu")`, type: "text" };
}

function readCursor(cursor: string): z.output<typeof cursorSchema> | null {
  try {
    return cursorSchema.parse(JSON.parse(Buffer.from(cursor, "base64url").toString()));
  } catch {
    return null;
  }
}

/** A cursor comes from outside, and a cast that fails would be a server error. */
function fits({ type }: Column, value: string): boolean {
  if (type === "numeric") return /^-?\d{1,400}(\.\d{1,400})?$/.test(value);
  if (type === "boolean") return value === "true" || value === "false";
  if (type === "timestamptz")
    return !value.startsWith("0000") && z.iso.datetime({ precision: 3 }).safeParse(value).success;
  return type !== "uuid" || isId(value);
}
