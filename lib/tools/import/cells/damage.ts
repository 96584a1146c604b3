import { type Field, isText } from "@/lib/model/resources/resource";
import type { Value } from "@/lib/model/resources/value";
import { type Cell, textOf } from "../table";
import { monthNumber } from "./date-parts";

/** In a cell of the usual format, a spreadsheet shows and saves about this many digits. */
const SHOWN_DIGITS = 9;
const MAX_LENGTH = 60;

/**
 * Whether a cell that differs from the stored value is what a spreadsheet makes of that value by itself, on opening
 * and saving a CSV file: the same number, date, time or truth value in its own spelling.
 */
export function isDamaged(field: Field, cell: Cell, value: Value, stored: Value): boolean {
  if (typeof stored === "number" && typeof value === "number") {
    const digits = digitsIn(String(value));
    return digits >= SHOWN_DIGITS && !Number.isInteger(value) && Number(stored.toPrecision(digits)) === value;
  }
  const text = textOf(cell);
  if (!isText(field) || typeof stored !== "string" || Math.max(text.length, stored.length) > MAX_LENGTH) return false;
  if (/^(TRUE|FALSE)$/.test(text)) return stored.toUpperCase() === text;
  return isSameNumber(text, stored) || isSameTime(text, stored) || isSameDate(cell, stored);
}

/** `00123` as `123`, `1E5` as `1.00E+05`, `1.10` as `1.1`, `(5)` as `-5`, and the digits past the 15th as zeros. */
function isSameNumber(text: string, stored: string): boolean {
  const [saved, typed] = [numberIn(text), numberIn(stored)];
  // A spreadsheet never adds a leading zero or a plus, so whoever does is mending the value.
  if (saved === undefined || typed === undefined || /^(0\d|\+)/.test(text)) return false;
  const mantissa = /^-?([\d.,]+)E[+-]\d\d/.exec(text)?.[1];
  if (mantissa) return Number(typed.toPrecision(mantissa.replace(/\D/g, "").length)) === saved;
  if (!/^\d{16,}$/.test(text)) return saved === typed;
  return text === stored.replace(/^[+0]+/, "").replace(/(?<=\d{15})\d/g, "0");
}

function numberIn(text: string): number | undefined {
  const plain = text.replace(/^\((.*)\)$/, "-$1").replace(/,(?=\d{3}(\D|$))/g, "");
  const [, digits] = /^([+-]?(?:\d+[.,]?\d*|\.\d+)(?:e[+-]?\d+)?)%?$/i.exec(plain) ?? [];
  if (digits === undefined) return undefined;
  return Number(digits.replace(",", ".")) / (plain.endsWith("%") ? 100 : 1);
}

function digitsIn(number: string): number {
  return number.replace(/e.*|\D/g, "").replace(/^0+/, "").length;
}

/** `9:30` as `09:30`, or as `9:30:00 AM`. */
function isSameTime(text: string, stored: string): boolean {
  const [saved, typed] = [text, stored].map((each) => {
    const [, hours, minutes, seconds = 0, half] = /^(\d\d?):(\d\d?)(?::(\d\d))?(?: ?([ap])m)?$/i.exec(each) ?? [];
    const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
    return hour * 3600 + Number(minutes) * 60 + Number(seconds);
  });
  return saved === typed;
}

/** `1-2` as `02-Jan`, `MARCH1` as `01-Mar`, `2027-03-26` as `26/03/2027`. */
function isSameDate(cell: Cell, stored: string): boolean {
  const text = textOf(cell);
  const [saved, typed] = [datePartsIn(text), datePartsIn(stored)];
  // Swapping a day and a month in the same notation is someone's correction.
  if (!saved || !typed || notationOf(text) === notationOf(stored)) return false;
  const isTyped = typeof cell === "object" && cell.kind === "date";
  if (!isTyped && !/\p{L}|\d{4}|\/.*\//u.test(text)) return false;
  const added = [...saved];
  const isKept = typed.every((part) => added.includes(part) && added.splice(added.indexOf(part), 1));
  // It fills in the year, or the first of the month.
  return isKept && (isTyped || added.every((part) => part === 1));
}

/** Two or three numbers and names of months, with a year as its last two digits. */
function datePartsIn(text: string): number[] | undefined {
  const words = /^[\p{L}\d ,./-]+$/u.test(text) ? (text.match(/\p{L}+|\d+/gu) ?? []) : [];
  const parts = words.map((word) => (/^(\d\d?|(19|20)\d\d)$/.test(word) ? Number(word) % 100 : monthNumber(word)));
  return [2, 3].includes(parts.length) && parts.every((part) => part !== undefined) ? parts : undefined;
}

function notationOf(text: string): string {
  return text.replace(/\d/g, "0").replace(/\p{L}/gu, "a");
}
