import { decodeSegment } from "@/lib/base/path-segment";
import { noSuchRow } from "@/lib/model/problems/refusal";
import type { Resource } from "@/lib/model/resources/resource";
import { type Answer, problemDocument, reject, rejectionOf } from "@/lib/platform/http/rejection";
import type { Actor } from "@/lib/rows/actor";
import { getRow } from "@/lib/rows/get";
import { listRows } from "@/lib/rows/list";
import { TREE_PARAMS } from "@/lib/rows/listing/params";
import { matchesOf } from "@/lib/tools/bulk/matches";
import { exportList } from "@/lib/tools/export/export-list";
import { isFormat } from "@/lib/tools/export/format";
import { checkParameters, etagOf, readListQuery } from "./parameters";
import type { Api } from "./serve";

const DOWNLOAD_PARAMETERS = ["format", "columns", "q", "filter", "sort", "project", ...TREE_PARAMS];

export async function answerList(actor: Actor, resource: Resource, parameters: URLSearchParams): Promise<Answer> {
  const query = readListQuery(parameters);
  if ("ok" in query) return query;
  const format = parameters.get("format");
  if (isFormat(format)) {
    const columns = parameters.get("columns")?.split(",");
    const file = await exportList(actor, { resource, query }, { format, columns, audience: "programs" });
    return file instanceof Response ? file : rejectionOf(actor.access, file);
  }
  const page = await listRows(actor, resource.key, query);
  if (!page.ok) return rejectionOf(actor.access, page);
  const { items, next, total, totalCapped } = page;
  return Response.json({ items, next, total, totalCapped });
}

export async function answerRow(actor: Actor, resource: Resource, name: string): Promise<Answer> {
  const row = await getRow(actor, resource.key, name);
  return row ? Response.json(row, { headers: { etag: etagOf(row.version) } }) : reject(404, noSuchRow(resource));
}

/** What the dashboard's Export button fetches: a list as its page shows it, in people's words. */
export const downloadApi: Api = { answer: answerDownload, respond: problemDocument };

async function answerDownload(actor: Actor, request: Request): Promise<Answer> {
  if (!actor.access.person) return reject(403, "Sign in to export this list.");
  const { pathname, searchParams } = new URL(request.url);
  const unknown = checkParameters(searchParams, DOWNLOAD_PARAMETERS);
  if (unknown) return unknown;
  const { format, columns, ...state } = Object.fromEntries(searchParams);
  if (!isFormat(format)) return reject(400, "The format is csv or xlsx.", "format");

  const matches = await matchesOf(actor, { ...state, resource: decodeSegment(pathname.split("/").at(-1) ?? "") });
  if ("ok" in matches) return rejectionOf(actor.access, matches);
  const file = await exportList(actor, matches, { format, columns: columns?.split(","), audience: "people" });
  return file instanceof Response ? file : rejectionOf(actor.access, file);
}
