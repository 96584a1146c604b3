import { fileIn } from "@/lib/resources/file-value";
import { type Field, isEmpty, type Option, textsOf, type Value } from "@/lib/resources/resource";

/** A value as a file holds it. A `date` is `2027-03-26`, and a `dateTime` is an instant in UTC. */
export type Cell = null | string | number | boolean | { date: string } | { dateTime: string };

/** How the rows that cells refer to are written (see `referenceText`), by id. A hidden row has no entry. */
export type References = ReadonlyMap<string, string>;

/** Nothing is lost: importing the cell gives the value again. An empty value and a hidden one are both `null`. */
export function cellOf(field: Field, value: Value | undefined, references: References): Cell {
  if (value === undefined || isEmpty(value)) return null;
  const named = (id: string): string => references.get(id) ?? id;
  switch (field.type) {
    case "date":
      return { date: String(value) };
    case "dateTime":
      return { dateTime: String(value) };
    case "choice":
      return nameAmong(field.options, String(value));
    case "choices":
      return joinList(textsOf(value).map((each) => nameAmong(field.options, each)));
    case "reference":
      return field.key === "id" ? String(value) : named(String(value));
    case "references":
      return joinList(textsOf(value).map(named));
    case "file":
    case "image":
      return fileIn(value)?.name ?? null;
    case "data":
      return JSON.stringify(value);
    default:
      return typeof value === "object" ? JSON.stringify(value) : value;
  }
}

/** An option, a role or a column goes by its label, unless that could mean another. Then it goes by its value. */
export function nameAmong(options: readonly Option[] = [], value: string): string {
  const label = options.find((option) => option.value === value)?.label;
  if (label === undefined || loosely(label) === "") return value;
  const isTaken = options.some(
    (other) => other.value !== value && [other.value, other.label].some((name) => loosely(name) === loosely(label)),
  );
  return isTaken ? value : label;
}

/** A name without the case, accents, spacing and punctuation that an import may overlook. */
export function loosely(name: string): string {
  return name
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** `Dex Moreau <dex@example.test>`. The title is for people. The handle, an e-mail, key or id, says which row. */
export function referenceText(title: string, handle: string): string {
  return `${title} <${handle}>`;
}

/** The handle of a `referenceText`, which therefore may hold no angle bracket. */
export function handleIn(text: string): string | undefined {
  return /<([^<>]+)>$/.exec(text)?.[1];
}

/** `Drummer; Owner`. An item that holds a separator stands in quotes, as in CSV. */
export function joinList(items: readonly string[]): string {
  return items.map((item) => (/[;,"\r\n]/.test(item) ? `"${item.replaceAll('"', '""')}"` : item)).join("; ");
}

/** The inverse of `joinList`. Commas and line breaks separate too, since people type those. */
export function splitList(text: string): string[] {
  return [...text.matchAll(/"((?:[^"]|"")*)"[ \t]*(?=[;,\r\n]|$)|[^;,\s][^;,\r\n]*/g)].map(
    ([whole, quoted]) => quoted?.replaceAll('""', '"') ?? whole.trim(),
  );
}

/** What starts a formula, the full-width signs included, after any apostrophes and spaces. */
const LIKE_FORMULA = /^['\s]*[=+\-@\t\r＝＋－＠]/;

/** Puts an apostrophe before text that a spreadsheet would run, and before text that looks guarded already. */
export function guard(text: string): string {
  return LIKE_FORMULA.test(text) ? `'${text}` : text;
}

/** The exact inverse of `guard`. An import applies it to every text cell of every format, headers included. */
export function unguard(text: string): string {
  return text.startsWith("'") && LIKE_FORMULA.test(text.slice(1)) ? text.slice(1) : text;
}

/** A workbook's times have no zone of their own, so their header names it: `Starts at (Europe/London)`. */
export function zonedHeader(header: string, timeZone: string): string {
  return `${header} (${timeZone})`;
}

/** The inverse of `zonedHeader`, or nothing if the header names no time zone. */
export function zoneInHeader(text: string): { header: string; timeZone: string } | undefined {
  const [, header, timeZone] = /^(.+) \(([\w+\-/:]+)\)$/s.exec(text) ?? [];
  if (!header || !timeZone) return undefined;
  try {
    new Intl.DateTimeFormat("en", { timeZone });
    return { header, timeZone };
  } catch {
    return undefined;
  }
}
