import { Temporal } from "temporal-polyfill";
import { type Field, isFile, isList, type Value } from "@/lib/model/resources/resource";
import { valueSchema } from "@/lib/model/resources/value-schema";
import { currencyOf } from "./field-types";

/** What a conversion needs to know beyond the value. */
export interface Surroundings {
  timeZone: string;
  /** What a stored id is called in the new field: a title for text, a key for another kind of reference. */
  nameOf: (id: string) => string | undefined;
  /** The id of the row that the new field would refer to by this name. */
  idOf: (name: string) => string | undefined;
}

const YES_OR_NO = new Map([
  ...["true", "yes", "1"].map((word) => [word, true] as const),
  ...["false", "no", "0"].map((word) => [word, false] as const),
]);

export function changesKind(from: Field, to: Field): boolean {
  return from.type !== to.type || from.to !== to.to || currencyOf(from) !== currencyOf(to);
}

/** Makes a converter of stored values. It gives `undefined` for a value that has no sure reading as the new kind. */
export function converter(from: Field, to: Field, around: Surroundings): (value: Value) => Value | undefined {
  // An image is a file. A file was never checked to be an image, and a name is no file.
  if (isFile(from) || isFile(to)) return (value) => (from.type === "image" && to.type === "file" ? value : undefined);
  // Bounds are like a new rule: a stored value may break them.
  const schema = valueSchema({ ...to, min: undefined, max: undefined, maxLength: to.maxLength && Infinity });
  const convertOne = (item: Value): Value | undefined => {
    if (from.to && from.to === to.to) return item;
    const source = from.to ? around.nameOf(String(item)) : item;
    if (source === undefined) return undefined;
    return to.to ? around.idOf(String(source)) : convertItem(source, from, to, around.timeZone);
  };
  return (value) => {
    const items = itemsOf(value, from, to).map(convertOne);
    if (items.includes(undefined)) return undefined;
    if (isList(to)) return schema.safeParse(items).data;
    if (items.length === 1) return schema.safeParse(items[0]).data;
    return to.type === "text" || to.type === "longText" ? schema.safeParse(items.join(", ")).data : undefined;
  };
}

/** A text becomes a list at its commas, unless it is one of the options as it stands. */
export function itemsOf(value: Value, from: Field, to: Field): readonly Value[] {
  if (Array.isArray(value)) return value;
  const isSplit = isList(to) && typeof value === "string" && !from.options && optionFor(value, to) === undefined;
  return isSplit ? value.split(",").flatMap((part) => part.trim() || []) : [value];
}

/** Whether turning a time into a date drops something. */
export function losesTime(value: Value, from: Field, to: Field, timeZone: string): boolean {
  if (from.type !== "dateTime" || to.type !== "date") return false;
  const moment = Temporal.Instant.from(String(value)).toZonedDateTimeISO(timeZone);
  return !moment.equals(moment.startOfDay());
}

/** Only a text can say the currency. Elsewhere the figure stays, and no longer means the same. */
export function losesCurrency(from: Field, to: Field): boolean {
  return from.type === "money" && currencyOf(from) !== currencyOf(to) && to.type !== "text" && to.type !== "longText";
}

function convertItem(item: Value, from: Field, to: Field, timeZone: string): Value | undefined {
  const text = typeof item === "boolean" ? (item ? "Yes" : "No") : String(item);
  switch (to.type) {
    case "number":
    case "money":
      return typeof item === "number"
        ? item
        : numberIn(to.type === "money" ? text.replace(` ${currencyOf(to)}`, "") : text);
    case "boolean":
      return YES_OR_NO.get(text.toLowerCase());
    case "choice":
    case "choices":
      return optionFor(text, to);
    case "date":
      return from.type === "dateTime"
        ? Temporal.Instant.from(text).toZonedDateTimeISO(timeZone).toPlainDate().toString()
        : text;
    case "dateTime":
      return from.type === "date"
        ? Temporal.PlainDate.from(text).toZonedDateTime(timeZone).toInstant().toString()
        : text;
    case "text":
    case "longText":
      if (from.type === "money") return `${text} ${currencyOf(from)}`;
      return from.options?.find(({ value }) => value === text)?.label ?? text;
    default:
      return text;
  }
}

/** Not `007`, whose zeros would go, nor `1.250`, which is a thousand times more in some languages. */
function numberIn(text: string): number | undefined {
  const isPlain = /^-?(0|[1-9]\d*)(\.\d+)?$/.test(text) && text.replace(/\D/g, "").length <= 15;
  return isPlain && !/^-?[1-9]\d{0,2}\.\d{3}$/.test(text) ? Number(text) : undefined;
}

function optionFor(text: string, { options = [] }: Field): string | undefined {
  if (options.some(({ value }) => value === text)) return text;
  const alike = options.filter(({ value, label }) =>
    [value, label].some((name) => name.toLowerCase() === text.toLowerCase()),
  );
  return alike.length === 1 ? alike[0]?.value : undefined;
}
