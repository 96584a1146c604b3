import { visiblePart } from "@/lib/access/mask";
import { compareBy } from "@/lib/base/compare-by";
import { formatDate, formatDateTime, formatTime, wallTime } from "@/lib/base/time/format";
import { dayInWords } from "@/lib/domain/assignments/days";
import type { Condition } from "@/lib/model/conditions/condition";
import { type Clock, clockAt } from "@/lib/model/conditions/evaluate";
import type { Field, Resource } from "@/lib/model/resources/resource";
import { scheduleOf, type Schedule } from "@/lib/model/resources/schedule";
import { titleOf } from "@/lib/model/resources/title";
import { type Row, textsOf } from "@/lib/model/resources/value";
import { capitalize } from "@/lib/model/resources/words";
import type { Actor } from "@/lib/rows/actor";
import { listRows } from "@/lib/rows/list";
import { titlesOf } from "@/lib/rows/titles";

const SHOWN = 6;
const DETAILS = 2;

export interface Upcoming {
  resource: string;
  /** What one row of the type is called. */
  kind: string;
  id: string;
  title: string;
  /** The date on which it starts, in the workspace's time zone. */
  day: string;
  /** Dates if it is all day, and otherwise moments. */
  start: string;
  end: string | null;
  isAllDay: boolean;
  project: string | null;
  /** Its first short texts and references after the title, which is where a type says where. */
  details: { label: string; text: string }[];
}

/**
 * The next rows that this person may see, of every record type with a date or time, and those now under way. Null if
 * they know of no such type. With `project`, only the rows of that one.
 */
export async function listUpcoming(actor: Actor, project?: string): Promise<Upcoming[] | null> {
  const { access } = actor;
  const dated = [...access.policy.resources.values()].flatMap((whole) => {
    const resource = visiblePart(access, whole);
    const schedule = scheduleOf(resource);
    return schedule && (!project || resource.belongs === "project") ? [{ resource, schedule }] : [];
  });
  if (dated.length === 0) return null;

  const lists = await Promise.all(
    dated.map(({ resource, schedule }) => upcomingOf(actor, resource, schedule, project)),
  );
  const order = ({ day, start, isAllDay }: Upcoming): string => (isAllDay ? day : `${day} ${start}`);
  return lists.flat().sort(compareBy(order)).slice(0, SHOWN);
}

async function upcomingOf(actor: Actor, resource: Resource, schedule: Schedule, project?: string): Promise<Upcoming[]> {
  const { clock, policy } = actor.access;
  const filter = { ...isNotOver(schedule, clock), ...(project && { project: { eq: project } }) };
  const query = { filter, sort: schedule.start.key, limit: SHOWN, maxTotal: 0, withoutTotals: true };
  const page = await listRows(actor, resource.key, query);
  if (!page.ok) return [];

  const described = resource.fields.filter(
    ({ added, key, type }) => added && key !== resource.title && (type === "text" || type === "reference"),
  );
  const placing = resource.fields.filter(({ key }) => key === "project" && !project);
  const titles = await titlesOf(actor, [...described, ...placing], page.items);
  const textOf = (row: Row, field: Field | undefined): string | null => {
    const [text = null] = field ? textsOf(row[field.key]) : [];
    return text && field?.to ? (titles[text] ?? null) : text;
  };

  const isAllDay = schedule.start.type === "date";
  return page.items.map((row) => {
    const start = String(row[schedule.start.key]);
    return {
      resource: resource.key,
      kind: resource.singular,
      id: row.id,
      title: titleOf(resource, row),
      day: isAllDay ? start : clockAt(new Date(start), policy.settings.timeZone).today,
      start,
      end: textOf(row, schedule.end),
      isAllDay,
      project: textOf(row, placing[0]),
      details: described
        .map((field) => ({ label: field.label, text: textOf(row, field) ?? "" }))
        .filter(({ text }) => text)
        .slice(0, DETAILS),
    };
  });
}

function isNotOver({ start, end }: Schedule, clock: Clock): Condition {
  const isAhead = { gte: start.type === "date" ? clock.today : clock.now };
  if (!end) return { [start.key]: isAhead };
  return { any: [{ [start.key]: isAhead }, { [start.key]: { empty: false }, [end.key]: isAhead }] };
}

type Timing = Pick<Upcoming, "day" | "start" | "end" | "isAllDay">;

/** Such as "Tomorrow, 10:00–18:00". A weekday stands alone only in the coming week, where it cannot be mistaken. */
export function whenOf({ day, start, end, isAllDay }: Timing, clock: Clock, timeZone: string): string {
  const dayName = capitalize(dayInWords(day, clock.today));
  if (isAllDay) return end && end !== start ? `${dayName} to ${formatDate(end)}` : dayName;

  const from = `${dayName}, ${formatTime(start, timeZone)}`;
  if (!end) return from;
  const endsThatDay = wallTime(end, timeZone).startsWith(day);
  return endsThatDay ? `${from}–${formatTime(end, timeZone)}` : `${from} to ${formatDateTime(end, timeZone)}`;
}

export function isUnderWay({ start, end, isAllDay }: Timing, clock: Clock): boolean {
  return end !== null && (isAllDay ? start < clock.today : start <= clock.now);
}
