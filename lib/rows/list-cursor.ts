import { z } from "zod";
import { isId } from "@/lib/model/resources/resource";
import { isStorable } from "@/lib/model/resources/value-schema";
import type { Column } from "./condition-sql";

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
