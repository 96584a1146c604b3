import { sql } from "drizzle-orm";
import type { Database } from "@/db/client";

/** Few enough for one quick statement, whatever their size. */
const AT_ONCE = 20;

/** Erases some files that have expired, and says whether there may be more. One that is being attached is left. */
export async function sweepFiles(db: Database, now: string): Promise<boolean> {
  const erased = await db.execute(sql`delete from files where id = any(array(
    select id from files where expires_at <= ${now}::text::timestamptz limit ${AT_ONCE} for update skip locked
  )) returning id`);
  return erased.length === AT_ONCE;
}
