import { createHash } from "node:crypto";
import { and, desc, eq, getTableColumns, gt, not, type SQL, sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { importJobs } from "@/db/schema";
import { type Access, personId } from "@/lib/access/access";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { isId } from "@/lib/model/resources/value";
import type { Actor } from "@/lib/rows/actor";
import { type LinksFile, passwordLinksFile } from "../password-links";
import { withProjectColumns } from "../project-columns";
import { type Destination, findDestination } from "./destination";
import type { Job, JobStatus, Phase, Progress } from "./job";
import { IS_LOCKED } from "./keep";

export const NO_SUCH_JOB = "This import is no longer here. An import is kept for a day.";
export const MOVED_ON =
  "This import was continued elsewhere, perhaps in another tab. The page now shows its current step.";

export interface Loaded {
  ok: true;
  job: Job;
  destination: Destination;
}

export type ListedJob = Pick<Job, "id" | "fileName" | "createdAt" | "phase">;

const { file, refused, added, person, expiresAt, state, ...SHOWN } = getTableColumns(importJobs);

/** The jobs that this actor can reach: their own, while they are kept. */
export function isOwnJob({ access }: Actor, id?: string): SQL {
  const self = access.viewing ? null : personId(access);
  if (!self || (id !== undefined && !isId(id))) return sql`false`;
  const isKept = gt(importJobs.expiresAt, new Date().toISOString());
  return sql`${and(eq(importJobs.person, self), isKept, id === undefined ? undefined : eq(importJobs.id, id))}`;
}

export async function loadJob(actor: Actor, id: string): Promise<Loaded | Refusal> {
  for (;;) {
    const status = await loadStatus(actor, id);
    const [stored] = await actor.db.select(SHOWN).from(importJobs).where(isOwnJob(actor, id));
    if (!status || !stored) return refusal("not-found", NO_SUCH_JOB);
    if (stored.version !== status.version) continue;
    const destination = await findDestination(actor, stored.resource, stored.project);
    if (!destination.ok) return destination;
    const job = withCurrentPreview(actor, { ...stored, ...status } as Job);
    if (destination.project) return { ok: true, job, destination };
    const names = job.outline.sheets.flatMap(({ columns, matches }) => [
      ...columns.map(({ name }) => name),
      ...matches.filter((key) => key !== null),
    ]);
    const resource = await withProjectColumns(actor, destination.resource, names);
    return { ok: true, job, destination: { ...destination, resource } };
  }
}

/** A preview holds values that its maker could see then, so it lasts only while their access stays as it was. */
function withCurrentPreview({ access }: Actor, job: Job): Job {
  if (job.phase === "done" || !job.summary || job.summary.basis === basisOf(access)) return job;
  if (job.phase !== "previewed") return { ...job, summary: null };
  const failure = "Your access or the workspace’s set-up has changed since the preview. Preview again.";
  return { ...job, phase: "uploaded", summary: null, failure };
}

export async function loadStatus(actor: Actor, id: string): Promise<JobStatus | null> {
  let stored = await readState(actor.db, isOwnJob(actor, id));
  while (stored) {
    const { state, version, isLocked } = stored;
    const status = (phase: Phase): JobStatus => ({ phase, version, progress: stored?.progress as Progress | null });
    if (isLocked || (state !== "previewing" && state !== "importing")) return status(state);
    // It may have committed between the reading of its row and of its lock. If so, a second look shows it.
    stored = await readState(actor.db, isOwnJob(actor, id));
    if (stored?.state === state && stored.version === version) {
      return status(state === "importing" ? "interrupted" : "uploaded");
    }
  }
  return null;
}

type State = Pick<typeof importJobs.$inferSelect, "state" | "version" | "progress"> & { isLocked: boolean };

async function readState(db: Database, where: SQL): Promise<State | undefined> {
  const { state, version, progress } = importJobs;
  const [found] = await db.select({ state, version, progress, isLocked: IS_LOCKED }).from(importJobs).where(where);
  return found;
}

/** Newest first. It is how someone who closed the tab finds out what became of an import. */
export async function listJobs(actor: Actor, resource: string): Promise<ListedJob[]> {
  const { id, fileName, createdAt } = importJobs;
  const jobs = await actor.db
    .select({ id, fileName, createdAt })
    .from(importJobs)
    .where(and(isOwnJob(actor), eq(importJobs.resource, resource)))
    .orderBy(desc(id));
  const statuses = await Promise.all(jobs.map((job) => loadStatus(actor, job.id)));
  return jobs.flatMap((job, index) => (statuses[index] ? { ...job, phase: statuses[index].phase } : []));
}

/** It changes with anything that decides what this person may see, other than the rows themselves. */
export function basisOf({ policy, person, holdings, assignments, shares }: Access): string {
  const sorted = (items: readonly unknown[]): string[] => items.map((item) => JSON.stringify(item)).sort();
  const held = [assignments, shares, holdings.overrides, holdings.projects, policy.types, [...policy.roles.values()]];
  return createHash("sha256")
    .update(JSON.stringify([person?.version, held.map(sorted)]))
    .digest("base64url");
}

/** Forgets a job and its file. One that is running is left alone. */
export async function discardJob(actor: Actor, id: string): Promise<void> {
  await actor.db.delete(importJobs).where(and(isOwnJob(actor, id), not(IS_LOCKED)));
}

/** Password links for the people whom a job added. */
export async function linksForAdded(actor: Actor, id: string): Promise<LinksFile | Refusal> {
  const loaded = await loadJob(actor, id);
  if (!loaded.ok) return loaded;
  if (loaded.job.phase !== "done") return refusal("stale", "This import has added nobody yet.");
  const [job] = await actor.db.select({ added: importJobs.added }).from(importJobs).where(isOwnJob(actor, id));
  return passwordLinksFile(actor, job?.added ?? []);
}
