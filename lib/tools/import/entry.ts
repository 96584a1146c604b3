import { mapPaced } from "@/lib/base/pace";
import type { Problem } from "@/lib/model/problems/problem";
import { fieldOf, type Resource, type Row, type Value, type Values } from "@/lib/model/resources/resource";
import type { Actor } from "@/lib/rows/actor";
import type { Reading } from "./cells/reading";
import type { Column } from "./columns";
import type { TableRow } from "./table";

export const HIDDEN_HERE = "You cannot see this on this row, so its cell must be empty.";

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
