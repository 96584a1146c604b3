import type { SQL } from "drizzle-orm";
import type { Database } from "@/db/client";
import { importJobs } from "@/db/schema";
import type { Progress } from "./job";

const PAUSE_MILLISECONDS = 250;

/** Runs work, and writes what it reports on the pool, since nobody can see into a job's transaction. */
export async function withProgress<Result>(
  pool: Database,
  job: SQL,
  work: (report: (progress: Progress) => void) => Promise<Result>,
): Promise<Result> {
  let unwritten: Progress | undefined;
  let isWriting = false;
  const timer = setInterval(async () => {
    if (isWriting || !unwritten) return;
    const written = pool.update(importJobs).set({ progress: unwritten }).where(job);
    [isWriting, unwritten] = [true, undefined];
    // A bar that lags is no reason to give up an import.
    await written.catch(() => undefined);
    isWriting = false;
  }, PAUSE_MILLISECONDS);
  try {
    return await work((progress) => (unwritten = progress));
  } finally {
    clearInterval(timer);
  }
}
