import { sql } from "drizzle-orm";
import type { Database } from "@/db/client";

/** So many pass at once, and after them one in every so many seconds. */
interface Allowance {
  kind: string;
  account?: string;
  address?: string;
  burst: number;
  seconds: number;
}

/** Counts one use, exactly across servers. Gives 0, or the seconds to wait. A rollback gives the use back. */
export async function spendAllowance(
  db: Database,
  { kind, account = "", address = "", burst, seconds }: Allowance,
): Promise<number> {
  const cost = sql`make_interval(secs => ${seconds}::float8)`;
  // The extra tenth is for rounding, which would otherwise refuse the last of a burst.
  const excess = sql`greatest(throttles.until, now()) + ${cost} - now() - make_interval(secs => ${burst * seconds + 0.1}::float8)`;
  const taken = await db.execute(sql`
    insert into throttles (account, address, kind, until) values (${account}, ${address}, ${kind}, now() + ${cost})
    on conflict (account, address, kind) do update set until = greatest(throttles.until, now()) + ${cost}
    where ${excess} <= interval '0' returning 1`);
  if (taken.length > 0) return 0;
  const [debt] = await db.execute<{ wait: number }>(sql`
    select ceil(extract(epoch from ${excess}) + 0.1)::int as wait
    from throttles where account = ${account} and address = ${address} and kind = ${kind}`);
  return Math.max(1, debt?.wait ?? 0);
}
