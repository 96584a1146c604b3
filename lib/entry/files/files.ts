import { createHash } from "node:crypto";
import { checkParameters, postOnce } from "@/lib/entry/rest/parameters";
import type { Host } from "@/lib/entry/rest/serve";
import { MAX_FILE_BYTES, TOO_LARGE } from "@/lib/model/resources/file-value";
import { mayUseSession, sourceOf } from "@/lib/platform/http/origin";
import { readBytes } from "@/lib/platform/http/read-bytes";
import {
  type Answer,
  problemDocument,
  reject,
  rejectionOf,
  tooManyRequests,
  wrongMethod,
} from "@/lib/platform/http/rejection";
import { limitVisitorFile, limitVisitorWrite } from "@/lib/platform/rate-limit/limits";
import { actAsVisitor, type Actor } from "@/lib/rows/actor";
import { contentOf, findFile, thumbnailOf } from "@/lib/rows/files/find-file";
import { disposition, withExtension } from "@/lib/rows/files/name";
import { THUMBNAIL_TYPE } from "@/lib/rows/files/read-image";
import { destinationFor, UNKNOWN_TYPE, upload } from "@/lib/rows/files/upload";

/** Should a browser open a file after all, it has no origin, runs nothing and loads nothing. */
const INERT = {
  "content-security-policy": "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'; sandbox",
  "x-content-type-options": "nosniff",
  "cross-origin-resource-policy": "same-origin",
};

const PARAMETERS = ["resource", "field", "name"];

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

/** Files for Stagedoor's own pages, which ask with the session. */
export async function serveFilesToPages(host: Host, request: Request, path: readonly string[]): Promise<Response> {
  const answered = await answerPage(host, request, path);
  const response = answered instanceof Response ? answered : problemDocument(answered);
  if (!response.headers.has("cache-control")) response.headers.set("cache-control", "no-store");
  return response;
}

async function answerPage(host: Host, request: Request, path: readonly string[]): Promise<Answer> {
  const source = sourceOf(request);
  if (source !== "own") return reject(403, "Pages of another origin reach files through the API.");
  const isPublic = path[0] === "public";
  const signedIn = !isPublic && mayUseSession(request, source) ? await host.browserActor() : undefined;
  if (signedIn?.access.person) return answerFiles(signedIn, request, path);

  const wait = limitVisitorFile(request.headers);
  if (wait > 0) return tooManyRequests("Too many requests have come from your network in the last minute.", wait);
  return answerFiles(await actAsVisitor(host.db, request.headers), request, path.slice(isPublic ? 1 : 0));
}

async function answerDownload(actor: Actor, request: Request, id: string, isThumbnail: boolean): Promise<Answer> {
  const missing = reject(404, "There is no such file.");
  const file = await findFile(actor, id);
  if (!file || (isThumbnail && !file.isImage)) return missing;

  // A file never changes, but who may see it does: a browser may keep it, and must ask before each use.
  const etag = `"${file.id}${isThumbnail ? "-thumbnail" : ""}"`;
  const standing = { ...INERT, etag, "cache-control": "private, no-cache" };
  if (request.headers.get("if-none-match")?.includes(etag))
    return new Response(null, { status: 304, headers: standing });

  const send = (body: BodyInit, size: number, type: string, name: string): Response =>
    new Response(request.method === "HEAD" ? null : body, {
      headers: {
        ...standing,
        "content-type": type,
        "content-length": String(size),
        "content-disposition": disposition(file.isImage ? "inline" : "attachment", name),
      },
    });
  if (!isThumbnail)
    return send(contentOf(actor.db, file), file.size, file.isImage ? file.type : UNKNOWN_TYPE, file.name);
  const thumbnail = await thumbnailOf(actor.db, file);
  if (!thumbnail) return missing;
  return send(new Uint8Array(thumbnail), thumbnail.length, THUMBNAIL_TYPE, withExtension(file.name, [".webp"]));
}

/** All that can be refused without the file is refused before it is read. */
async function answerUpload(actor: Actor, request: Request, parameters: URLSearchParams): Promise<Answer> {
  const { access, address } = actor;
  const unknown = checkParameters(parameters, PARAMETERS);
  if (unknown) return unknown;
  const absent = PARAMETERS.find((each) => !parameters.get(each));
  if (absent) return reject(400, `Give “${absent}”. An upload needs its resource, its field and its name.`, absent);
  const { resource = "", field = "", name = "" } = Object.fromEntries(parameters);
  const destination = destinationFor(access, resource, field);
  if ("ok" in destination) return rejectionOf(access, destination);

  const type = request.headers.get("content-type");
  // Either would be stored with its wrapping, as a file that nothing opens.
  if (/^multipart\/form-data/i.test(type ?? "") || request.headers.has("content-encoding")) {
    return reject(415, "Send the file itself as the body: not in a form, and with no Content-Encoding.");
  }
  const wait = address === undefined ? 0 : await limitVisitorWrite(actor.db, address);
  if (wait > 0) return tooManyRequests("Too much has been sent from your network in the last minute.", wait);

  const content = await readBytes(request, MAX_FILE_BYTES, TOO_LARGE);
  if ("ok" in content) return content;
  const digest = createHash("sha256").update(content).digest("hex");
  const file = await postOnce(actor, request, digest, (within) => upload(within, destination, { name, type, content }));
  return "ok" in file ? rejectionOf(access, file) : Response.json(file, { status: 201 });
}
