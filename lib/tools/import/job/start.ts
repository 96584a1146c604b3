import { and, eq, sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { importJobs } from "@/db/schema";
import { withLongTimeout } from "@/db/time-limit";
import { transact } from "@/db/transaction";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { tryLock } from "@/lib/platform/locks";
import type { Actor } from "@/lib/rows/actor";
import type { Job, Phase } from "./job";
import { nextExpiry } from "./keep";
import { loadJob, MOVED_ON } from "./load";
import { NO_TURN, takeTurn } from "./lock";
import { withProgress } from "./progress";
import type { Task } from "./task";
import { type Ending, failed, work } from "./work";

/** `ended` never rejects, and nobody needs to wait for it. */
export type Started = { ok: true; ended: Promise<void> } | Refusal;

const STARTS_FROM: Record<Task["kind"], Phase[]> = {
  preview: ["uploaded", "previewed", "interrupted"],
  import: ["previewed", "interrupted"],
};

/** Answers as soon as the task is under way. It then runs to its end, whatever becomes of the request. */
export async function startJob(actor: Actor, id: string, version: number, task: Task): Promise<Started> {
  const loaded = await loadJob(actor, id);
  if (!loaded.ok) return loaded;
  const { job, destination } = loaded;
  if (job.version !== version || !STARTS_FROM[task.kind].includes(job.phase)) return refusal("stale", MOVED_ON);

  return new Promise((resolve, reject) => {
    let isUnderWay = false;
    const run = async (tx: Database): Promise<Refusal | undefined> => {
      const refused = (await takeLocks(tx, id, destination.person)) ?? (await claim(actor.db, job, task));
      if (refused) return refused;
      isUnderWay = true;
      resolve({ ok: true, ended });
      await finish(tx, actor, { ...job, version: version + 1 }, task);
    };
    const ended: Promise<void> = withLongTimeout(() => transact(actor.db, run)).then(
      (refused) => refused && resolve(refused),
      (error: unknown) => (isUnderWay ? console.error("An import was interrupted.", error) : reject(error)),
    );
  });
}

async function takeLocks(tx: Database, id: string, person: string): Promise<Refusal | undefined> {
  if (!(await tryLock(tx, "import-job", id))) return refusal("stale", MOVED_ON);
  // One person must not take every turn.
  if (!(await tryLock(tx, "importer", person))) {
    return refusal("throttled", "Another of your imports is running. Try again when it has finished.");
  }
  return (await takeTurn(tx)) ? undefined : refusal("throttled", NO_TURN);
}

/** On the pool, so that others see it at once. The lock is held already, so a started job without one is interrupted. */
async function claim(pool: Database, job: Job, task: Task): Promise<Refusal | undefined> {
  const begun =
    task.kind === "preview"
      ? ({ state: "previewing", choices: task.choices, summary: null, refused: null } as const)
      : ({ state: "importing", terms: task.terms } as const);
  const claimed = await pool
    .update(importJobs)
    .set({ ...begun, version: job.version + 1, progress: null, failure: null, expiresAt: nextExpiry() })
    .where(and(eq(importJobs.id, job.id), eq(importJobs.version, job.version)))
    .returning({ id: importJobs.id });
  return claimed.length > 0 ? undefined : refusal("stale", MOVED_ON);
}

/** The job's new state commits with its rows, so the one is never stored without the other. */
async function finish(tx: Database, actor: Actor, job: Job, task: Task): Promise<void> {
  const isThisRun = sql`${and(eq(importJobs.id, job.id), eq(importJobs.version, job.version))}`;
  const ending = await withProgress(actor.db, isThisRun, (report) =>
    transact(tx, (db) => work({ ...actor, db }, job, task, report)),
  ).catch((error: unknown): Ending => {
    console.error("An import failed.", error);
    return failed(task, "Something went wrong on the server, and nothing was imported. Its log says what.");
  });
  const ended = await tx
    .update(importJobs)
    .set({ ...ending, version: job.version + 1, progress: null, expiresAt: nextExpiry() })
    .where(isThisRun)
    .returning({ id: importJobs.id });
  if (ended.length === 0) throw new Error("Its job was deleted while it ran.");
}
