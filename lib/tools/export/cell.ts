import { lastDay, wallTime } from "@/lib/base/time/format";
import { startOfDay } from "@/lib/base/time/moments";
import { fileIn } from "@/lib/model/resources/file-value";
import type { Field, Option, Resource } from "@/lib/model/resources/resource";
import { isEmpty, textsOf, type Value } from "@/lib/model/resources/value";
import { joinList } from "./notation";

/** Beyond these years a day may not have the four digits that an import reads. */
const USUAL_YEAR = /^(19|2\d)\d\d-/;

/** A value as a file holds it. A `date` is `2027-03-26`, and a `dateTime` is an instant in UTC. */
export type Cell = null | string | number | boolean | { date: string } | { dateTime: string };

/**
 * Nothing is lost: importing the cell gives the value again. An empty value and a hidden one are both `null`.
 * `references` says by id how to write the rows that it refers to, and has no entry for a hidden one.
 */
export function cellOf(field: Field, value: Value | undefined, references: Record<string, string> = {}): Cell {
  if (value === undefined || isEmpty(value)) return null;
  const named = (id: string): string => references[id] ?? id;
  switch (field.type) {
    case "date":
      return { date: String(value) };
    case "dateTime":
      return { dateTime: String(value) };
    case "choice":
      return nameAmong(field.options, String(value));
    case "choices":
      return joinList(textsOf(value).map((each) => nameAmong(field.options, each)));
    case "reference":
      return field.key === "id" ? String(value) : named(String(value));
    case "references":
      return joinList(textsOf(value).map(named));
    case "file":
    case "image":
      return fileIn(value)?.name ?? null;
    case "data":
      return JSON.stringify(value);
    default:
      return typeof value === "object" ? JSON.stringify(value) : value;
  }
}

/** An option, a role or a column goes by its label, unless that could mean another. Then it goes by its value. */
export function nameAmong(options: readonly Option[] = [], value: string): string {
  const label = options.find((option) => option.value === value)?.label;
  if (label === undefined || loosely(label) === "") return value;
  const isTaken = options.some(
    (other) => other.value !== value && [other.value, other.label].some((name) => loosely(name) === loosely(label)),
  );
  return isTaken ? value : label;
}

/** A name without the case, accents, spacing and punctuation that an import may overlook. */
export function loosely(name: string): string {
  return name
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

const HELD_BY_DAYS = ["assignments", "_memberships"];

/** A role ends when its last day does, so that day is included. */
export function isLastDay(resource: Resource, field: Field): boolean {
  return field.isLastDay ?? (HELD_BY_DAYS.includes(resource.key) && field.key === "until");
}

/** A role's first or last day, as the crew's page names it. Nothing for another field, or for a time within a day. */
export function wholeDayOf(
  resource: Resource,
  field: Field,
  value: Value | undefined,
  timeZone: string,
): string | undefined {
  return field.isLastDay || (HELD_BY_DAYS.includes(resource.key) && ["from", "until"].includes(field.key))
    ? dayBoundedBy(value, isLastDay(resource, field), timeZone)
    : undefined;
}

/** The day that starts at a midnight, or that ends at it. Nothing for any other time. */
export function dayBoundedBy(value: Value | undefined, isEnd: boolean, timeZone: string): string | undefined {
  if (typeof value !== "string" || !USUAL_YEAR.test(value)) return undefined;
  const day = wallTime(value, timeZone).slice(0, 10);
  if (value !== startOfDay(day, timeZone)) return undefined;
  return isEnd ? lastDay(value, timeZone) : day;
}
