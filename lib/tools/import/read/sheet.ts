import { MAX_CELLS, MAX_COLUMNS, TOO_MANY_CELLS, TOO_MANY_COLUMNS, Unreadable } from "../limits";
import { addRow, type Cell, isBlank, type TableRow } from "../table";
import { type Archive, DAMAGED, type XmlHandlers } from "./archive";
import { isoCell } from "./number-format";

/** What the sheets of one workbook share. */
export interface Book {
  archive: Archive;
  strings: string[];
  readNumber: (style: number, value: number) => Cell;
  /** How many cells have been kept so far. */
  cells: number;
}

export async function readSheet(book: Book, path: string): Promise<TableRow[]> {
  const rows: TableRow[] = [];
  const merged: string[] = [];
  const inline = richText();
  let row: TableRow = { line: 0, cells: [] };
  let [column, hasFormula] = [-1, false];
  let cell: Record<string, string> = {};
  let stored: string | undefined;

  await book.archive.readXml(path, {
    open(name, attributes) {
      if (name === "c") {
        [cell, stored, hasFormula] = [attributes, undefined, false];
        column = attributes.r ? columnAt(attributes.r) : column + 1;
      } else if (name === "row") [row, column] = [{ line: Number(attributes.r) || row.line + 1, cells: [] }, -1];
      else if (name === "f") hasFormula = true;
      else if (name === "mergeCell") merged.push(attributes.ref ?? "");
      else inline.open(name, attributes);
    },
    close(name, text) {
      if (name === "v") stored = text;
      else if (name === "is") stored = inline.take();
      else if (name === "c") put(book, row, column, cellOf(book, cell, stored, hasFormula));
      else if (name === "row") addRow(rows, row);
      else inline.close(name, text);
    },
  });
  fillMerged(book, rows, merged);
  return rows;
}

/** Collects the runs of a text, without the readings that Japanese text has above it. */
export function richText(): Required<XmlHandlers> & { take: () => string } {
  let [whole, isReading] = ["", false];
  return {
    open: (name) => (isReading ||= name === "rPh"),
    close(name, text) {
      if (name === "rPh") isReading = false;
      else if (name === "t" && !isReading) whole += text;
    },
    take() {
      const text = unescaped(whole);
      whole = "";
      return text;
    },
  };
}

export function spend(book: Pick<Book, "cells">, cells: number): void {
  book.cells += cells;
  if (book.cells > MAX_CELLS) throw new Unreadable(TOO_MANY_CELLS);
}

function cellOf(
  book: Book,
  { t: type, s: style }: Record<string, string>,
  stored: string | undefined,
  hasFormula: boolean,
): Cell {
  // Only a text can be an empty result, and then it is stored as one.
  if (stored !== undefined && type === "inlineStr") return stored;
  if (stored !== undefined && type === "str") return unescaped(stored);
  if (!stored) return hasFormula ? { kind: "error", text: "a formula with no stored result" } : "";
  if (type === "e") return { kind: "error", text: stored };
  if (type === "b") return stored === "1" || stored === "true" ? "TRUE" : "FALSE";
  if (type === "d") return isoCell(stored);
  const value = Number(stored);
  const cell =
    type === "s" ? book.strings[value] : Number.isFinite(value) && book.readNumber(Number(style ?? 0), value);
  if (cell === undefined || cell === false) throw new Unreadable(DAMAGED);
  return cell;
}

function put(book: Book, { cells }: TableRow, column: number, cell: Cell | undefined): void {
  if (cell === undefined || isBlank(cell)) return;
  if (column >= MAX_COLUMNS) throw new Unreadable(TOO_MANY_COLUMNS);
  spend(book, Math.max(0, column + 1 - cells.length));
  while (cells.length < column) cells.push("");
  cells[column] = cell;
}

/** A cell that is merged down over several rows is stored in the first alone, and meant for them all. */
function fillMerged(book: Book, rows: readonly TableRow[], ranges: readonly string[]): void {
  if (ranges.length === 0) return;
  const indexes = new Map(rows.map(({ line }, index) => [line, index]));
  for (const range of ranges) {
    const [top = 0, bottom = 0] = range.match(/\d+/g)?.map(Number) ?? [];
    const [first = rows.length, column] = [indexes.get(top), columnAt(range)];
    for (let index = first + 1, row; (row = rows[index]) && row.line <= bottom; index++) {
      spend(book, 1);
      put(book, row, column, rows[first]?.cells[column]);
    }
  }
}

function columnAt(reference: string): number {
  let column = 0;
  for (let index = 0; reference.charCodeAt(index) >= 65; index++) {
    column = column * 26 + (reference.charCodeAt(index) & 31);
  }
  if (column === 0) throw new Unreadable(DAMAGED);
  return column - 1;
}

/** A workbook writes what XML cannot hold as `_x000D_`. */
function unescaped(text: string): string {
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}
