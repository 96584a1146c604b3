import { importJobs } from "@/db/schema";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import type { Actor } from "@/lib/rows/actor";
import { type LinksFile, passwordLinksFile } from "../password-links";
import { isOwnJob, loadJob } from "./load";

/** Password links for the people whom a job added. */
export async function linksForAdded(actor: Actor, id: string): Promise<LinksFile | Refusal> {
  const loaded = await loadJob(actor, id);
  if (!loaded.ok) return loaded;
  if (loaded.job.phase !== "done") return refusal("stale", "This import has added nobody yet.");
  const [job] = await actor.db.select({ added: importJobs.added }).from(importJobs).where(isOwnJob(actor, id));
  return passwordLinksFile(actor, job?.added ?? []);
}
