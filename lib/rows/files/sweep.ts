import { sql } from "drizzle-orm";
import { type Database, sqlState } from "@/db/client";
import { outbox } from "@/db/schema";
import { sweepFailedJobs } from "@/lib/platform/jobs/run-next";
import { sweepJobs } from "@/lib/tools/import/job/keep";
import { sweepIdempotencyKeys } from "../idempotency/once";

const PAUSE_MS = 10 * 60 * 1000;
/** Few enough for one quick statement, whatever their size. */
const AT_ONCE = 20;

/** Erases some files that have expired, and says whether there may be more. One that is being attached is left. */
export async function sweepFiles(db: Database, now: string): Promise<boolean> {
  const erased = await db.execute(sql`delete from files where id = any(array(
    select id from files where expires_at <= ${now}::text::timestamptz limit ${AT_ONCE} for update skip locked
  )) returning id`);
  return erased.length === AT_ONCE;
}

/** Sweeps now and then, until the function that it gives is called. */
export function startSweeper(db: Database): () => void {
  let isStopped = false;
  async function sweep(): Promise<void> {
    try {
      while (!isStopped && (await sweepFiles(db, new Date().toISOString())));
      if (!isStopped) await sweepJobs(db);
      if (!isStopped) await sweepIdempotencyKeys(db);
      if (!isStopped) await sweepFailedJobs(db, outbox);
    } catch (error) {
      if (!isStopped) console.error(`Expired files could not be erased (${sqlState(error) ?? "no code"}).`);
    }
  }
  const timer = setInterval(() => void sweep(), PAUSE_MS);
  void sweep();
  return () => {
    isStopped = true;
    clearInterval(timer);
  };
}
