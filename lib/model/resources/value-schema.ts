import { z } from "zod";
import { canonicalEmail, isEmail } from "./email";
import { type Field, MAX_DIGITS } from "./resource";
import { phoneNumber, webAddress } from "./typed-text";
import { isEmpty, isId, type Value } from "./value";
import { listOf, quantity } from "./words";

const MAX_TEXT = 1000;
const MAX_LONG_TEXT = 100_000;
const MAX_LIST = 1000;
const YEAR = /^(?!0000)\d{4}/;
const YEAR_RULE = "Use a year from 1 to 9999.";

const schemas = new WeakMap<Field, z.ZodType<Value>>();

/** The schema of one field's value, the same in the browser and on the server. Anything empty becomes `null`. */
export function valueSchema(field: Field): z.ZodType<Value> {
  let schema = schemas.get(field);
  if (!schema) {
    schema = z.preprocess(tidy, bounded(field, typeSchema(field)).nullable());
    schemas.set(field, schema);
  }
  return schema;
}

/** PostgreSQL stores neither U+0000 nor half of a surrogate pair. */
export function isStorable(value: unknown): boolean {
  if (typeof value === "string") return !/[\0\p{Surrogate}]/u.test(value);
  if (typeof value !== "object" || value === null) return true;
  if (Array.isArray(value)) return value.every(isStorable);
  return Object.entries(value).every(([key, item]) => isStorable(key) && isStorable(item));
}

export const UNSTORABLE = "This holds a character that cannot be stored.";

export function currencyDecimals(currency = "USD"): number {
  return new Intl.NumberFormat("en", { style: "currency", currency }).resolvedOptions().maximumFractionDigits ?? 2;
}

function tidy(input: unknown): unknown {
  const value = typeof input === "string" ? input.trim() : input;
  return isEmpty(value as Value) ? null : value;
}

function typeSchema(field: Field): z.ZodType<Value> {
  switch (field.type) {
    case "text":
      return atLeast(field, text(field.maxLength ?? MAX_TEXT));
    case "longText":
      return atLeast(field, text(field.maxLength ?? MAX_LONG_TEXT));
    case "email":
      return text(field.maxLength ?? 254)
        .overwrite(canonicalEmail)
        .refine(isEmail, "Enter an e-mail address, such as name@example.com.");
    case "phone":
      return text(field.maxLength ?? 50)
        .overwrite(phoneNumber)
        .regex(
          /^(?=(?:\P{Nd}*\p{Nd}){3})[\p{Nd}\s+()./#*–-]+(?:(?:x|ext\.?)\s*\p{Nd}+)?$/iu,
          "Enter a phone number, such as +1 555 0100.",
        );
    case "url":
      return z
        .string("Enter text.")
        .overwrite(webAddress)
        .pipe(text(field.maxLength ?? 2000))
        .refine(
          (url) => /^https?:\/\/\S+$/i.test(url) && URL.canParse(url),
          "Enter a web address, such as https://example.com.",
        );
    case "number":
      return number(field);
    case "money":
      return money(currencyDecimals(field.currency));
    case "boolean":
      return z.boolean("Choose yes or no.");
    case "date":
      return z.iso.date({ message: "Enter a date, such as 2027-03-26.", abort: true }).regex(YEAR, YEAR_RULE);
    case "dateTime":
      return instant();
    case "choice":
      return option(field);
    case "choices":
      return list(option(field));
    case "reference":
      return text(MAX_TEXT);
    case "references":
      return list(text(MAX_TEXT));
    case "file":
    case "image":
      return file();
    case "data":
      return z.custom<Value>();
  }
}

function text(maxLength: number): z.ZodString {
  return z
    .string("Enter text.")
    .refine((value) => value.length <= maxLength || [...value].length <= maxLength, {
      message: `Use at most ${maxLength} characters.`,
      abort: true,
    })
    .refine(isStorable, UNSTORABLE);
}

function atLeast({ minLength = 0 }: Field, schema: z.ZodString): z.ZodString {
  const isLong = (value: string): boolean => [...value].length >= minLength;
  return minLength > 0 ? schema.refine(isLong, `Use at least ${minLength} characters.`) : schema;
}

function number({ whole, decimals }: Field): z.ZodType<number> {
  if (whole || decimals === 0) return z.int("Enter a whole number.");
  const schema = z.number("Enter a number.");
  if (decimals === undefined) return schema;
  const message = `Use at most ${quantity(decimals, "decimal place")}.`;
  return schema.refine((value) => Number(value.toFixed(decimals)) === value, message);
}

function money(decimals: number): z.ZodType<number> {
  return z
    .number("Enter an amount.")
    .refine((amount) => Math.abs(amount) < 10 ** (MAX_DIGITS - decimals), "This amount is too large to keep exactly.")
    .refine(
      (amount) => Number(amount.toFixed(decimals)) === amount,
      decimals === 0 ? "Enter a whole amount." : `Use at most ${decimals} decimal places.`,
    );
}

function instant(): z.ZodType<string> {
  const message = "Enter a date and time with its zone, such as 2027-03-26T18:00:00Z.";
  return z
    .string(message)
    .transform((value) => value.replace(/(T\d\d:\d\d)(?=[Z+-])/, "$1:00"))
    .pipe(z.iso.datetime({ offset: true, message }))
    .transform((value) => new Date(value).toISOString())
    .refine((value) => YEAR.test(value), YEAR_RULE);
}

function option(field: Field): z.ZodType<string> {
  const values = (field.options ?? []).map((each) => each.value);
  const isShort = values.length > 0 && values.length <= 12 && !field.ofRoles;
  const message = isShort
    ? `Choose ${listOf(values, "disjunction")}.`
    : field.ofRoles
      ? "There is no such role. It may have been deleted."
      : "There is no such option.";
  return z.string(message).refine((value) => values.includes(value), message);
}

function list(item: z.ZodType<string>): z.ZodType<string[]> {
  // The length comes first, so that the items of an overlong list are not read.
  return z
    .array(z.unknown(), "Give a list.")
    .max(MAX_LIST, `Choose at most ${MAX_LIST}.`)
    .pipe(z.array(item))
    .transform((items) => [...new Set(items)]);
}

/** A file is named by its id, alone or as it was read. The write path fills in the rest from what is stored. */
function file(): z.ZodType<Value> {
  const message = "Upload the file first, and give the id of the upload.";
  const described = z.object({ name: z.string(), size: z.number(), type: z.string() }).partial();
  const named = z.object({ id: z.string(message), ...described.shape }, message).refine(({ id }) => isId(id), message);
  return z.preprocess((input) => (typeof input === "string" ? { id: input } : input), named);
}

/** `min` and `max` bound a number, a date or a time, and the length of a list. */
function bounded({ min, max, type }: Field, schema: z.ZodType<Value>): z.ZodType<Value> {
  const size = (value: Value): number | string => {
    if (Array.isArray(value)) return value.length;
    return type === "dateTime" ? Date.parse(String(value)) : (value as number | string);
  };
  const isTime = type === "date" || type === "dateTime";
  const verb = type === "choices" || type === "references" ? "Choose" : "Enter";
  let result = schema;
  if (min !== undefined) {
    const message = isTime ? `Choose ${min} or later.` : `${verb} ${min} or more.`;
    result = result.refine((value) => size(value) >= size(min), message);
  }
  if (max !== undefined) {
    const message = isTime ? `Choose ${max} or earlier.` : `${verb} ${max} or less.`;
    result = result.refine((value) => size(value) <= size(max), message);
  }
  return result;
}
