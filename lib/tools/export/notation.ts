import { wallTime } from "@/lib/base/time/format";
import { isTimeZone } from "@/lib/base/time/is-time-zone";

// How a file writes what has no cell type of its own. Each form stands beside its inverse, which an import uses.

/** What starts a formula, the full-width signs included, after any apostrophes and spaces. */
const LIKE_FORMULA = /^['\s]*[=+\-@\t\r＝＋－＠]/;

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;
/** Before then some zones were off UTC by odd seconds, which no offset in a file can say. */
const FIRST = Date.UTC(1973, 0);
const LAST = Date.UTC(9999, 0);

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

/** A workbook's times have no zone of their own, so their header names it: `Starts at (Europe/London)`. */
export function zonedHeader(header: string, timeZone: string): string {
  return `${header} (${timeZone})`;
}

/** The inverse of `zonedHeader`, or nothing if the header names no time zone. */
export function zoneInHeader(text: string): { header: string; timeZone: string } | undefined {
  const [, header, timeZone] = /^(.+) \(([\w+\-/:]+)\)$/s.exec(text) ?? [];
  return header && timeZone && isTimeZone(timeZone) ? { header, timeZone } : undefined;
}

/** Puts an apostrophe before text that a spreadsheet would run, and before text that looks guarded already. */
export function guard(text: string): string {
  return LIKE_FORMULA.test(text) ? `'${text}` : text;
}

/** The exact inverse of `guard`. An import applies it to every text cell of every format, headers included. */
export function unguard(text: string): string {
  return text.startsWith("'") && LIKE_FORMULA.test(text.slice(1)) ? text.slice(1) : text;
}

/** Every digit of a number, with no exponent. */
export function decimal(number: number): string {
  const text = String(number);
  return text.includes("e") ? number.toLocaleString("en", { useGrouping: false, maximumSignificantDigits: 21 }) : text;
}

/** A column's name in a spreadsheet, counted from 0: A to Z, then AA. */
export function columnLetters(column: number): string {
  return (column < 26 ? "" : columnLetters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}

/** `2027-03-26T18:00:00+01:00`: the zone's own clock, with the offset that makes it one moment. */
export function timeWithOffset(moment: string, timeZone: string): string {
  const time = Date.parse(moment);
  const offset = time < FIRST || time > LAST ? 0 : offsetAt(time, timeZone);
  const clock = new Date(time + offset).toISOString().replace(/(\.000)?Z$/, "");
  if (offset === 0) return `${clock}Z`;
  return `${clock}${offset < 0 ? "-" : "+"}${new Date(Math.abs(offset)).toISOString().slice(11, 16)}`;
}

/** The zone's clock, in milliseconds as if it were UTC. Nothing where that alone does not say which moment it is. */
export function soleWallTime(moment: string, timeZone: string): number | undefined {
  const time = Date.parse(moment);
  if (time < FIRST || time > LAST) return undefined;
  const offset = offsetAt(time, timeZone);
  const comesTwice = [time - DAY, time + DAY]
    .map((near) => offsetAt(near, timeZone))
    .some((other) => other !== offset && offsetAt(time + offset - other, timeZone) === other);
  return comesTwice ? undefined : time + offset;
}

function offsetAt(time: number, timeZone: string): number {
  if (timeZone === "UTC") return 0;
  const minute = Math.floor(time / MINUTE) * MINUTE;
  return Date.parse(`${wallTime(new Date(minute).toISOString(), timeZone)}Z`) - minute;
}
