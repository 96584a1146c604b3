import type { Refusal } from "@/lib/model/problems/refusal";
import type { Actor } from "@/lib/rows/actor";
import { once } from "@/lib/rows/idempotency/once";

const REUSED = "This Idempotency-Key was used for another request in the last 24 hours. Send a new key.";

/** Honours the `Idempotency-Key` of a POST. `body` is what was read from the request, as JSON. */
export function postOnce<Answer extends object>(
  actor: Actor,
  { method, url, headers }: Request,
  body: unknown,
  work: (actor: Actor) => Promise<Answer>,
): Promise<Answer | Refusal> {
  const key = headers.get("idempotency-key");
  if (method !== "POST" || !key) return work(actor);
  const { pathname, search } = new URL(url);
  // A program may choose a key such as "1", and only their address tells visitors apart.
  const scoped = `api ${actor.address ?? ""} ${key}`;
  return once(actor, { key: scoped, request: [pathname, search, body], whenReused: REUSED }, work);
}
