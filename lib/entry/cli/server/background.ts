import { connect, type Database } from "@/db/client";
import { repeat } from "@/lib/base/repeat";
import { startWorker } from "@/lib/platform/jobs/worker";
import { serverLimits } from "@/lib/platform/rate-limit/limits";
import { syncCounters } from "@/lib/platform/rate-limit/sync-counters";
import { jobHandlers } from "./job-handlers";

/** Starts all that a server does between requests, and gives the function that stops it. */
export function startBackground(db: Database, databaseUrl: string): () => Promise<unknown> {
  const stopWorker = startWorker(db, jobHandlers());
  // The counters have a connection of their own, since a flood of requests is when a pool has none to spare.
  const own = connect(databaseUrl, { max: 1, timeLimit: 2 });
  // With the database away each server still holds its own count, and the requests report the outage.
  const stopSyncing = repeat(1000, () => syncCounters(own.db, serverLimits()));
  return () => Promise.all([stopWorker(), stopSyncing(), own.close()]);
}
