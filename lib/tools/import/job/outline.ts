import { mapPaced } from "@/lib/base/pace";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import type { Actor } from "@/lib/rows/actor";
import { excerpt } from "../cells/reading";
import { matchColumns } from "../match-columns";
import { columnName, isSpacer, type Table, textOf } from "../table";
import { type Target, targetsOf } from "../targets";
import type { Destination } from "./destination";
import type { Outline, Sheet } from "./job";
import { readUpload, type Upload } from "./read-upload";

const SAMPLES = 3;
const SEARCHED_ROWS = 200;
const SAMPLE_LENGTH = 80;
/** The columns of every sheet go to the page. */
const MAX_OUTLINED_COLUMNS = 5000;

const TOO_MANY_SHEETS = "This workbook has more than 5,000 columns in all. Save the sheet that you need on its own.";

/** What the page needs of a file, if it can be read as a table. */
export async function outlineOf(
  { access }: Actor,
  { resource }: Destination,
  upload: Upload,
): Promise<Outline | Refusal> {
  const targets = targetsOf(access, resource);
  const read = await readUpload(upload, targets);
  if (!read.ok) return read;
  const { tables, likeliest } = read;
  if (tables.every(({ rows }) => rows.length === 0)) {
    return refusal("malformed", "This has only one row. A table needs a row of headers, and rows below it.");
  }
  if (tables.reduce((sum, { headers }) => sum + headers.length, 0) > MAX_OUTLINED_COLUMNS) {
    return refusal("malformed", TOO_MANY_SHEETS);
  }
  return {
    sheets: await mapPaced(tables, (table) => sheetOf(table, targets)),
    likeliest,
    encoding: upload.encoding,
  };
}

function sheetOf(table: Table, targets: readonly Target[]): Sheet {
  const rows = table.rows.slice(0, SEARCHED_ROWS);
  const columns = table.headers.map((_, column) => {
    const texts = rows.map(({ cells }) => excerpt(textOf(cells[column]).trim(), SAMPLE_LENGTH)).filter(Boolean);
    return {
      name: excerpt(columnName(table, column), SAMPLE_LENGTH),
      samples: [...new Set(texts)].slice(0, SAMPLES),
      isSpacer: isSpacer(table, column),
    };
  });
  const { name, headerLine } = table;
  return {
    name: excerpt(name, SAMPLE_LENGTH),
    headerLine,
    rows: table.rows.length,
    columns,
    matches: matchColumns(targets, table),
  };
}
