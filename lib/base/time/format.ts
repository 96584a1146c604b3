// The server and the browser must write the same text, so these name their locale and use only stable parts of it.

const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

const formats = new Map<string, Intl.DateTimeFormat>();

/** A moment on the wall clock of a zone, as `2027-03-26T18:00`. */
export function wallTime(moment: string, timeZone: string): string {
  const format =
    formats.get(timeZone) ?? new Intl.DateTimeFormat("sv-SE", { timeZone, dateStyle: "short", timeStyle: "short" });
  formats.set(timeZone, format);
  return format.format(new Date(moment)).replace(" ", "T").padStart(16, "0");
}

/** `2027-03-26` as "26 Mar 2027". A date has no zone, and never shifts. */
export function formatDate(date: string): string {
  const [year, month = 1, day] = date.slice(0, 10).split("-").map(Number);
  return `${day} ${MONTHS[month - 1]} ${year}`;
}

/** The day on which a moment falls in a zone. */
export function formatDay(moment: string, timeZone: string): string {
  return formatDate(wallTime(moment, timeZone));
}

export function formatTime(moment: string, timeZone: string): string {
  return wallTime(moment, timeZone).slice(11);
}

export function formatDateTime(moment: string, timeZone: string): string {
  return `${formatDay(moment, timeZone)}, ${formatTime(moment, timeZone)}`;
}

/** The last day that an exclusive end still includes. */
export function lastDay(until: string, timeZone: string): string {
  return wallTime(new Date(Date.parse(until) - 1).toISOString(), timeZone).slice(0, 10);
}

/** `America/Los_Angeles` as "Los Angeles time". */
export function zoneName(timeZone: string): string {
  return timeZone.includes("/") ? `${timeZone.split("/").at(-1)?.replaceAll("_", " ")} time` : timeZone;
}
