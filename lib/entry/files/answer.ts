import { checkParameters } from "@/lib/entry/rest/parameters";
import type { Answer } from "@/lib/entry/rest/serve";
import { reject, wrongMethod } from "@/lib/platform/http/rejection";
import type { Actor } from "@/lib/rows/actor";
import { answerDownload } from "./answer-download";
import { answerUpload } from "./answer-upload";

/** Files, for the API and for pages alike. `path` is what follows the address under which they stand. */
export async function answerFiles(actor: Actor, request: Request, path: readonly string[]): Promise<Answer> {
  const { searchParams } = new URL(request.url);
  const [id, part, ...rest] = path;
  if (id === undefined) {
    return request.method === "POST" ? answerUpload(actor, request, searchParams) : wrongMethod(["POST"]);
  }
  if (rest.length > 0 || (part !== undefined && part !== "thumbnail")) return reject(404, "There is no such address.");
  if (request.method !== "GET" && request.method !== "HEAD") return wrongMethod(["GET"]);
  return checkParameters(searchParams) ?? answerDownload(actor, request, id, part !== undefined);
}
