import { Temporal } from "temporal-polyfill";
import { mask } from "@/lib/access/mask";
import { resourceOf } from "@/lib/access/policy";
import type { StoredRow } from "@/lib/access/stored-row";
import { type Field, fieldOf, isFile, isList, type Option, type Resource } from "@/lib/model/resources/resource";
import { textsOf, type Value, type Values } from "@/lib/model/resources/value";
import { valueSchema } from "@/lib/model/resources/value-schema";
import { listOf, nounOf } from "@/lib/model/resources/words";
import type { Actor } from "@/lib/rows/actor";
import { findRows } from "@/lib/rows/get";
import { loadByIds } from "@/lib/rows/load";
import { currencyOf } from "./field-types";

/** What a change of a type does to one field of its stored rows. */
export interface ValueRewrite {
  /** The field whose stored value is rewritten. */
  key: string;
  /** The field of the type that the change is about. */
  about: Field;
  /** What goes, to stand before "of 3 projects". */
  loss: string;
  /** Loads what a page of rows needs, and gives the function that rewrites one value. */
  prepare: (rows: readonly StoredRow[]) => Promise<Rewrite> | Rewrite;
}

/** `value` is undefined where it cannot be converted. */
type Rewrite = (stored: Value) => { value: Value | undefined; isLoss: boolean };

export function valueRewrites(actor: Actor, before: Resource, after: Resource): ValueRewrite[] {
  const decided = before.fields.filter((field) => field.added || (field.key === "project" && !before.builtIn));
  return decided.flatMap((from) => {
    const to = fieldOf(after, from.key);
    const privacy = from.personal && !to?.personal ? [dropPrivacy(from)] : [];
    if (!to) return [rewriting(from, "", () => ({ value: null, isLoss: true })), ...privacy];
    const changesKind = from.type !== to.type || from.to !== to.to || currencyOf(from) !== currencyOf(to);
    if (changesKind) return [convert(actor, from, to), ...privacy];
    const gone = (from.options ?? []).filter(({ value }) => !to.options?.some((option) => option.value === value));
    return gone.length > 0 ? [dropOptions(from, gone), ...privacy] : privacy;
  });
}

/** `lost` is the part of the field that goes, such as "the choice of who sees ". */
function rewriting(about: Field, lost: string, rewrite: Rewrite, key = about.key): ValueRewrite {
  return { key, about, loss: `${lost}the ${nounOf(about.label)}`, prepare: () => rewrite };
}

function dropOptions(field: Field, gone: Option[]): ValueRewrite {
  const names = gone.map(({ label }) => `“${label}”`);
  return rewriting(field, `${listOf(names, "disjunction")} as `, (stored) => {
    const left = textsOf(stored).filter((pick) => !gone.some(({ value }) => value === pick));
    const value = isList(field) && left.length > 0 ? left : (left[0] ?? null);
    return { value, isLoss: left.length < textsOf(stored).length };
  });
}

/** Dropping these shows the field to more people than its owners chose, so it counts as a loss. */
function dropPrivacy(field: Field): ValueRewrite {
  const rewrite: Rewrite = (stored) => {
    const { [field.key]: level = "all", ...left } = stored as Values;
    return { value: Object.keys(left).length > 0 ? left : null, isLoss: level !== "all" };
  };
  return rewriting(field, "the choice of who sees ", rewrite, "privacy");
}

function convert(actor: Actor, from: Field, to: Field): ValueRewrite {
  // Only a text can say the currency. Elsewhere the figure stays, and no longer means the same.
  const isWorded = to.type === "text" || to.type === "longText";
  const dropsCurrency = from.type === "money" && currencyOf(from) !== currencyOf(to) && !isWorded;
  const loss = `the ${dropsCurrency ? `currency (${currencyOf(from)}) of` : "time of day in"} the ${nounOf(from.label)}`;
  async function prepare(rows: readonly StoredRow[]): Promise<Rewrite> {
    const items = rows.flatMap((row) => itemsOf(row.values[from.key] ?? [], from, to).map(String));
    const context = await loadContext(actor, from, to, items);
    const convertValue = converter(from, to, context);
    const isLoss = (stored: Value): boolean => dropsCurrency || losesTime(stored, from, to, context.timeZone);
    return (stored) => ({ value: convertValue(stored), isLoss: isLoss(stored) });
  }
  return { key: from.key, about: from, loss, prepare };
}

/** Only what the person may see of other rows is copied or followed. */
async function loadContext(actor: Actor, from: Field, to: Field, items: readonly string[]): Promise<ConversionContext> {
  const { policy } = actor.access;
  const names = new Map<string, string>();
  for (const row of from.to && from.to !== to.to ? await loadByIds(actor, resourceOf(policy, from.to), items) : []) {
    const shown = mask(actor.access, row);
    const name =
      to.type === "email" ? shown?.email : to.to ? shown?.key : (shown?.[row.resource.title ?? "key"] ?? shown?.key);
    if (typeof name === "string") names.set(row.id, name);
  }
  const target = from.to === to.to ? undefined : policy.resources.get(to.to ?? "");
  const found =
    target && !target.external ? await findRows(actor, target, from.to ? names.values() : items) : undefined;
  return { timeZone: policy.settings.timeZone, nameOf: (id) => names.get(id), idOf: (name) => found?.get(name)?.id };
}

/** What a conversion needs to know beyond the value. */
interface ConversionContext {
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

/** Makes a converter of stored values. It gives `undefined` for a value that has no sure reading as the new kind. */
export function converter(from: Field, to: Field, context: ConversionContext): (value: Value) => Value | undefined {
  // An image is a file. A file was never checked to be an image, and a name is no file.
  if (isFile(from) || isFile(to)) return (value) => (from.type === "image" && to.type === "file" ? value : undefined);
  // Bounds are like a new rule: a stored value may break them.
  const schema = valueSchema({
    ...to,
    min: undefined,
    max: undefined,
    minLength: undefined,
    decimals: undefined,
    maxLength: to.maxLength && Infinity,
  });
  const convertOne = (item: Value): Value | undefined => {
    if (from.to && from.to === to.to) return item;
    const source = from.to ? context.nameOf(String(item)) : item;
    if (source === undefined) return undefined;
    return to.to ? context.idOf(String(source)) : convertItem(source, from, to, context.timeZone);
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
function itemsOf(value: Value, from: Field, to: Field): readonly Value[] {
  if (Array.isArray(value)) return value;
  const isSplit = isList(to) && typeof value === "string" && !from.options && optionFor(value, to) === undefined;
  return isSplit ? value.split(",").flatMap((part) => part.trim() || []) : [value];
}

/** Whether turning a time into a date drops something. */
function losesTime(value: Value, from: Field, to: Field, timeZone: string): boolean {
  if (from.type !== "dateTime" || to.type !== "date") return false;
  const moment = Temporal.Instant.from(String(value)).toZonedDateTimeISO(timeZone);
  return !moment.equals(moment.startOfDay());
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
