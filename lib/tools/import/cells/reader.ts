import { groupBy } from "@/lib/base/group-by";
import { canonicalEmail } from "@/lib/model/resources/email";
import type { Field, Option } from "@/lib/model/resources/resource";
import { phoneNumber, plainText, webAddress } from "@/lib/model/resources/typed-text";
import type { Value } from "@/lib/model/resources/value";
import { listOf, suggest } from "@/lib/model/resources/words";
import { loosely } from "@/lib/tools/export/cell";
import { handleIn, splitList } from "@/lib/tools/export/notation";
import { type Cell, textOf } from "../table";
import { accountStatusReader, isActiveField } from "./account-status";
import { dateReader } from "./dates";
import { numberReader } from "./numbers";
import { type CellReader, type ColumnContext, quoted, type Reading, shortened } from "./reading";

const YES = "yes y true t 1 x on ✓ ✔ ☑ active enabled ja wahr oui vrai si sim verdadero vero waar".split(" ");
const NO = "no n false f 0 off ✗ ✘ ☐ inactive disabled nein falsch non faux nao falso nee onwaar".split(" ");

/** How a spreadsheet saves a long number, and a code such as `1E5`. */
const SCIENTIFIC = /^\d[.,]\d{2,5}E[+-]\d\d$/;

/** How a column's cells become values of its field. A reference stays the text that names it. */
export async function cellReader(context: ColumnContext): Promise<CellReader> {
  switch (context.field.type) {
    case "number":
    case "money":
      return numberReader(context);
    case "date":
    case "dateTime":
      return dateReader(context);
    case "choice":
    case "choices":
      return optionReader(context.field);
    case "boolean":
      return isActiveField(context.field) ? accountStatusReader(context, readBoolean) : readBoolean;
    case "phone":
      return (cell) => readTyped(cell, phoneNumber);
    case "url":
      return urlReader(context);
    case "email":
      return readEmail;
    case "data":
      return readJson;
    case "file":
    case "image":
      return () => ({ problem: "A file cannot be imported. Attach it on the row's own page." });
    default:
      return readText;
  }
}

function readText(cell: Cell): Reading {
  if (typeof cell === "object" && cell.kind === "number" && Math.abs(cell.value) >= 1e15) {
    return {
      problem: "A spreadsheet keeps only 15 digits of a number. Format the column as text, and enter it again.",
    };
  }
  const text = textOf(cell);
  if (SCIENTIFIC.test(text)) return shortened(text);
  return { value: text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text };
}

/** As the write path will store it, so that the same file again changes nothing. */
function readTyped(cell: Cell, tidy: (text: string) => string): Reading {
  const { value, problem } = readText(cell);
  return problem ? { problem } : { value: tidy(String(value)) };
}

function urlReader({ name, note }: ColumnContext): CellReader {
  return (cell) => {
    const reading = readTyped(cell, webAddress);
    if (reading.value && reading.value !== textOf(cell))
      note(`In “${name}”, https:// is put before web addresses that lack it.`);
    return reading;
  };
}

function readEmail(cell: Cell): Reading {
  const text = textOf(cell).replace(/\p{Cf}/gu, "");
  const isOne = text.indexOf("@") === text.lastIndexOf("@");
  return { value: canonicalEmail(((isOne && handleIn(text)) || text).replace(/\bmailto:/i, "")) };
}

function readBoolean(cell: Cell): Reading {
  const text = textOf(cell);
  const word = /^\p{L}+$/u.test(text) ? loosely(text) : text;
  if (YES.includes(word) || NO.includes(word)) return { value: YES.includes(word) };
  return { problem: `${quoted(text)} is neither yes nor no. Write “yes” or “no”.` };
}

function readJson(cell: Cell): Reading {
  try {
    return { value: JSON.parse(textOf(cell)) as Value };
  } catch {
    return { problem: "This cell cannot be read. Leave it as the export wrote it, or leave the column out." };
  }
}

/** Reads choices and roles, by value or label. A closer likeness beats a looser one. */
function optionReader({ options = [], type, ofRoles }: Field): CellReader {
  // Punctuation is overlooked only between words: "A-" is not "A+", and 1.5 is not 15.
  const words = (text: string): string =>
    (/^\p{L}(.*\p{L})?$/u.test(text) && !/\d/.test(text) && loosely(text)) || text.toLowerCase();
  const lower = (text: string): string => plainText(text).toLowerCase();
  const indexes = [(text: string): string => text, lower, (text: string): string => words(plainText(text))].map(
    (fold) => ({
      fold,
      values: groupBy(options, ({ value }) => fold(value)),
      labels: groupBy(options, ({ label }) => fold(label)),
    }),
  );
  const find = (text: string): Option[] => {
    for (const [position, { fold, values, labels }] of indexes.entries()) {
      const byValue = values.get(fold(text)) ?? [];
      const found = new Set(
        position === 0 && byValue.length > 0 ? byValue : [...byValue, ...(labels.get(fold(text)) ?? [])],
      );
      if (found.size > 0) return [...found];
    }
    return [];
  };
  const labels = options.map(({ label }) => label);
  const noun = ofRoles ? "role" : "option";
  const readOne = (text: string): Reading => {
    const found = find(text);
    if (found.length === 1) return { value: found[0]?.value };
    const values = found.map(({ value }) => `“${value}”`);
    const advice = `Write ${listOf(values, "disjunction")}.`;
    if (found.length > 1) return { problem: `More than one ${noun} is called ${quoted(text)}. ${advice}` };
    return { problem: `There is no ${noun} ${quoted(text)}.${suggest(text, labels)}` };
  };

  return (cell) => {
    const text = textOf(cell);
    if (type === "choice") return readOne(text);
    const items = splitList(text).map(readOne);
    const failed = items.find(({ problem }) => problem);
    if (!failed) return { value: [...new Set(items.flatMap(({ value }) => value ?? []))] };
    const whole = readOne(text).value;
    return whole ? { value: [whole] } : failed;
  };
}
