import { groupBy } from "@/lib/base/group-by";
import { mapPaced } from "@/lib/base/pace";
import type { Field, Resource } from "@/lib/model/resources/resource";
import { unguard } from "@/lib/tools/export/formula-guard";
import { zoneInHeader } from "@/lib/tools/export/notation";
import { isLastDay } from "@/lib/tools/export/whole-day";
import { cellReader } from "./cells/reader";
import { type ColumnContext, quoted, type Reading } from "./cells/reading";
import type { ImportRequest, Matches, Question } from "./report";
import { type Cell, columnName, type Table, textOf } from "./table";
import type { Target } from "./targets";

/** What a spreadsheet saves when a formula fails, or a column is too narrow. */
const ERROR = /^(#(N\/A|NV|REF!|VALUE!|WERT!|DIV\/0!|NAME\?|NUM!|NULL!|SPILL!|CALC!|ERROR!)|#{4,})$/;

/** The cells of one field, from one column or from the parts of a name. */
export interface Column {
  field: Field;
  /** One for each row of the table: trimmed, and without the guard against formulas. */
  cells: Cell[];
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
    const cells = await cellsAt(table, positions);
    const zone = field.type === "dateTime" ? zoneInHeader(name)?.timeZone : undefined;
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
    columns.push({ field, cells, read: (cell) => (cell === "" ? { value: null } : (errorIn(cell) ?? read(cell))) });
  }
  return columns;
}

function cellsAt({ rows }: Table, positions: readonly number[]): Promise<Cell[]> {
  const [only = 0] = positions;
  return mapPaced(rows, ({ cells }) => {
    if (positions.length === 1) return tidy(cells[only]);
    const parts = positions.map((position) => tidy(cells[position])).filter((cell) => cell !== "");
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

function tidy(cell: Cell = ""): Cell {
  return typeof cell === "string" ? unguard(cell.trim()).trim() : cell;
}

export function errorIn(cell: Cell): Reading | undefined {
  if (typeof cell === "string" ? !ERROR.test(cell) : cell.kind !== "error") return undefined;
  const text = textOf(cell);
  return { problem: `The spreadsheet has ${text.startsWith("#") ? `the error ${quoted(text)}` : text} here.` };
}
