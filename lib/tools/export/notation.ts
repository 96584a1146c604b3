// How a file writes what has no cell type of its own. Each form stands beside its inverse, which an import uses.
import { isTimeZone } from "@/lib/base/time/is-time-zone";

/** `Dex Moreau <dex@example.test>`. The title is for people. The handle, an e-mail, key or id, says which row. */
export function referenceText(title: string, handle: string): string {
  return `${title} <${handle}>`;
}

/** The handle of a `referenceText`, which therefore may hold no angle bracket. */
export function handleIn(text: string): string | undefined {
  return /<([^<>]+)>$/.exec(text)?.[1];
}

/** `Drummer; Owner`. An item that holds a separator stands in quotes, as in CSV. */
export function joinList(items: readonly string[]): string {
  return items.map((item) => (/[;,"\r\n]/.test(item) ? `"${item.replaceAll('"', '""')}"` : item)).join("; ");
}

/** The inverse of `joinList`. Commas and line breaks separate too, since people type those. */
export function splitList(text: string): string[] {
  return [...text.matchAll(/"((?:[^"]|"")*)"[ \t]*(?=[;,\r\n]|$)|[^;,\s][^;,\r\n]*/g)].map(
    ([whole, quoted]) => quoted?.replaceAll('""', '"') ?? whole.trim(),
  );
}

/** A workbook's times have no zone of their own, so their header names it: `Starts at (Europe/London)`. */
export function zonedHeader(header: string, timeZone: string): string {
  return `${header} (${timeZone})`;
}

/** The inverse of `zonedHeader`, or nothing if the header names no time zone. */
export function zoneInHeader(text: string): { header: string; timeZone: string } | undefined {
  const [, header, timeZone] = /^(.+) \(([\w+\-/:]+)\)$/s.exec(text) ?? [];
  return header && timeZone && isTimeZone(timeZone) ? { header, timeZone } : undefined;
}
