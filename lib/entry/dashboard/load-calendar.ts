import { sql } from "drizzle-orm";
import { Temporal } from "temporal-polyfill";
import { z } from "zod";
import { maskAll, visiblePart } from "@/lib/access/mask";
import { routes } from "@/lib/base/routes";
import { formatTime, lastDay, wallTime } from "@/lib/base/time/format";
import { endOfDay, startOfDay } from "@/lib/base/time/moments";
import type { Condition } from "@/lib/model/conditions/condition";
import { refusal, type Refusal } from "@/lib/model/problems/refusal";
import { placeField, type Resource } from "@/lib/model/resources/resource";
import { scheduleOf, type Schedule } from "@/lib/model/resources/schedule";
import { titleOf } from "@/lib/model/resources/title";
import { textsOf, type Row } from "@/lib/model/resources/value";
import type { Actor } from "@/lib/rows/actor";
import { listStored, MAX_LIMIT } from "@/lib/rows/list";
import { describeListing, parseFilterParam, type ListingHead } from "@/lib/rows/listing/load-listing";
import { CALENDAR_PARAMS, readListParams, type SearchParams } from "@/lib/rows/listing/params";
import { resourceIn } from "@/lib/rows/project-fields";
import { at } from "@/lib/rows/tables";
import { titlesOf } from "@/lib/rows/titles";

type Span = "week" | "month";

interface CalendarEntry {
  id: string;
  href: string;
  title: string;
  /** Its hours on this day, unless it takes all of it. */
  time?: string;
  project?: string;
}

export interface CalendarDay {
  day: string;
  /** False for the days that fill up the first and last week of a month. */
  isInSpan: boolean;
  entries: CalendarEntry[];
}

export interface Calendar {
  ok: true;
  span: Span;
  head: ListingHead;
  filter: Condition | undefined;
  /** Whole weeks, from a Monday. */
  days: CalendarDay[];
  today: string;
  /** A day of the span before, and of the one after. */
  previous: string;
  next: string;
  /** Absent where rows have dates and no times. */
  timeZone?: string;
  /** There are more rows than it shows. */
  isCut: boolean;
}

/** The start and the end of a type that has a calendar for this person. */
export function calendarFields({ access }: Actor, resource: Resource): Required<Schedule> | undefined {
  const { start, end } = scheduleOf(visiblePart(access, resource)) ?? {};
  return start && end && { start, end };
}

/** The rows that touch a week or a month, as the list would search and filter them. */
export async function loadCalendar(
  actor: Actor,
  base: Resource,
  period: Required<Schedule>,
  given: SearchParams,
  project?: string,
): Promise<Calendar | Refusal> {
  const { access } = actor;
  const { today } = access.clock;
  const { timeZone } = access.policy.settings;
  const { params, problem } = readListParams(given, CALENDAR_PARAMS);
  const { view: span, day = today } = params;
  if (problem) return refusal("malformed", problem);
  if (span !== "week" && span !== "month") return refusal("malformed", "The view is “week” or “month”.");
  if (!z.iso.date().safeParse(day).success || day < "1000" || day > "9999")
    return refusal("malformed", "The day is a date, such as 2027-03-26.");

  const resource = await resourceIn(actor, base, project);
  const chosen = Temporal.PlainDate.from(day);
  const step = span === "week" ? { weeks: 1 } : { months: 1 };
  const days = daysAround(chosen, span);
  const read = parseFilterParam(params, touching(period, days[0] ?? day, days.at(-1) ?? day, timeZone));
  if (!read.ok) return read;
  const query = {
    filter: read.whole,
    q: params.q,
    sort: period.start.key,
    limit: MAX_LIMIT,
    maxTotal: 0,
    withoutTotals: true,
  };
  const page = await listStored(
    actor,
    resource,
    query,
    project ? (alias) => sql`${at(alias, "project")} = ${project}` : undefined,
  );
  if (!page.ok) return page;

  const rows = maskAll(access, page.items);
  const projects = await titlesOf(actor, project ? [] : [placeField(resource) ?? []].flat(), rows);
  const placed = rows.map((row) => ({
    hours: hoursOf(period, row, timeZone),
    entry: {
      id: row.id,
      href: routes.row(resource.key, row),
      title: titleOf(resource, row),
      project: projects[String(row.project)],
    },
  }));
  return {
    ok: true,
    span,
    head: describeListing(actor, resource, params, project),
    filter: read.filter,
    days: days.map((each) => ({
      day: each,
      isInSpan: span === "week" || each.startsWith(day.slice(0, 7)),
      entries: placed
        .filter(({ hours }) => hours.firstDay <= each && each <= hours.lastDay)
        .map(({ hours, entry }) => ({ ...entry, time: timeOn(each, hours) })),
    })),
    today,
    previous: chosen.subtract(step).toString(),
    next: chosen.add(step).toString(),
    timeZone: period.start.type === "dateTime" ? timeZone : undefined,
    isCut: page.next !== null,
  };
}

function daysAround(day: Temporal.PlainDate, span: Span): string[] {
  const [first, length] = span === "week" ? [day, 1] : [day.with({ day: 1 }), day.daysInMonth];
  const before = first.dayOfWeek - 1;
  return Array.from({ length: Math.ceil((before + length) / 7) * 7 }, (_, index) =>
    first.add({ days: index - before }).toString(),
  );
}

/** As in a limit, a time excludes its end and a date includes it. */
function touching({ start, end }: Required<Schedule>, first: string, last: string, timeZone: string): Condition {
  const isDate = start.type === "date";
  const from = isDate ? first : startOfDay(first, timeZone);
  return {
    [start.key]: isDate ? { lte: last } : { lt: endOfDay(last, timeZone) },
    any: [{ [start.key]: { gte: from } }, { [end.key]: isDate ? { gte: from } : { gt: from } }],
  };
}

interface Hours {
  firstDay: string;
  lastDay: string;
  from?: string;
  until?: string;
}

/** A row whose end is empty, hidden or not after its start stands on its first day alone. */
function hoursOf(period: Required<Schedule>, row: Row, timeZone: string): Hours {
  const start = String(row[period.start.key]);
  const end = textsOf(row[period.end.key]).find((each) => each > start);
  if (period.start.type === "date") return { firstDay: start, lastDay: end ?? start };
  const firstDay = wallTime(start, timeZone).slice(0, 10);
  const until = end && formatTime(end, timeZone).replace("00:00", "24:00");
  return { firstDay, lastDay: end ? lastDay(end, timeZone) : firstDay, from: formatTime(start, timeZone), until };
}

function timeOn(day: string, { firstDay, lastDay, from, until }: Hours): string | undefined {
  if (!from) return undefined;
  if (firstDay === lastDay) return until ? `${from}–${until}` : from;
  if (day === firstDay) return `From ${from}`;
  return day === lastDay ? `Until ${until}` : undefined;
}
