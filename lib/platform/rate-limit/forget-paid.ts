import { sql } from "drizzle-orm";
import type { Database } from "@/db/client";

/** Deletes the counts that have run out. It waits for no row, so it cannot deadlock with whoever is counting. */
export async function forgetPaid(db: Database): Promise<void> {
  await db.execute(sql`
    delete from throttles where (account, address, kind) in (
      select account, address, kind from throttles where until <= ${new Date().toISOString()} for update skip locked)`);
}
