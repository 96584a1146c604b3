import { and, eq, lte, or, type SQL, sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { throttles } from "@/db/schema";

/** So many uses pass at once, and after them one in every so many seconds. */
export interface Rate {
  burst: number;
  seconds: number;
}

/** A rate, and whose uses count against it. An account or address that is left out stands for all of them. */
export interface Counter extends Rate {
  kind: string;
  account?: string;
  address?: string;
}

export const COUNTER_KEY = [throttles.account, throttles.address, throttles.kind];

/** The rule of every limit: a use adds `seconds` to a debt that time pays off, and the debt may reach one burst. */
export function secondsToWait({ burst, seconds }: Rate, debtMs: number): number {
  // The millionth is for rounding, which would otherwise refuse the last use of a burst.
  return Math.max(0, Math.ceil(debtMs / 1000 - (burst - 1) * seconds - 1e-6));
}

/** Counts one use. Gives 0, or the seconds to wait. */
export async function limit(db: Database, counter: Counter): Promise<number> {
  return (await spend(db, counter)) > 0 ? 0 : Math.max(1, await longestWait(db, [counter]));
}

/** Counts uses if any is left, and gives how many were left. It is exact across servers, and a rollback undoes it. */
export async function spend(db: Database, counter: Counter, uses = 1, now = Date.now()): Promise<number> {
  const { kind, account = "", address = "", burst, seconds } = counter;
  const after = (passed: number): string => new Date(now + passed * 1000).toISOString();
  const [spent] = await db
    .insert(throttles)
    .values({ kind, account, address, until: after(uses * seconds) })
    .onConflictDoUpdate({
      target: COUNTER_KEY,
      set: { until: sql`greatest(${throttles.until}, ${after(0)}) + make_interval(secs => ${uses * seconds}::float8)` },
      // The extra tenth is for rounding, and for uses that reach the database out of order.
      setWhere: lte(throttles.until, after((burst - 1) * seconds + 0.1)),
    })
    .returning();
  return spent ? Math.max(1, burst + uses - Math.round((Date.parse(spent.until) - now) / 1000 / seconds)) : 0;
}

/** The seconds until each of these counters, which share a kind, has a use left. It counts nothing. */
export async function longestWait(db: Database, counters: readonly Counter[]): Promise<number> {
  const stored = await db
    .select()
    .from(throttles)
    .where(or(...counters.map(isCounter)));
  const waits = counters.map(({ account = "", address = "", ...rate }) => {
    const row = stored.find((each) => each.account === account && each.address === address);
    return row ? secondsToWait(rate, Date.parse(row.until) - Date.now()) : 0;
  });
  return Math.max(...waits);
}

export function isCounter({ kind, account = "", address = "" }: Omit<Counter, keyof Rate>): SQL | undefined {
  return and(eq(throttles.account, account), eq(throttles.address, address), eq(throttles.kind, kind));
}

/** Deletes the counters that have run out. It waits for no row, so it cannot deadlock with whoever is counting. */
export async function forgetPaid(db: Database): Promise<void> {
  await db.execute(sql`
    delete from throttles where (account, address, kind) in (
      select account, address, kind from throttles where until <= ${new Date().toISOString()} for update skip locked)`);
}
