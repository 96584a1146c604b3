import { setTimeout as sleep } from "node:timers/promises";
import { mapPaced } from "@/lib/base/pace";
import type { Cell } from "./cell";
import type { Sheet } from "./export-list";
import { decimal, guard, timeWithOffset } from "./notation";

/** Without it, Excel reads UTF-8 as the local code page. */
export const BYTE_ORDER_MARK = "\uFEFF";
/** Some proxies pass a broken connection on as a finished one. The quote is left open, so that no parser accepts it. */
export const FAILURE_MARK = '"THE EXPORT FAILED HERE. THIS FILE IS NOT COMPLETE.';
/** A connection that is broken drops what it has not sent yet, which would be the mark. */
const SENDING_MILLISECONDS = 500;

/** RFC 4180, in UTF-8. */
export async function* writeCsv({ columns, timeZone, pages }: Sheet): AsyncGenerator<Uint8Array> {
  const line = (cells: readonly Cell[]): string => csvLine(cells, { timeZone });
  let head = BYTE_ORDER_MARK + line(columns.map(({ header }) => header));
  try {
    for await (const rows of pages) {
      yield Buffer.from(head + (await mapPaced(rows, line)).join(""));
      head = "";
    }
  } catch (error) {
    yield Buffer.from(head + FAILURE_MARK);
    await sleep(SENDING_MILLISECONDS);
    throw error;
  }
}

/** A small table of text, whole. */
export function csvOfText(rows: readonly string[][]): string {
  return BYTE_ORDER_MARK + rows.map((cells) => csvLine(cells)).join("");
}

export function csvLine(cells: readonly Cell[], { timeZone = "UTC", delimiter = "," } = {}): string {
  return `${cells.map((cell) => textOf(cell, timeZone)).join(delimiter)}\r\n`;
}

function textOf(cell: Cell, timeZone: string): string {
  if (cell === null) return "";
  if (typeof cell === "boolean") return String(cell);
  if (typeof cell === "number") return decimal(cell);
  if (typeof cell === "object") return "date" in cell ? cell.date : timeWithOffset(cell.dateTime, timeZone);
  const text = guard(cell);
  // Semicolons and tabs too, since a spreadsheet may be set to split at those.
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
