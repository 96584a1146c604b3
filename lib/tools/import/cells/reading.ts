import type { Field } from "@/lib/model/resources/resource";
import type { Value } from "@/lib/model/resources/value";
import type { Answers } from "../job/task";
import type { Question } from "../report";
import type { Cell, Table } from "../table";

export interface Reading {
  value?: Value;
  /** Why there is no value. */
  problem?: string;
  /** Stored values that would be written as this very cell, so that it is no change to them. */
  alsoFits?: readonly Value[];
}

/** Reads the cells of one column. None is blank or an error. */
export type CellReader = (cell: Cell) => Reading;

/** A column as a whole, from which its reader learns how it is written. */
export interface ColumnContext {
  table: Table;
  field: Field;
  name: string;
  /** Its text cells, with their lines. */
  texts: { text: string; line: number }[];
  answers: Answers;
  timeZone: string;
  /** A day alone in this column is the last one that is included. */
  isLastDay: boolean;
  ask: (question: Omit<Question, "column">) => void;
  note: (sentence: string) => void;
}

export function quoted(text: string): string {
  return `“${excerpt(text, 60)}”`;
}

/** The start of a cell, without what PostgreSQL could not keep in a report. */
export function excerpt(text: string, length = 200): string {
  return (text.length > length ? `${text.slice(0, length)}…` : text).replace(/[\0\p{Surrogate}]/gu, "\uFFFD");
}

/** What a spreadsheet saves in place of a number of twelve digits or more. */
export const SHORTENED = /^\d[.,]\d{2,5}E\+(1[1-9]|[2-9]\d)$/;

export function shortened(text: string): Reading {
  return {
    problem: `A spreadsheet has shortened this number to ${quoted(text)}. Format the column as text, and enter it again.`,
  };
}
