import { and, eq, isNull, lte, sql } from "drizzle-orm";
import { type Database, sqlState } from "@/db/client";
import { jobs } from "@/db/schema";
import type { Handler, Job, JobFailure } from "./job";

export const LEASE_SECONDS = 60;
const RENEW_SECONDS = 15;
const QUICK_ATTEMPTS = 60;
const FAILED_KEPT_SECONDS = 7 * 24 * 60 * 60;

/**
 * Runs the job of one kind that has been due for longest, and says whether to go on at once. No transaction is open
 * meanwhile: the job is leased, and the lease is renewed while it runs. If the server dies, the job soon falls due again.
 */
export async function runNextJob(db: Database, handler: Handler, now = new Date()): Promise<boolean> {
  const offset = now.getTime() - Date.now();
  const inSeconds = (seconds: number): string => new Date(Date.now() + offset + seconds * 1000).toISOString();
  const job = await claim(db, handler.name, inSeconds(0), inSeconds(LEASE_SECONDS));
  if (!job) return false;

  // A server that stalled past its lease must not overwrite what the next attempt has noted.
  const isLeased = and(eq(jobs.id, job.id), eq(jobs.attempts, job.attempts));
  const note = (values: Partial<Job>): Promise<unknown> => db.update(jobs).set(values).where(isLeased);
  let renewal: Promise<unknown> = Promise.resolve();
  const renew = (): Promise<unknown> => note({ dueAt: inSeconds(LEASE_SECONDS) });
  // A renewal that fails leaves time for the next ones.
  const timer = setInterval(() => (renewal = renewal.then(renew).catch(() => {})), RENEW_SECONDS * 1000).unref();
  const hasExpired = job.expiresAt !== null && job.expiresAt <= now.toISOString();
  const failure: JobFailure | undefined = hasExpired
    ? { reason: handler.whenExpired ?? "It could not be done in time.", isFinal: true }
    : await attempt(db, handler, job);
  clearInterval(timer);
  await renewal;

  const words = failure && (failure.said ? `${failure.reason} It said: “${failure.said}”` : failure.reason);
  // What kept it from being done in time says more than that its time ran out.
  const lastError = (hasExpired && job.lastError) || words || null;
  if (failure && (failure.isFinal || handler.everySeconds || job.attempts === 1 || job.attempts % 60 === 0)) {
    console.error(
      `The ${job.kind} ${job.id} ${failure.isFinal ? "was given up" : "will be tried again"}. ${failure.reason}`,
    );
  }
  if (failure?.isFinal) await note({ lastError, failedAt: inSeconds(0), payload: {} });
  else if (failure || handler.everySeconds)
    await note({ lastError, dueAt: inSeconds(handler.everySeconds ?? pauseAfter(job)) });
  else await db.delete(jobs).where(eq(jobs.id, job.id));
  return !failure || failure.isFinal;
}

/** A job that was given up stays for a week, so that staff can see why. So does one that expired with no handler. */
export async function sweepFailedJobs(db: Database, now = new Date()): Promise<void> {
  const weekAgo = new Date(now.getTime() - FAILED_KEPT_SECONDS * 1000).toISOString();
  await db.delete(jobs).where(sql`coalesce(${jobs.failedAt}, ${jobs.expiresAt}) <= ${weekAgo}`);
}

/** One statement, so that of several servers exactly one gets the job, through a pooler too. */
async function claim(db: Database, kind: string, now: string, leaseEnd: string): Promise<Job | undefined> {
  const next = db
    .select({ id: jobs.id })
    .from(jobs)
    .where(and(eq(jobs.kind, kind), isNull(jobs.failedAt), lte(jobs.dueAt, now)))
    .orderBy(jobs.dueAt, jobs.id)
    .limit(1)
    .for("update", { skipLocked: true });
  const [job] = await db
    .update(jobs)
    .set({ dueAt: leaseEnd, attempts: sql`${jobs.attempts} + 1` })
    .where(eq(jobs.id, next))
    .returning();
  return job;
}

async function attempt(db: Database, handler: Handler, job: Job): Promise<JobFailure | undefined> {
  try {
    return (await handler.run(db, job)) || undefined;
  } catch (error) {
    // An error's own words may quote the payload, so only its code is kept.
    return { reason: `It met an error (${sqlState(error) ?? (error as Error).name}).`, isFinal: false };
  }
}

/** In seconds. What has failed for an hour is seldom mended within a minute. */
function pauseAfter({ attempts }: Job): number {
  return attempts < QUICK_ATTEMPTS ? Math.min(2 ** (attempts - 1), 60) : 600;
}
