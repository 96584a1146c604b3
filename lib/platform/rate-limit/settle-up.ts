import { setTimeout as sleep } from "node:timers/promises";
import { sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { forgetPaid } from "./forget-paid";
import type { RateLimit } from "./rate-limit";

const PAUSE_MS = 1000;
const ROUNDS_BETWEEN_SWEEPS = 60;
const MAX_DEBTORS = 10_000;
const KIND = "requests";

/** Shares this server's counts with the others once a second, until the function that it gives is called. */
export function keepSettlingUp(db: Database, limits: ReadonlyMap<string, RateLimit>): () => void {
  const stopped = new AbortController();
  void (async () => {
    for (let round = 1; await sleep(PAUSE_MS, true, { signal: stopped.signal }).catch(() => false); round++) {
      // With the database away each server still holds its own count, and the requests report the outage.
      await settleUp(db, limits).catch(() => {});
      if (round % ROUNDS_BETWEEN_SWEEPS === 0) await forgetPaid(db).catch(() => {});
    }
  })();
  return () => stopped.abort();
}

/** Adds what callers have spent here to their debts in the database, and learns what they owe in all. */
export async function settleUp(db: Database, limits: ReadonlyMap<string, RateLimit>): Promise<void> {
  const spent = [...limits].flatMap(([name, limit]) =>
    [...limit.handOver()].map(([caller, ms]) => ({ name, caller, ms })),
  );
  if (spent.length > 0) {
    // It was spent over the past second. The order keeps two servers from locking rows against each other.
    const began = sql`(now() - interval '1 second')`;
    await db.execute(sql`
      insert into throttles (account, address, kind, until)
      select name, caller, ${KIND}, ${began} + ms * interval '1 millisecond'
      from jsonb_to_recordset(${JSON.stringify(spent)}::text::jsonb) as spent (name text, caller text, ms float8)
      order by name, caller
      on conflict (account, address, kind) do update
      set until = greatest(throttles.until, ${began}) + (excluded.until - ${began})`);
  }
  const debts = await db.execute<{ name: string; caller: string; ms: number }>(sql`
    select account as name, address as caller, extract(epoch from until - now())::float8 * 1000 as ms
    from throttles where kind = ${KIND} and until > now() order by until desc limit ${MAX_DEBTORS}`);
  for (const { name, caller, ms } of debts) limits.get(name)?.learn(caller, ms);
}
