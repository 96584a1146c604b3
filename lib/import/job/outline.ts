import { excerpt } from "../cells/reading";
import { matchColumns } from "../match-columns";
import { columnName, type Table, textOf } from "../table";
import type { Target } from "../targets";
import type { Sheet } from "./job";

const SAMPLES = 3;
const SEARCHED_ROWS = 200;
const SAMPLE_LENGTH = 80;

export function sheetOf(table: Table, targets: readonly Target[]): Sheet {
  const rows = table.rows.slice(0, SEARCHED_ROWS);
  const columns = table.headers.map((_, column) => {
    const texts = rows.map(({ cells }) => excerpt(textOf(cells[column]).trim(), SAMPLE_LENGTH)).filter(Boolean);
    return { name: excerpt(columnName(table, column), SAMPLE_LENGTH), samples: [...new Set(texts)].slice(0, SAMPLES) };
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
