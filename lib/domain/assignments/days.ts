import { formatDate } from "@/lib/base/time/format";
import type { Period } from "./period";

// A day has no zone, so it is counted in UTC, where every day is as long as the next.
const DAY = 86_400_000;
const WEEKDAYS = ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"];

/** `Date.parse` alone takes 31 February for a day in March. */
export function isDay(text: string): boolean {
  return !Number.isNaN(Date.parse(text)) && addDays(text, 0) === text;
}

export function addDays(day: string, count: number): string {
  return new Date(Date.parse(day) + count * DAY).toISOString().slice(0, 10);
}

export function daysBetween(from: string, to: string): number {
  return (Date.parse(to) - Date.parse(from)) / DAY;
}

/** The day on which the last of these ends. Nothing if one is open, or its end is hidden. */
export function lastDayOf(periods: readonly Period[]): string | undefined {
  const days = periods.flatMap(({ lastDay }) => lastDay ?? []);
  return days.length === periods.length ? days.sort().at(-1) : undefined;
}

/** "today", "tomorrow" or "Friday" for a day of the coming week, and else the date. */
export function dayInWords(day: string, today: string): string {
  const ahead = daysBetween(today, day);
  if (ahead < 0 || ahead > 6 || Number.isNaN(ahead)) return formatDate(day);
  return ["today", "tomorrow"][ahead] ?? weekdayOf(day);
}

export function weekdayOf(day: string): string {
  return WEEKDAYS[new Date(day).getUTCDay()] ?? day;
}

export function periodInWords({ standing, firstDay, lastDay }: Period, today: string): string {
  const [first, last] = [firstDay, lastDay].map((day) => day && dayInWords(day, today));
  if (standing === "ended") return last ? `Ended ${last}` : "Ended";
  if (standing === "future") return `Starts ${first ?? "later"}${last ? `, until ${last}` : ""}`;
  if (last) return `Until ${last}`;
  if (first) return `Since ${first}`;
  return lastDay === null ? "No end date" : "";
}
