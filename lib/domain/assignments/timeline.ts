import { formatDate } from "@/lib/base/time/format";
import type { CrewAssignment } from "./crew";
import { addDays, daysBetween } from "./days";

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
