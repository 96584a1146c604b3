import { formatDate, formatDateTime } from "@/lib/time/format";
import { type Field, isId, type Value } from "./resource";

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
  if (typeof value === "boolean") return value ? "Yes" : "No";
  if (typeof value === "number") {
    const money = field.type === "money" && ({ style: "currency", currency: field.currency ?? "USD" } as const);
    return new Intl.NumberFormat("en", { ...money, maximumFractionDigits: 20 }).format(value);
  }
  const text = String(value);
  if (field.to) {
    const title = titles[titleKey({ resource: field.to, name: text })];
    if (title === undefined && isId(text)) return "a chosen one";
    return title ?? (isId(text) ? "one that you cannot see" : text);
  }
  if (field.type === "date" && /^\d{4}-/.test(text)) return formatDate(text);
  if (field.type === "dateTime" && /T.*(Z|[+-]\d\d:\d\d)$/.test(text)) return formatDateTime(text, timeZone);
  return field.options?.find((option) => option.value === text)?.label ?? text;
}
