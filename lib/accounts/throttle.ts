import { and, eq, gt } from "drizzle-orm";
import type { Database } from "@/db/client";
import { throttles } from "@/db/schema";
import { canonicalEmail } from "@/lib/model/resources/email";
import { takeLock } from "@/lib/platform/locks";
import {
  type Counter,
  COUNTER_KEY,
  isCounter,
  longestWait,
  type Rate,
  spend,
} from "@/lib/platform/rate-limit/counters";
import { hashToken } from "@/lib/platform/token";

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
