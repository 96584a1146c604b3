import type { Host } from "@/lib/entry/rest/identify";
import type { Answer } from "@/lib/entry/rest/serve";
import { mayUseSession, sourceOf } from "@/lib/platform/http/origin";
import { problemDocument, reject } from "@/lib/platform/http/rejection";
import { limitVisitorFile } from "@/lib/platform/rate-limit/limits";
import { actAsVisitor } from "@/lib/rows/actor";
import { answerFiles } from "./answer";

/** Files for Stagedoor's own pages, which ask with the session. */
export async function serveFilesToPages(host: Host, request: Request, path: readonly string[]): Promise<Response> {
  const answered = await answer(host, request, path);
  const response = answered instanceof Response ? answered : problemDocument(answered);
  if (!response.headers.has("cache-control")) response.headers.set("cache-control", "no-store");
  return response;
}

async function answer(host: Host, request: Request, path: readonly string[]): Promise<Answer> {
  const source = sourceOf(request);
  if (source !== "own") return reject(403, "Pages of another origin reach files through the API.");
  const isPublic = path[0] === "public";
  const signedIn = !isPublic && mayUseSession(request, source) ? await host.browserActor() : undefined;
  if (signedIn?.access.person) return answerFiles(signedIn, request, path);

  const wait = limitVisitorFile(request.headers);
  if (wait === 0)
    return answerFiles(await actAsVisitor(host.db, request.headers), request, path.slice(isPublic ? 1 : 0));
  const message = `Too many requests have come from your network in the last minute. Try again in ${wait} s.`;
  return { ...reject(429, message), headers: { "retry-after": String(wait) } };
}
