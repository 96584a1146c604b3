import { mapPaced } from "@/lib/base/pace";
import { formatDate } from "@/lib/base/time/format";
import type { Field } from "@/lib/model/resources/resource";
import { titleOf } from "@/lib/model/resources/title";
import { isEmpty, isId, textsOf, type Value } from "@/lib/model/resources/value";
import { type ValueContext, valueText } from "@/lib/model/resources/value-text";
import { titlesOf } from "@/lib/rows/titles";
import { wholeDayOf } from "@/lib/tools/export/cell";
import { BYTE_ORDER_MARK, csvLine } from "@/lib/tools/export/csv";
import { handleIn, unguard } from "@/lib/tools/export/notation";
import { isRolesField } from "./assignments";
import { excerpt } from "./cells/reading";
import { type Entry, errorIn, type Work } from "./entry";
import { type FieldChange, type ImportReport, PREVIEWED_ROWS, type RowReport, type Status } from "./report";
import { type Cell, type Table, textOf } from "./table";

/** What became of each entry, in words made of its cells and of what the person sees. */
export async function describeRows(work: Work, timeZone: string): Promise<Pick<ImportReport, "rows" | "counts">> {
  const counts = { created: 0, changed: 0, unchanged: 0, refused: 0 };
  const previewed: [Entry, RowReport][] = [];
  const titleKeys = work.resource.key === "assignments" ? ["person"] : [work.resource.title, "email", "key"];
  const titleColumns = titleKeys.flatMap((key) => work.columns.find(({ field }) => field.key === key) ?? []);

  const rows = await mapPaced(work.entries, (entry) => {
    const status = statusOf(entry);
    const title = titleColumns
      .map(({ cells }) => cells[entry.index] ?? "")
      .filter((cell) => !errorIn(cell))
      .map((cell) => textOf(cell))
      .find(Boolean);
    const remark = entry.repeats === undefined ? entry.remark : `It repeats line ${entry.repeats}.`;
    const row: RowReport = {
      line: entry.line,
      status,
      title: excerpt(title ? withoutId(title) : titleOf(work.resource, entry.seen ?? {})),
      reasons: status === "refused" ? [...new Set(entry.reasons)] : remark ? [remark] : [],
    };
    if (
      ++counts[status] <= PREVIEWED_ROWS &&
      (status === "created" || status === "changed" || (entry.isConflict && entry.seen))
    )
      previewed.push([entry, row]);
    return row;
  });

  const fields = work.resource.fields;
  const referring = previewed.flatMap(([{ seen, values }]) => [seen ?? {}, values]);
  const titles = await titlesOf(work, fields, referring);
  for (const [entry, row] of previewed)
    row.changes = fields.flatMap((field) => changeOf(work, entry, field, { titles, timeZone }) ?? []);
  return { rows, counts };
}

/** An export writes `Dex Moreau <id>` where the e-mail is hidden. */
function withoutId(text: string): string {
  const handle = handleIn(text) ?? "";
  return (isId(handle) && text.replace(`<${handle}>`, "").trim()) || text;
}

function statusOf({ reasons, repeats, seen, values, roles }: Entry): Status {
  if (reasons.length > 0) return "refused";
  if (repeats !== undefined) return "unchanged";
  if (!seen) return "created";
  return roles || Object.keys(values).length > 0 ? "changed" : "unchanged";
}

function changeOf(work: Work, entry: Entry, field: Field, context: ValueContext): FieldChange | undefined {
  const before = entry.seen?.[field.key];
  const after = isRolesField(work, field)
    ? entry.roles && [...textsOf(before), ...entry.roles]
    : entry.values[field.key];
  if (after === undefined) return undefined;
  const words = (value: Value | undefined): string => wordsFor(work, field, value, context);
  // A row that has no title yet, or none that the person may see, goes by what the cell says.
  const isUntitled = field.to && textsOf(after).some((id) => !isId(id) || !context.titles[id]);
  const cell = textOf(work.columns.find((column) => column.field === field)?.cells[entry.index]);
  return {
    field: field.key,
    label: field.label,
    before: excerpt(words(before)),
    after: excerpt(isUntitled ? cell : words(after)),
  };
}

function wordsFor({ resource }: Work, field: Field, value: Value | undefined, context: ValueContext): string {
  if (field.type === "data" && !isEmpty(value)) return JSON.stringify(value);
  const day = wholeDayOf(resource, field, value, context.timeZone);
  return day ? formatDate(day) : valueText(field, value, context);
}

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
