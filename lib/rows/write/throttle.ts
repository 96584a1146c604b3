import { mayEver } from "@/lib/access/decide";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { quantity } from "@/lib/model/resources/words";
import { limitVisitorWrite } from "@/lib/platform/rate-limit/limits";
import type { Actor } from "../actor";
import type { Change } from "./change";

/** Counts what a visitor sends against their address. A change that could never be allowed gets its own answer. */
export async function throttle(
  { db, access, address }: Actor,
  changes: readonly Change[],
): Promise<Refusal | undefined> {
  if (address === undefined) return undefined;
  for (const change of changes) {
    const resource = access.policy.resources.get(change.resource);
    const wait = resource && mayEver(access, resource, change.action) ? await limitVisitorWrite(db, address) : 0;
    if (wait === 0) continue;
    const message = `Too much has been sent from your network in the last minute, so this was not saved. Try again in ${quantity(wait, "second", "seconds")}.`;
    return { ...refusal("throttled", message), retryAfter: wait };
  }
  return undefined;
}
