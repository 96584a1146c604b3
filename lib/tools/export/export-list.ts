import { ReadableStream as NodeStream } from "node:stream/web";
import { withLongTimeout } from "@/db/time-limit";
import { wallTime } from "@/lib/base/time/format";
import type { Refusal } from "@/lib/model/problems/refusal";
import type { Actor } from "@/lib/rows/actor";
import { recordExport } from "@/lib/rows/audit/attempts";
import { listMatches, type Matches } from "@/lib/tools/bulk/matches";
import { type Audience, columnsOf } from "./columns";
import { writeCsv } from "./csv";
import { type Format, MEDIA_TYPES } from "./format";
import { readPages } from "./read-pages";
import { whyNotWorkbook, writeWorkbook } from "./xlsx/workbook";

export interface ExportOptions {
  format: Format;
  /** The keys of the fields, in order. Without it, all that the person may view. */
  columns?: readonly string[];
  audience: Audience;
}

/** Every match as a file. Rows are read as fast as the body is, and an answer whose body is never read exports nothing. */
export async function exportList(actor: Actor, matches: Matches, options: ExportOptions): Promise<Response | Refusal> {
  const { db, access } = actor;
  const { resource, project } = matches;
  const { format, audience } = options;
  const tried = await listMatches(actor, matches, { limit: 1 });
  if (!tried.ok) return tried;
  const columns = columnsOf(access, resource, options.columns, audience);
  if ("ok" in columns) return columns;
  const fields = columns.map(({ field }) => field);
  const unfit = format === "xlsx" ? await withLongTimeout(() => whyNotWorkbook(actor, matches, fields)) : undefined;
  if (unfit) return unfit;

  const timeZone = audience === "people" ? access.policy.settings.timeZone : "UTC";
  const sheet = { name: resource.label, columns, timeZone, pages: readPages(actor, matches, fields, audience) };
  async function* file(): AsyncGenerator<Uint8Array> {
    // First, so that a download which is broken off is on record too.
    await recordExport(db, access.identity, { resource: resource.key, project, format });
    yield* format === "csv" ? writeCsv(sheet) : writeWorkbook(sheet);
  }
  const day = wallTime(access.clock.now, timeZone).slice(0, 10);
  // A failure breaks the stream, and so the connection, which tells a browser that the download failed.
  return new Response(NodeStream.from(file()) as ReadableStream<Uint8Array>, {
    headers: {
      "content-type": format === "csv" ? `${MEDIA_TYPES.csv}; charset=utf-8` : MEDIA_TYPES.xlsx,
      "content-disposition": `attachment; filename="${resource.key}-${day}.${format}"`,
    },
  });
}
