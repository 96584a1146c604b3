import { lastDay, wallTime } from "@/lib/base/time/format";
import { startOfDay } from "@/lib/base/time/moments";
import type { Field, Resource, Value } from "@/lib/model/resources/resource";

/** Beyond these years a day may not have the four digits that an import reads. */
const USUAL_YEAR = /^(19|2\d)\d\d-/;

/** A role ends when its last day does, so that day is included. */
export function isLastDay(resource: Resource, field: Field): boolean {
  return resource.key === "assignments" && field.key === "until";
}

/** A role's first or last day, as the crew's page names it. Nothing for another field, or for a time within a day. */
export function wholeDayOf(
  resource: Resource,
  field: Field,
  value: Value | undefined,
  timeZone: string,
): string | undefined {
  const isOfRole = resource.key === "assignments" && ["from", "until"].includes(field.key);
  return isOfRole ? dayBoundedBy(value, isLastDay(resource, field), timeZone) : undefined;
}

/** The day that starts at a midnight, or that ends at it. Nothing for any other time. */
export function dayBoundedBy(value: Value | undefined, isEnd: boolean, timeZone: string): string | undefined {
  if (typeof value !== "string" || !USUAL_YEAR.test(value)) return undefined;
  const day = wallTime(value, timeZone).slice(0, 10);
  if (value !== startOfDay(day, timeZone)) return undefined;
  return isEnd ? lastDay(value, timeZone) : day;
}
