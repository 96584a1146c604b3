import type { SQL } from "drizzle-orm";
import type { Database } from "@/db/client";
import { importJobs } from "@/db/schema";
import { repeat } from "@/lib/base/repeat";
import type { Progress } from "./job";

const PAUSE_MILLISECONDS = 250;

/** Runs work, and writes what it reports on the pool, since nobody can see into a job's transaction. */
export function withProgress<Result>(
  pool: Database,
  job: SQL,
  work: (report: (progress: Progress) => void) => Promise<Result>,
): Promise<Result> {
  let unwritten: Progress | undefined;
  // A bar that lags is no reason to give up an import, so a write may fail.
  const stop = repeat(PAUSE_MILLISECONDS, async () => {
    const progress = unwritten;
    unwritten = undefined;
    if (progress) await pool.update(importJobs).set({ progress }).where(job);
  });
  return work((progress) => (unwritten = progress)).finally(stop);
}
