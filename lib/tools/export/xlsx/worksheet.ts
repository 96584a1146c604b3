import type { Field } from "@/lib/model/resources/resource";
import { currencyDecimals } from "@/lib/model/resources/value-schema";
import type { Cell } from "../cell";
import { columnLetters } from "../column-letters";
import { decimal } from "../decimal";
import { guard, unguard } from "../formula-guard";
import { zonedHeader } from "../notation";
import type { Sheet } from "../sheet";
import { soleWallTime, timeWithOffset } from "../wall-clock";
import { DECLARATION, escapeText, MAIN, STYLES } from "./package-parts";

/** What Excel opens, less the header. */
export const MAX_ROWS = 1_048_575;
export const MAX_CELL_LENGTH = 32_767;

const DAY = 86_400_000;
const DAY_ZERO = Date.UTC(1899, 11, 30);
/** Excel counts a 29 February 1900, so programs disagree about the days before this. */
const FIRST_DATE = "1900-03-01";

const WIDTHS: Partial<Record<Field["type"], number>> = { number: 12, money: 14, boolean: 10, date: 12, dateTime: 23 };

/** The sheet's XML, a page at a time. Texts stand in their cells, since a shared table would grow with the rows. */
export async function* writeWorksheet({ columns, timeZone, pages }: Sheet): AsyncGenerator<Buffer> {
  const laid = columns.map(({ header, field }, at) => ({
    header: field.type === "dateTime" ? zonedHeader(header, timeZone) : header,
    letters: columnLetters(at),
    style: STYLES.get(styleOf(field)) ?? 0,
    isWritable: field.write !== "never",
    width: field.key === "id" ? 10 : (WIDTHS[field.type] ?? 28),
  }));
  const widths = laid.map(({ header, style, width }, at) => {
    const wide = Math.min(Math.max(width, header.length + 2), 60);
    return `<col min="${at + 1}" max="${at + 1}" width="${wide}" style="${style}" customWidth="1"/>`;
  });
  const headers = laid.map(
    ({ letters, header }) => `<c r="${letters}1" s="${STYLES.get("header")}"${contentOf(header, timeZone)}</c>`,
  );
  yield Buffer.from(
    `${DECLARATION}<worksheet xmlns="${MAIN}"><sheetViews><sheetView workbookViewId="0">` +
      '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>' +
      `<cols>${widths.join("")}</cols><sheetData><row r="1">${headers.join("")}</row>`,
  );

  let number = 1;
  const rowOf = (cells: readonly Cell[]): string => {
    if (number++ > MAX_ROWS) throw new Error("The list has grown past the rows that a workbook holds.");
    const each = laid.map(({ letters, style, isWritable }, at) => {
      const cell = cells[at] ?? null;
      if (cell === null) return "";
      const own = STYLES.get(ownStyle(cell, isWritable) ?? "") ?? style;
      return `<c r="${letters}${number}" s="${own}"${contentOf(cell, timeZone)}</c>`;
    });
    return `<row r="${number}">${each.join("")}</row>`;
  };
  for await (const rows of pages) yield Buffer.from(rows.map(rowOf).join(""));
  yield Buffer.from("</sheetData></worksheet>");
}

/** A day in a column of times must not look like its midnight, and an import keeps only milliseconds that are shown. */
function ownStyle(cell: NonNullable<Cell>, isWritable: boolean): string | undefined {
  if (typeof cell !== "object") return undefined;
  if ("date" in cell) return "date";
  return isWritable && Date.parse(cell.dateTime) % 1000 !== 0 ? "exactTime" : undefined;
}

/** A text cell is never run, so it needs a guard only where an import would take one off. */
function storedText(text: string): string {
  return unguard(text) === text ? text : guard(text);
}

/** From a cell's type to the end of its value. What Excel would round, or a day number would blur, is written as text. */
function contentOf(cell: NonNullable<Cell>, timeZone: string): string {
  if (typeof cell === "number") return isKept(cell) ? `><v>${cell}</v>` : contentOf(decimal(cell), timeZone);
  if (typeof cell === "boolean") return ` t="b"><v>${Number(cell)}</v>`;
  if (typeof cell === "string") {
    const text = storedText(cell);
    if (text.length > MAX_CELL_LENGTH) throw new Error("A value is longer than a workbook's cell holds.");
    return ` t="inlineStr"><is><t xml:space="preserve">${escapeText(text)}</t></is>`;
  }
  if ("date" in cell) return cell.date < FIRST_DATE ? contentOf(cell.date, timeZone) : dayOf(Date.parse(cell.date));
  const wall = soleWallTime(cell.dateTime, timeZone);
  return wall === undefined ? contentOf(timeWithOffset(cell.dateTime, timeZone), timeZone) : dayOf(wall);
}

function dayOf(time: number): string {
  return `><v>${(time - DAY_ZERO) / DAY}</v>`;
}

/** Excel keeps 15 digits. */
function isKept(number: number): boolean {
  return Math.abs(number) < 1e15 && Number(number.toPrecision(15)) === number;
}

/** It is the column's too, so that a phone number typed there later keeps its leading zero. */
function styleOf(field: Field): string {
  if (field.type === "money") return `money${currencyDecimals(field.currency)}`;
  if (field.type === "date" || field.type === "dateTime") return field.type;
  return field.type === "number" || field.type === "boolean" ? "general" : "text";
}
