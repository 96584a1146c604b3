import type { Database } from "@/db/client";
import { personId } from "@/lib/access/access";
import { keyOf } from "@/lib/access/key-scope";
import { actorOfKey } from "@/lib/accounts/api-keys/actor-of-key";
import { config } from "@/lib/platform/config";
import { mayUseSession, type Source } from "@/lib/platform/http/origin";
import { reject, type Rejection } from "@/lib/platform/http/rejection";
import { limitKey, limitVisitor } from "@/lib/platform/rate-limit/limits";
import { type Actor, actAsVisitor } from "@/lib/rows/actor";

/** What the APIs need of the server around them. */
export interface Host {
  db: Database;
  /** Whoever the request's session cookie stands for. */
  browserActor: () => Promise<Actor>;
}

/** Who is calling, unless their credentials are bad or they are past their rate. Bad credentials never mean a visitor. */
export async function identify(host: Host, request: Request, source: Source): Promise<Actor | Rejection> {
  const { headers } = request;
  const authorization = headers.get("authorization");
  if (authorization !== null) {
    const actor = await actorOfKey(host.db, /^Bearer +(\S+)$/i.exec(authorization)?.[1] ?? "");
    return actor ? (pastOwnRate(actor) ?? actor) : (pastVisitorRate(headers) ?? badKey());
  }
  const signedIn = mayUseSession(request, source) ? await host.browserActor() : undefined;
  if (signedIn?.access.person) return pastOwnRate(signedIn) ?? signedIn;
  return pastVisitorRate(headers) ?? actAsVisitor(host.db, headers);
}

function pastOwnRate({ access }: Actor): Rejection | undefined {
  const wait = limitKey(keyOf(access.identity)?.id ?? personId(access) ?? "");
  return wait > 0 ? tooMany(wait, config().keyRateLimit) : undefined;
}

function pastVisitorRate(headers: Headers): Rejection | undefined {
  const wait = limitVisitor(headers);
  return wait > 0 ? tooMany(wait, config().visitorRateLimit) : undefined;
}

function tooMany(seconds: number, perMinute: number): Rejection {
  return {
    ...reject(429, `The rate limit is ${perMinute.toLocaleString("en")} requests a minute. Try again in ${seconds} s.`),
    headers: { "retry-after": String(seconds) },
  };
}

function badKey(): Rejection {
  return {
    ...reject(401, "This API key is unknown, revoked or expired. Send a key as “Authorization: Bearer <key>”."),
    headers: { "www-authenticate": 'Bearer error="invalid_token"' },
  };
}
