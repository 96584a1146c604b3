import { mapPaced } from "@/lib/base/pace";
import { BYTE_ORDER_MARK, csvLine } from "@/lib/tools/export/csv";
import { unguard } from "@/lib/tools/export/formula-guard";
import type { RowReport } from "./report";
import { type Cell, type Table, textOf } from "./table";

/** The refused rows under their own headers, after their lines and reasons. Once corrected, it can be imported as it is. */
export async function refusedRowsAsCsv(table: Table, rows: readonly RowReport[]): Promise<string> {
  const reasons = new Map(rows.filter(({ status }) => status === "refused").map((row) => [row.line, row.reasons]));
  // The file's own delimiter, because it says how the numbers are written.
  const delimiter = table.delimiter === ";" ? ";" : ",";
  const lineOf = (cells: readonly string[]): string => csvLine(cells, { delimiter });
  const lines = await mapPaced(table.rows, ({ line, cells, problem }) => {
    const why = reasons.get(line);
    if (!why) return "";
    const padding = problem ? [] : table.headers.slice(cells.length).map(() => "");
    return lineOf([String(line), why.join(" "), ...cells.map(written), ...padding]);
  });
  return `${BYTE_ORDER_MARK}${lineOf(["Refused line", "Refused because", ...table.headers])}${lines.join("")}`;
}

/** A failed formula must not come back as a text that would be accepted. */
function written(cell: Cell): string {
  if (typeof cell === "string") return unguard(cell);
  const isLost = cell.kind === "error" || (cell.kind === "number" && Math.abs(cell.value) >= 1e15);
  return isLost && !cell.text.startsWith("#") ? "#VALUE!" : textOf(cell);
}
