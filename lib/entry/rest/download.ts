import { decodeSegment } from "@/lib/base/path-segment";
import { problemDocument, reject, rejectionOf } from "@/lib/platform/http/rejection";
import type { Actor } from "@/lib/rows/actor";
import { TREE_PARAMS } from "@/lib/rows/listing/params";
import { matchesOf } from "@/lib/tools/bulk/matches";
import { exportList } from "@/lib/tools/export/export-list";
import { isFormat } from "@/lib/tools/export/format";
import { checkParameters } from "./parameters";
import type { Answer, Api } from "./serve";

const PARAMETERS = ["format", "columns", "q", "filter", "sort", "project", ...TREE_PARAMS];

/** What the dashboard's Export button fetches: a list as its page shows it, in people's words. */
export const downloadApi: Api = { answer, respond: problemDocument };

async function answer(actor: Actor, request: Request): Promise<Answer> {
  if (!actor.access.person) return reject(403, "Sign in to export this list.");
  const { pathname, searchParams } = new URL(request.url);
  const unknown = checkParameters(searchParams, PARAMETERS);
  if (unknown) return unknown;
  const { format, columns, ...state } = Object.fromEntries(searchParams);
  if (!isFormat(format)) return reject(400, "The format is csv or xlsx.", "format");

  const matches = await matchesOf(actor, { ...state, resource: decodeSegment(pathname.split("/").at(-1) ?? "") });
  if ("ok" in matches) return rejectionOf(actor.access, matches);
  const file = await exportList(actor, matches, { format, columns: columns?.split(","), audience: "people" });
  return file instanceof Response ? file : rejectionOf(actor.access, file);
}
