import { sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import type { RateLimit } from "./rate-limit";

const MAX_DEBTORS = 10_000;
const KIND = "requests";

/** Adds what callers have spent here to their debts in the database, and learns what they owe in all. */
export async function syncCounters(db: Database, limits: ReadonlyMap<string, RateLimit>): Promise<void> {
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
