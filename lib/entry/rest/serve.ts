import { isUnavailable } from "@/db/query-error";
import { RETRY_AFTER } from "@/lib/platform/health";
import { crossOriginHeaders, type Source, sourceOf } from "@/lib/platform/http/origin";
import { reject, type Rejection } from "@/lib/platform/http/rejection";
import { REQUEST_ID_HEADER } from "@/lib/platform/log/request-id";
import type { Actor } from "@/lib/rows/actor";
import { type Host, identify } from "./identify";

export type Answer = Response | Rejection;

export interface Api {
  answer: (actor: Actor, request: Request) => Promise<Answer>;
  /** How this API words a rejection. */
  respond: (rejection: Rejection) => Response;
}

/** What every request to an API goes through: its origin, its credentials and its rate. */
export async function serve(api: Api, host: Host, request: Request): Promise<Response> {
  const source = sourceOf(request);
  const requestId = request.headers.get(REQUEST_ID_HEADER) ?? undefined;
  const answer = await admit(api, host, request, source).catch((error: unknown) => failed(error, requestId));
  const response = answer instanceof Response ? answer : api.respond(answer);

  const { headers } = response;
  // What a row shows depends on who asks and can change with no new version, so nothing may be kept.
  headers.set("cache-control", "no-store");
  headers.set("x-content-type-options", "nosniff");
  if (requestId !== undefined) headers.set(REQUEST_ID_HEADER, requestId);
  if (source === "listed") {
    const allowing = crossOriginHeaders(request.headers.get("origin") ?? "");
    for (const [name, value] of Object.entries(allowing)) headers.set(name, value);
  }
  return response;
}

async function admit(api: Api, host: Host, request: Request, source: Source): Promise<Answer> {
  if (source === "foreign") {
    return reject(403, "Pages of another origin may call this API only if STAGEDOOR_ALLOWED_ORIGINS lists it.");
  }
  if (request.method === "OPTIONS") return new Response(null, { status: 204 });
  const caller = await identify(host, request, source);
  return "ok" in caller ? caller : api.answer(caller, request);
}

function failed(error: unknown, requestId: string | undefined): Rejection {
  console.error(error);
  if (!isUnavailable(error))
    return { ...reject(500, "Something went wrong on the server. Its log says what."), requestId };
  const detail = "The database cannot be reached, or took too long to answer. Try again shortly.";
  return { ...reject(503, detail), requestId, headers: { "retry-after": RETRY_AFTER } };
}
