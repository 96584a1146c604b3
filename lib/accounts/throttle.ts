import { and, eq, gt } from "drizzle-orm";
import type { Database } from "@/db/client";
import { throttles } from "@/db/schema";
import { personId } from "@/lib/access/access";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { canonicalEmail } from "@/lib/model/resources/email";
import { quantity } from "@/lib/model/resources/words";
import { takeLock } from "@/lib/platform/locks";
import {
  type Counter,
  COUNTER_KEY,
  isCounter,
  limit,
  longestWait,
  type Rate,
  spend,
} from "@/lib/platform/rate-limit/counters";
import { hashToken } from "@/lib/platform/token";
import type { Actor } from "@/lib/rows/actor";

/** How many failures pass: for one account, from one address, and for the pair of the two. */
const RATES = {
  password: {
    pair: { burst: 10, seconds: 60 },
    account: { burst: 30, seconds: 40 },
    address: { burst: 100, seconds: 6 },
  },
  // Six digits are soon guessed, and whoever gets this far has the password: no address is spared.
  code: { account: { burst: 10, seconds: 600 } },
  mail: { account: { burst: 5, seconds: 600 }, address: { burst: 50, seconds: 60 } },
} satisfies Record<string, Partial<Record<"pair" | "account" | "address", Rate>>>;

const FAMILIAR_MS = 90 * 24 * 60 * 60 * 1000;

export interface Attempt {
  kind: keyof typeof RATES;
  /** An e-mail as it was typed, whether or not anybody has it, or a person's id. */
  account: string;
  /** From `visitorAddress`. */
  address: string;
}

/** `waitSeconds` is 0 for a guess that was simply wrong. */
export type Verdict<Value> = { ok: true; value: Value } | { ok: false; waitSeconds: number };

/**
 * Runs a check of something guessable, which gives null if it is wrong. Only failures count. The limit is asked again
 * afterwards, so that of many guesses sent at once no more are answered than if they had come in turn.
 */
export async function throttled<Value>(
  db: Database,
  attempt: Attempt,
  check: () => Promise<Value | null>,
): Promise<Verdict<Value>> {
  const counters = await countersOf(db, attempt);
  const waitSeconds = await longestWait(db, counters);
  if (waitSeconds > 0) return { ok: false, waitSeconds };
  const value = await check();
  const late = await db.transaction(async (tx) => {
    // One lock for all: it is held for a few short queries, and a hash takes far longer.
    await takeLock(tx, "throttles");
    const wait = await longestWait(tx, counters);
    if (wait === 0 && value === null) for (const counter of counters) await spend(tx, counter);
    return wait;
  });
  if (late > 0 || value === null) return { ok: false, waitSeconds: late };
  if (attempt.kind === "password") await markFamiliar(db, attempt);
  return { ok: true, value };
}

/** For a request that counts whatever comes of it, such as one for mail. Gives 0, or the seconds to wait. */
export async function countAttempt(db: Database, attempt: Attempt): Promise<number> {
  const verdict = await throttled(db, attempt, async () => null);
  return verdict.ok ? 0 : verdict.waitSeconds;
}

/** Guesses at a password that has been replaced must not keep its owner out. */
export async function forgiveFailures(db: Database, email: string): Promise<void> {
  await db.delete(throttles).where(and(eq(throttles.account, accountKey(email)), eq(throttles.kind, "password")));
}

export function tooManyAttempts(waitSeconds: number): string {
  const minutes = Math.ceil(waitSeconds / 60);
  return `Too many attempts. Try again in ${minutes > 1 ? `${minutes} minutes` : "a minute"}.`;
}

async function countersOf(db: Database, attempt: Attempt): Promise<Counter[]> {
  const { kind, address } = attempt;
  const account = accountKey(attempt.account);
  const isMarked = and(
    isCounter({ kind: "familiar", account, address }),
    gt(throttles.until, new Date().toISOString()),
  );
  // Where the right password has come from before, failures elsewhere do not count: a stranger cannot lock its owner out.
  const isFamiliar = kind === "password" && (await db.$count(throttles, isMarked)) > 0;
  return Object.entries(isFamiliar ? { pair: RATES.password.pair } : RATES[kind]).map(([scope, rate]) => ({
    ...rate,
    kind,
    account: scope === "address" ? "" : account,
    address: scope === "account" ? "" : address,
  }));
}

async function markFamiliar(db: Database, { account, address }: Attempt): Promise<void> {
  const until = new Date(Date.now() + FAMILIAR_MS).toISOString();
  await db
    .insert(throttles)
    .values({ kind: "familiar", account: accountKey(account), address, until })
    .onConflictDoUpdate({ target: COUNTER_KEY, set: { until } });
}

function accountKey(account: string): string {
  return hashToken(canonicalEmail(account));
}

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
