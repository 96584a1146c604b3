import { and, not } from "drizzle-orm";
import { importJobs } from "@/db/schema";
import type { Actor } from "@/lib/rows/actor";
import { isOwnJob } from "./load";
import { IS_LOCKED } from "./lock";

/** Forgets a job and its file. One that is running is left alone. */
export async function discardJob(actor: Actor, id: string): Promise<void> {
  await actor.db.delete(importJobs).where(and(isOwnJob(actor, id), not(IS_LOCKED)));
}
