import { sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { lockStatement } from "@/lib/platform/locks";
import { START } from "./digest";

// Every write waits for this, so it is one message to the database, which runs as one transaction. It need not reach
// the disk: after a crash, the next write does it again. `extend` in digest.ts makes the same hash, to verify it.
const EXTEND = sql.raw(`
  select set_config('synchronous_commit', 'off', true);
  ${lockStatement("audit")};
  with recursive waiting as (
    select id, digest, cardinality(entries) as size, row_number() over (order by id) as turn
    from audit_links where position is null),
  chain (turn, id, position, hash) as (
    select 0::bigint, null::uuid, coalesce(max(position), ${START.position}), coalesce(max(hash), '${START.hash}') from audit_head
    union all
    select waiting.turn, waiting.id, position + size,
      encode(sha256(convert_to(hash || ':' || position + size || ':' || digest, 'UTF8')), 'hex')
    from chain join waiting on waiting.turn = chain.turn + 1),
  links as (
    update audit_links set position = chain.position, hash = chain.hash
    from chain where audit_links.id = chain.id and audit_links.position is null)
  insert into audit_head (position, hash) select position, hash from chain where turn > 0 order by turn desc limit 1
  on conflict (id) do update set position = excluded.position, hash = excluded.hash`);

/**
 * Puts every committed link that has no place yet at the end of the chain, also those that a crash left behind. The
 * lock is held for this short transaction alone, so no writer waits for another's work.
 */
export async function extendChain(pool: Database): Promise<void> {
  await pool.execute(EXTEND);
}
