import type { Answer } from "@/lib/entry/rest/serve";
import { mayUseSession, sourceOf } from "@/lib/platform/http/origin";
import { problemDocument, reject } from "@/lib/platform/http/rejection";
import type { Actor } from "@/lib/rows/actor";

/** What the import page asks for beside its actions. Only Stagedoor's own pages may, and only with a session. */
export async function serveImportPage(
  request: Request,
  browserActor: () => Promise<Actor>,
  answer: (actor: Actor) => Promise<Answer>,
): Promise<Response> {
  const answered = await admit(request, browserActor, answer);
  const response = answered instanceof Response ? answered : problemDocument(answered);
  response.headers.set("cache-control", "no-store");
  return response;
}

async function admit(
  request: Request,
  browserActor: () => Promise<Actor>,
  answer: (actor: Actor) => Promise<Answer>,
): Promise<Answer> {
  const source = sourceOf(request);
  if (source !== "own") return reject(403, "Only Stagedoor’s own pages can import here.");
  const actor = mayUseSession(request, source) ? await browserActor() : undefined;
  return actor?.access.person ? answer(actor) : reject(401, "You are signed out. Sign in, and try again.");
}
