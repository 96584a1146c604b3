import { Temporal } from "temporal-polyfill";

/** The moment at which a zone's wall clock shows `2027-03-26T18:00`. A time that the clocks skip moves forward. */
export function momentOf(wallTime: string, timeZone: string): string {
  return toIso(Temporal.PlainDateTime.from(wallTime).toZonedDateTime(timeZone));
}

export function startOfDay(date: string, timeZone: string): string {
  return toIso(Temporal.PlainDate.from(date).toZonedDateTime(timeZone));
}

/** The exclusive end that includes this last day. */
export function endOfDay(date: string, timeZone: string): string {
  return toIso(Temporal.PlainDate.from(date).add({ days: 1 }).toZonedDateTime(timeZone));
}

function toIso(time: Temporal.ZonedDateTime): string {
  return new Date(time.epochMilliseconds).toISOString();
}
