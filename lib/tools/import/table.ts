import { columnLetters } from "@/lib/tools/export/notation";

/** What a workbook stores as something other than text. `text` is how it reads in a text field. */
type TypedCell =
  | { kind: "number"; text: string; value: number }
  /** `text` is a time on the wall clock, such as `2027-03-26T18:00:00`, or a day. `exact` is it before rounding. */
  | { kind: "date"; text: string; exact?: string }
  | { kind: "error"; text: string };

export type Cell = string | TypedCell;

export interface TableRow {
  /** Where it starts in the file, or its number in the sheet. */
  line: number;
  /** It may end before the headers do. */
  cells: Cell[];
  /** Why its cells cannot be trusted to stand under their headers. */
  problem?: string;
}

/** A text file, pasted cells, or one sheet of a workbook. Empty rows are left out. */
export interface Table {
  /** The sheet's name, and empty for text. */
  name: string;
  headerLine: number;
  /** Empty for a column that has none. */
  headers: string[];
  rows: TableRow[];
  /** The first text above the header, such as a title. */
  skipped?: string;
  /** Only text has these. */
  delimiter?: string;
  encoding?: string;
  /** The year from which a workbook counts its days. */
  epoch?: Epoch;
}

export type Epoch = 1900 | 1904;

export function textOf(cell: Cell | undefined): string {
  return typeof cell === "object" ? cell.text : (cell ?? "");
}

export function isBlank(cell: Cell | undefined): boolean {
  return textOf(cell).trim() === "";
}

/** A margin or a gap: it has no header and no cell. */
export function isSpacer({ headers, rows }: Table, column: number): boolean {
  return headers[column] === "" && rows.every(({ cells }) => isBlank(cells[column]));
}

/** A column's header, or its letter where it has none. */
export function columnName({ headers }: Pick<Table, "headers">, column: number): string {
  return headers[column] || `Column ${columnLetters(column)}`;
}
