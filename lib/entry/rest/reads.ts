import { noSuchRow } from "@/lib/model/problems/refusal";
import type { Resource } from "@/lib/model/resources/resource";
import { reject, rejectionOf } from "@/lib/platform/http/rejection";
import type { Actor } from "@/lib/rows/actor";
import { getRow } from "@/lib/rows/get";
import { listRows } from "@/lib/rows/list";
import { exportList } from "@/lib/tools/export/export-list";
import { isFormat } from "@/lib/tools/export/format";
import { etagOf } from "./if-match";
import { checkParameters, readListQuery } from "./parameters";
import type { Answer } from "./serve";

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

export async function answerRow(
  actor: Actor,
  resource: Resource,
  name: string,
  parameters: URLSearchParams,
): Promise<Answer> {
  const unknown = checkParameters(parameters);
  if (unknown) return unknown;
  const row = await getRow(actor, resource.key, name);
  return row ? Response.json(row, { headers: { etag: etagOf(row.version) } }) : reject(404, noSuchRow(resource));
}
