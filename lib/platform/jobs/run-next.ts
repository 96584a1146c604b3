import { and, eq, isNull, lte, sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import type { outbox } from "@/db/schema";

export const LEASE_SECONDS = 60;
const RENEW_SECONDS = 15;
const QUICK_ATTEMPTS = 60;
const FAILED_KEPT_SECONDS = 7 * 24 * 60 * 60;

/** A table with `jobColumns`. */
type JobTable = typeof outbox;
type Job = JobTable["$inferSelect"];

export interface JobFailure {
  error: string;
  /** Trying again would not help. */
  isFinal: boolean;
  /** Columns to overwrite if it is final, such as a secret that is no longer needed. */
  erase?: Partial<Job>;
}

/**
 * Runs the job that has been due for longest, and says whether to go on at once. No transaction is open meanwhile:
 * the job is leased, and the lease is renewed for as long as it runs. If the server dies, the job soon falls due again.
 */
export async function runNextJob(
  db: Database,
  table: JobTable,
  run: (job: Job) => Promise<JobFailure | undefined>,
  now = new Date(),
): Promise<boolean> {
  const offset = now.getTime() - Date.now();
  const inSeconds = (seconds: number): string => new Date(Date.now() + offset + seconds * 1000).toISOString();
  const job = await claim(db, table, inSeconds(0), inSeconds(LEASE_SECONDS));
  if (!job) return false;

  // A server that stalled past its lease must not overwrite what the next attempt has noted.
  const isLeased = and(eq(table.id, job.id), eq(table.attempts, job.attempts));
  let renewal: Promise<unknown> = Promise.resolve();
  const renew = (): Promise<unknown> =>
    db
      .update(table)
      .set({ dueAt: inSeconds(LEASE_SECONDS) })
      .where(isLeased);
  // A renewal that fails leaves time for the next ones.
  const timer = setInterval(() => (renewal = renewal.then(renew).catch(() => {})), RENEW_SECONDS * 1000).unref();
  const failure = await run(job).finally(() => {
    clearInterval(timer);
    return renewal;
  });

  if (!failure) {
    await db.delete(table).where(eq(table.id, job.id));
    return true;
  }
  const fate = failure.isFinal ? { ...failure.erase, failedAt: inSeconds(0) } : { dueAt: inSeconds(pauseAfter(job)) };
  await db
    .update(table)
    .set({ ...fate, lastError: failure.error })
    .where(isLeased);
  return failure.isFinal;
}

/** A job that was given up stays for a week, so that staff can see why. */
export async function sweepFailedJobs(db: Database, table: JobTable, now = new Date()): Promise<void> {
  await db.delete(table).where(lte(table.failedAt, new Date(now.getTime() - FAILED_KEPT_SECONDS * 1000).toISOString()));
}

/** One statement, so that of several servers exactly one gets the job, through a pooler too. */
async function claim(db: Database, table: JobTable, now: string, leaseEnd: string): Promise<Job | undefined> {
  const next = db
    .select({ id: table.id })
    .from(table)
    .where(and(isNull(table.failedAt), lte(table.dueAt, now)))
    .orderBy(table.dueAt, table.id)
    .limit(1)
    .for("update", { skipLocked: true });
  const [job] = await db
    .update(table)
    .set({ dueAt: leaseEnd, attempts: sql`${table.attempts} + 1` })
    .where(eq(table.id, next))
    .returning();
  return job;
}

/** In seconds. What has failed for an hour is seldom mended within a minute. */
function pauseAfter({ attempts }: Job): number {
  return attempts < QUICK_ATTEMPTS ? Math.min(2 ** (attempts - 1), 60) : 600;
}
