import { canonicalEmail } from "@/lib/model/resources/email";
import type { Value } from "@/lib/model/resources/resource";
import { loosely } from "@/lib/tools/export/cell";
import { handleIn } from "@/lib/tools/export/notation";
import { type Cell, textOf } from "../table";
import { dateReader } from "./dates";
import { numberReader } from "./numbers";
import { optionReader } from "./options";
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
      return readBoolean;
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

function readEmail(cell: Cell): Reading {
  const text = textOf(cell).replace(/\p{Cf}/gu, "");
  const isOne = text.indexOf("@") === text.lastIndexOf("@");
  return { value: canonicalEmail(((isOne && handleIn(text)) || text).replace(/\bmailto:/i, "")) };
}

function readBoolean(cell: Cell): Reading {
  const text = textOf(cell);
  const word = /^\p{L}+$/u.test(text) ? loosely(text) : text;
  if (YES.includes(word) || NO.includes(word)) return { value: YES.includes(word) };
  return { problem: `${quoted(text)} is neither yes nor no.` };
}

function readJson(cell: Cell): Reading {
  try {
    return { value: JSON.parse(textOf(cell)) as Value };
  } catch {
    return { problem: "This must be JSON, as an export writes it." };
  }
}
