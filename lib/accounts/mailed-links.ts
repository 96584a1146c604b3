import { personId } from "@/lib/access/access";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { quantity } from "@/lib/model/resources/words";
import { limit } from "@/lib/platform/rate-limit/counters";
import { hashToken } from "@/lib/platform/token";
import type { Actor } from "@/lib/rows/actor";

const KIND = "mailed links";
const TO_ONE = { burst: 5, seconds: 600 };
/** Room for the largest import that invites, and as much again. */
const IN_ALL = { burst: 2000, seconds: 60 };

/** Counts an invitation or password link that a person has mailed, so that no account can flood a mailbox or send spam. */
export async function limitMailedLink({ db, access }: Actor, to: string): Promise<Refusal | undefined> {
  const account = personId(access);
  if (!account) return undefined;
  const forThem = await limit(db, { kind: KIND, account, address: hashToken(to), ...TO_ONE });
  if (forThem > 0) return tooMany(`this address ${TO_ONE.burst}`, forThem);
  const forAll = await limit(db, { kind: KIND, account, ...IN_ALL });
  return forAll > 0 ? tooMany(IN_ALL.burst.toLocaleString("en"), forAll) : undefined;
}

function tooMany(sent: string, retryAfter: number): Refusal {
  const wait = quantity(Math.ceil(retryAfter / 60), "minute", "minutes");
  const message = `You have mailed ${sent} links in a short time, which is the limit. One more can go in ${wait}.`;
  return { ...refusal("throttled", message), retryAfter };
}
