import { and, eq, gt, inArray, sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { throttles } from "@/db/schema";
import { canonicalEmail } from "@/lib/model/resources/email";
import { takeLock } from "@/lib/platform/locks";
import { forgetPaid } from "@/lib/platform/rate-limit/forget-paid";
import { hashToken } from "@/lib/platform/token";

/** So many failures pass at once, and after them one in every so many seconds. */
interface Pace {
  burst: number;
  seconds: number;
}

type Scope = "pair" | "account" | "address";

const PACES = {
  password: {
    pair: { burst: 10, seconds: 60 },
    account: { burst: 30, seconds: 40 },
    address: { burst: 100, seconds: 6 },
  },
  // Six digits are soon guessed, and whoever gets this far has the password: no address is spared.
  code: { account: { burst: 10, seconds: 600 } },
  mail: { account: { burst: 5, seconds: 600 }, address: { burst: 50, seconds: 60 } },
} satisfies Record<string, Partial<Record<Scope, Pace>>>;

const FAMILIAR = "familiar";
const FAMILIAR_MS = 90 * 24 * 60 * 60 * 1000;

export interface Attempt {
  kind: keyof typeof PACES;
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
  const { waitSeconds } = await standing(db, attempt);
  if (waitSeconds > 0) return { ok: false, waitSeconds };
  const value = await check();
  const late = await settle(db, attempt, value !== null);
  return late > 0 || value === null ? { ok: false, waitSeconds: late } : { ok: true, value };
}

/** For a request that counts whatever comes of it, such as one for mail. Gives 0, or the seconds to wait. */
export function countAttempt(db: Database, attempt: Attempt): Promise<number> {
  return settle(db, attempt, false);
}

/** Guesses at a password that has been replaced must not keep its owner out. */
export async function forgiveFailures(db: Database, email: string): Promise<void> {
  await db.delete(throttles).where(and(eq(throttles.account, accountKey(email)), eq(throttles.kind, "password")));
}

export function tooManyAttempts(waitSeconds: number): string {
  const minutes = Math.ceil(waitSeconds / 60);
  return `Too many attempts. Try again in ${minutes > 1 ? `${minutes} minutes` : "a minute"}.`;
}

type Count = typeof throttles.$inferSelect;

function settle(db: Database, attempt: Attempt, isRight: boolean): Promise<number> {
  const { kind, address } = attempt;
  const account = accountKey(attempt.account);
  return db.transaction(async (tx) => {
    // One lock for all: it is held for three short queries, and a hash takes far longer.
    await takeLock(tx, "throttles");
    const { waitSeconds, afterFailure } = await standing(tx, attempt);
    if (waitSeconds > 0 || (isRight && kind !== "password")) return waitSeconds;

    const familiar = { account, address, kind: FAMILIAR, until: new Date(Date.now() + FAMILIAR_MS).toISOString() };
    const target = [throttles.account, throttles.address, throttles.kind];
    await forgetPaid(tx);
    await tx
      .insert(throttles)
      .values(isRight ? [familiar] : afterFailure)
      .onConflictDoUpdate({ target, set: { until: sql`excluded.until` } });
    return 0;
  });
}

async function standing(db: Database, attempt: Attempt): Promise<{ waitSeconds: number; afterFailure: Count[] }> {
  const { kind, address } = attempt;
  const account = accountKey(attempt.account);
  const now = Date.now();
  const counts = await db
    .select()
    .from(throttles)
    .where(
      and(
        inArray(throttles.account, [account, ""]),
        inArray(throttles.address, [address, ""]),
        gt(throttles.until, new Date(now).toISOString()),
      ),
    );
  // Where the right password has come from before, failures elsewhere do not count: a stranger cannot lock its owner out.
  const isFamiliar = kind === "password" && counts.some((count) => count.kind === FAMILIAR);
  const paces: Partial<Record<Scope, Pace>> = isFamiliar ? { pair: PACES.password.pair } : PACES[kind];

  const debts = Object.entries(paces).map(([scope, { burst, seconds }]) => {
    const key = { kind, account: scope === "address" ? "" : account, address: scope === "account" ? "" : address };
    const count = counts.find((one) => one.kind === kind && one.account === key.account && one.address === key.address);
    const until = (count ? Date.parse(count.until) : now) + seconds * 1000;
    return { wait: (until - now) / 1000 - burst * seconds, count: { ...key, until: new Date(until).toISOString() } };
  });
  return {
    waitSeconds: Math.ceil(Math.max(0, ...debts.map(({ wait }) => wait))),
    afterFailure: debts.map(({ count }) => count),
  };
}

function accountKey(account: string): string {
  return hashToken(canonicalEmail(account));
}
