import { wallTime } from "@/lib/base/time/format";

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;
/** Before then some zones were off UTC by odd seconds, which no offset in a file can say. */
const FIRST = Date.UTC(1973, 0);
const LAST = Date.UTC(9999, 0);

/** `2027-03-26T18:00:00+01:00`: the zone's own clock, with the offset that makes it one moment. */
export function timeWithOffset(moment: string, timeZone: string): string {
  const time = Date.parse(moment);
  const offset = time < FIRST || time > LAST ? 0 : offsetAt(time, timeZone);
  const clock = new Date(time + offset).toISOString().replace(/(\.000)?Z$/, "");
  if (offset === 0) return `${clock}Z`;
  return `${clock}${offset < 0 ? "-" : "+"}${new Date(Math.abs(offset)).toISOString().slice(11, 16)}`;
}

/** The zone's clock, in milliseconds as if it were UTC. Nothing where that alone does not say which moment it is. */
export function soleWallTime(moment: string, timeZone: string): number | undefined {
  const time = Date.parse(moment);
  if (time < FIRST || time > LAST) return undefined;
  const offset = offsetAt(time, timeZone);
  const comesTwice = [time - DAY, time + DAY]
    .map((near) => offsetAt(near, timeZone))
    .some((other) => other !== offset && offsetAt(time + offset - other, timeZone) === other);
  return comesTwice ? undefined : time + offset;
}

function offsetAt(time: number, timeZone: string): number {
  if (timeZone === "UTC") return 0;
  const minute = Math.floor(time / MINUTE) * MINUTE;
  return Date.parse(`${wallTime(new Date(minute).toISOString(), timeZone)}Z`) - minute;
}
