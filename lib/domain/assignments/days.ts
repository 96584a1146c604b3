import { formatDate } from "@/lib/base/time/format";
import type { CrewAssignment, Period } from "./crew";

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

const MAX_TICKS = 7;

/** The most days shown on either side of today. What is coming matters more than what is over. */
const [PAST, FUTURE] = [60, 365];

export interface Timeline {
  /** How far along a day's start lies, from 0 to 100. */
  at: (day: string) => number;
  ticks: { day: string; label: string }[];
}

/** Spans the dates and today, but not so far that one old or distant date squeezes the rest. */
export function timelineOf(assignments: readonly CrewAssignment[], today: string): Timeline {
  const offsets = assignments
    .flatMap(({ firstDay, lastDay }) => [firstDay, lastDay])
    .flatMap((day) => (day ? daysBetween(today, day) : []));
  const earliest = Math.max(
    -PAST,
    offsets.reduce((a, b) => Math.min(a, b), -14),
  );
  const latest = Math.min(
    FUTURE,
    offsets.reduce((a, b) => Math.max(a, b), 42),
  );
  const margin = Math.ceil((latest - earliest) / 12);
  const [start, length] = [addDays(today, earliest - margin), latest - earliest + 2 * margin];

  const months = Array.from({ length }, (_, index) => addDays(start, index)).filter((day) => day.endsWith("-01"));
  const step = Math.ceil(months.length / MAX_TICKS);
  return {
    at: (day) => Math.min(100, Math.max(0, (daysBetween(start, day) / length) * 100)),
    ticks: months.filter((_, index) => index % step === 0).map((day) => ({ day, label: formatDate(day).slice(2) })),
  };
}
