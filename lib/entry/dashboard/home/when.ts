import { formatDate, formatDateTime, formatTime, wallTime } from "@/lib/base/time/format";
import type { Clock } from "@/lib/model/conditions/evaluate";
import type { Upcoming } from "./upcoming";

const DAY_MS = 24 * 60 * 60 * 1000;
const WEEKDAY = new Intl.DateTimeFormat("en-GB", { weekday: "long", timeZone: "UTC" });

type Timing = Pick<Upcoming, "day" | "start" | "end" | "isAllDay">;

/** Such as "Tomorrow, 10:00–18:00". A weekday stands alone only in the coming week, where it cannot be mistaken. */
export function whenOf({ day, start, end, isAllDay }: Timing, clock: Clock, timeZone: string): string {
  const daysAway = (Date.parse(day) - Date.parse(clock.today)) / DAY_MS;
  const weekday = daysAway > 1 && daysAway < 7 ? WEEKDAY.format(new Date(day)) : undefined;
  const dayName = ["Today", "Tomorrow"][daysAway] ?? weekday ?? formatDate(day);
  if (isAllDay) return end && end !== start ? `${dayName} to ${formatDate(end)}` : dayName;

  const from = `${dayName}, ${formatTime(start, timeZone)}`;
  if (!end) return from;
  const endsThatDay = wallTime(end, timeZone).startsWith(day);
  return endsThatDay ? `${from}–${formatTime(end, timeZone)}` : `${from} to ${formatDateTime(end, timeZone)}`;
}

export function isUnderWay({ start, end, isAllDay }: Timing, clock: Clock): boolean {
  return end !== null && (isAllDay ? start < clock.today : start <= clock.now);
}
