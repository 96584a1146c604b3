import { type Database, sqlState } from "@/db/client";
import { outbox } from "@/db/schema";
import { sweepFailedJobs } from "@/lib/platform/jobs/run-next";
import { sweepFiles } from "@/lib/rows/files/sweep";
import { sweepIdempotencyKeys } from "@/lib/rows/idempotency/once";
import { sweepJobs } from "@/lib/tools/import/job/keep";
const PAUSE_MS = 10 * 60 * 1000;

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
