import { sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { config } from "@/lib/config";

const KIND = "visitor writes";

/**
 * Counts one row that a visitor tries to add, on top of the request that carries it. Gives 0, or the seconds to wait.
 * A write can afford a query, so this count is exact across servers.
 */
export async function limitVisitorWrite(db: Database, address: string): Promise<number> {
  const cost = sql`make_interval(secs => ${60 / config().visitorWriteLimit}::float8)`;
  // The small allowance is for rounding, which would otherwise refuse the last row of a burst.
  const excess = sql`greatest(throttles.until, now()) + ${cost} - now() - interval '60.1 seconds'`;
  const taken = await db.execute(sql`
    insert into throttles (account, address, kind, until) values ('', ${address}, ${KIND}, now() + ${cost})
    on conflict (account, address, kind) do update set until = greatest(throttles.until, now()) + ${cost}
    where ${excess} <= interval '0' returning 1`);
  if (taken.length > 0) return 0;
  const [debt] = await db.execute<{ wait: number }>(sql`
    select ceil(extract(epoch from ${excess}) + 0.1)::int as wait
    from throttles where account = '' and address = ${address} and kind = ${KIND}`);
  return Math.max(1, debt?.wait ?? 0);
}
