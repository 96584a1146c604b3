import { Temporal } from "temporal-polyfill";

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
