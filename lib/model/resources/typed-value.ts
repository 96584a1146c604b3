import { type Field, isFile } from "./resource";
import { readNumber } from "./typed-number";
import type { Value } from "./value";

// An input hands on what it cannot read as text. No schema accepts that, so it is refused and never taken for empty.

/** What a date or time input holds while only some of its parts are filled in. */
export const UNFINISHED = "unfinished";

/** What a file input holds while its file is on its way. */
export const UPLOADING = "uploading";

/** Why an input could not read what was typed into it, if it could not. */
export function typingProblem(field: Field, value: Value | undefined, locale: string): string | undefined {
  if (typeof value !== "string") return undefined;
  if (field.type === "number" || field.type === "money") return readNumber(value, field, locale).problem;
  if (isFile(field) && value === UPLOADING) return "This is still uploading. Save when it is done.";
  if (field.type === "date" && value === UNFINISHED) return "Finish the date, or clear it.";
  if (field.type !== "dateTime" || value.endsWith("Z")) return undefined;
  return value === UNFINISHED ? "Finish the date and time, or clear them." : "The clocks skip this time on that day.";
}
