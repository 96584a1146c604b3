import { groupBy } from "@/lib/base/group-by";
import { mapPaced } from "@/lib/base/pace";
import type { Problem } from "@/lib/model/problems/problem";
import { type Field, fieldOf, type Resource } from "@/lib/model/resources/resource";
import { withoutMarks } from "@/lib/model/resources/typed-text";
import type { Row, Value, Values } from "@/lib/model/resources/value";
import type { Actor } from "@/lib/rows/actor";
import { isLastDay } from "@/lib/tools/export/cell";
import { unguard, zoneInHeader } from "@/lib/tools/export/notation";
import { cellReader } from "./cells/reader";
import { type ColumnContext, quoted, type Reading } from "./cells/reading";
import { signInColumn, type Target } from "./match-columns";
import type { ImportRequest, Matches, Question } from "./report";
import { type Cell, columnName, type Table, isBlank, type TableRow, textOf } from "./table";

export const HIDDEN_HERE = "This field is hidden from you on this row. Leave its cell empty.";

export const NOT_HERE =
  "This row’s project has no such field, or it is hidden from you there. Leave its cell empty. If the row is moving, fill it in afterwards.";
/** What a spreadsheet saves when a formula fails, or a column is too narrow. */
const ERROR = /^(#(N\/A|NV|REF!|VALUE!|WERT!|DIV\/0!|NAME\?|NUM!|NULL!|SPILL!|CALC!|ERROR!)|#{4,})$/;

/** A row of the table on its way to the write path. */
export interface Entry {
  /** Its place in the table, and so in each column's cells. */
  index: number;
  line: number;
  /** By field. */
  readings: Record<string, Reading>;
  /** The stored row that it stands for, as the person importing sees it. */
  seen?: Row;
  /** The line of an earlier row that says the same. */
  repeats?: number;
  /** What is to be written. */
  values: Values;
  /** For a person, the roles that they are to be given. */
  roles?: string[];
  /** It would undo what has happened since the file was exported. */
  isConflict?: boolean;
  /** Any reason refuses it. */
  reasons: string[];
  /** Why less is done than the row may seem to ask. */
  remark?: string;
}

/** One import, as its steps share it. */
export interface Work extends Actor {
  resource: Resource;
  columns: Column[];
  entries: Entry[];
  /** The id of the project of rows that name none. */
  project?: string;
  /** The fields of a `unique` rule that also say which stored row is meant. */
  matchBy: Field[];
  notes: Set<string>;
  /** The e-mails that name people whom the person importing may assign but not view, by id. */
  unseen: Map<string, string>;
}

export function readEntries(rows: readonly TableRow[], columns: readonly Column[]): Promise<Entry[]> {
  return mapPaced(rows, ({ line, problem }, index) => {
    const readings: Entry["readings"] = {};
    if (!problem) for (const { field, cells, read } of columns) readings[field.key] = read(cells[index] ?? "");
    return { index, line, readings, values: {}, reasons: problem ? [problem] : [] };
  });
}

export function valueOf({ readings }: Entry, key: string): Value {
  return readings[key]?.value ?? null;
}

export function isOpen({ reasons, repeats }: Entry): boolean {
  return reasons.length === 0 && repeats === undefined;
}

/** A problem from the write path, under the label of its field. */
export function reasonFor(resource: Resource, { path, message }: Problem): string {
  const field = fieldOf(resource, String(path[0]));
  return field ? `${field.label}: ${message}` : message;
}

export function hasColumn({ columns }: Work, key: string): boolean {
  return columns.some(({ field }) => field.key === key);
}

/** Stands in a reference for a row that the file has yet to create. No stored text can look like it. */
export function placeholderFor({ index }: Entry): string {
  return `\0${index}`;
}

export function isPlaceholder(name: string): boolean {
  return name.startsWith("\0");
}

/** The cells of one field, from one column or from the parts of a name. */
export interface Column {
  field: Field;
  /** One for each row of the table: trimmed, and without the guard against formulas. */
  cells: Cell[];
  /** Another column of the table, if that has filled this one's gaps. */
  standIn?: number;
  read: (cell: Cell) => Reading;
}

/** What the reading of a table has to tell whoever imports it. */
export interface Remarks {
  questions: Question[];
  notes: Set<string>;
}

export async function columnsOf(
  resource: Resource,
  targets: readonly Target[],
  { table, matches, answers, timeZone }: ImportRequest & { matches: Matches; timeZone: string },
  { questions, notes }: Remarks,
): Promise<Column[]> {
  const matched = targets.filter(({ key }) => matches.includes(key));
  const columns: Column[] = [];
  for (const [field, parts] of groupBy(matched, (target) => target.field)) {
    const positions = parts.map(({ key }) => matches.indexOf(key));
    const [column = 0] = positions;
    const name = columnName(table, column);
    const cells = await cellsAt(table, positions, field);
    const standIn = field.identifies ? fillEmails(cells, table, matches) : undefined;
    if (standIn !== undefined)
      notes.add(`Where “${name}” is empty, the address in “${columnName(table, standIn)}” is used.`);
    // A project's name in a header, such as Japan, is no time zone.
    const zone =
      field.type === "dateTime" && !(field.project && name === field.label) ? zoneInHeader(name)?.timeZone : undefined;
    if (zone && zone !== timeZone) notes.add(`Times in “${name}” are read in the zone that its header names.`);

    const read = await cellReader({
      table,
      field,
      name,
      texts: textsIn(table, cells),
      answers: answers?.[column] ?? {},
      timeZone: zone ?? timeZone,
      isLastDay: isLastDay(resource, field),
      // Nothing is written from a read-only column, so it holds no import up.
      ask: (question) => field.write !== "never" && questions.push({ ...question, column }),
      note: (sentence) => notes.add(sentence),
    });
    columns.push({
      field,
      cells,
      standIn,
      read: (cell) => (cell === "" ? { value: null } : (errorIn(cell) ?? read(cell))),
    });
  }
  return columns;
}

/** Gives the column that it took addresses from, if it took any. */
function fillEmails(emails: Cell[], table: Table, matches: Matches): number | undefined {
  const column = signInColumn(table, matches);
  let used: number | undefined;
  for (const [index, { cells }] of table.rows.entries()) {
    const signIn = textOf(cells[column]).trim();
    // The name that Entra makes up for a guest reaches nobody.
    if (emails[index] === "" && signIn.includes("@") && !signIn.includes("#EXT#"))
      [emails[index], used] = [signIn, column];
  }
  return used;
}

function cellsAt({ rows }: Table, positions: readonly number[], field: Field): Promise<Cell[]> {
  const [only = 0] = positions;
  return mapPaced(rows, ({ cells }) => {
    if (positions.length === 1) return tidy(field, cells[only]);
    const parts = positions.map((position) => tidy(field, cells[position])).filter((cell) => cell !== "");
    return parts.find(errorIn) ?? parts.map(textOf).join(" ");
  });
}

function textsIn({ rows }: Table, cells: readonly Cell[]): ColumnContext["texts"] {
  const texts: ColumnContext["texts"] = [];
  for (const [index, { line, problem }] of rows.entries()) {
    const text = cells[index];
    if (typeof text === "string" && text !== "" && !problem) texts.push({ text, line });
  }
  return texts;
}

/** Free text and labels keep their invisible marks, which may set the direction in which they read. */
function tidy({ type, key }: Field, cell: Cell = ""): Cell {
  if (typeof cell !== "string") return cell;
  const isWords = ["text", "longText", "choice", "choices", "data"].includes(type) && key !== "key";
  return isBlank(cell) ? "" : unguard((isWords ? cell : withoutMarks(cell)).trim()).trim();
}

export function errorIn(cell: Cell): Reading | undefined {
  if (typeof cell === "string" ? !ERROR.test(cell) : cell.kind !== "error") return undefined;
  const text = textOf(cell);
  return {
    problem: `The spreadsheet has ${text.startsWith("#") ? `the error ${quoted(text)}` : text} here. Correct the cell, or empty it.`,
  };
}
