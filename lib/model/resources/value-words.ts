import type { Field } from "./resource";
import { isId, type Value } from "./value";
import { valueText } from "./value-text";

/** What rows are called, by `titleKey`. Null for a row that is hidden or gone. */
export type Titles = Readonly<Record<string, string | null>>;

/** A row as a value names it: by id, key or e-mail. */
export interface RowName {
  resource: string;
  name: string;
}

/** A key, unlike an id, is unique only within its resource. */
export function titleKey({ resource, name }: RowName): string {
  return isId(name) ? name : `${resource}/${name}`;
}

/** One value, or one item of a list, as people say it. */
export function valueWords(field: Field, value: Value, titles: Titles = {}, timeZone = "UTC"): string {
  const text = String(value);
  if (field.to && typeof value === "string") {
    const title = titles[titleKey({ resource: field.to, name: text })];
    if (title === undefined && isId(text)) return "a chosen one";
    return title ?? (isId(text) ? "one that you cannot see" : text);
  }
  if (typeof value === "boolean") return value ? "Yes" : "No";
  return isHalfTyped(field, value) ? text : valueText(field, value, { titles: {}, timeZone });
}

function isHalfTyped({ type }: Field, value: Value): boolean {
  if (type === "date") return !/^\d{4}-/.test(String(value));
  if (type === "dateTime") return !/T.*(Z|[+-]\d\d:\d\d)$/.test(String(value));
  return (type === "number" || type === "money") && typeof value !== "number";
}
