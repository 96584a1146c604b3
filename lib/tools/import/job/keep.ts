import { and, desc, eq, inArray, lte, not, sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { importJobs } from "@/db/schema";
import { takeLock } from "@/lib/platform/locks";
import { IS_LOCKED } from "./lock";

export const JOBS_PER_PERSON = 5;
const KEPT_MILLISECONDS = 24 * 60 * 60 * 1000;
const MAX_STORED_BYTES = 1024 * 1024 * 1024;

export function nextExpiry(): string {
  return new Date(Date.now() + KEPT_MILLISECONDS).toISOString();
}

export async function sweepJobs(db: Database, now = new Date().toISOString()): Promise<void> {
  await db.delete(importJobs).where(and(lte(importJobs.expiresAt, now), not(IS_LOCKED)));
}

/** Drops what has expired and this person's oldest jobs, and says whether one more fits. Run it in a transaction. */
export async function makeRoom(tx: Database, person: string, size: number, room = MAX_STORED_BYTES): Promise<boolean> {
  await takeLock(tx, "import-room");
  await sweepJobs(tx);
  const oldest = tx
    .select({ id: importJobs.id })
    .from(importJobs)
    .where(eq(importJobs.person, person))
    .orderBy(desc(importJobs.id))
    .offset(JOBS_PER_PERSON - 1);
  await tx.delete(importJobs).where(and(inArray(importJobs.id, oldest), not(IS_LOCKED)));

  const sizes = [importJobs.file, importJobs.refused, importJobs.outline, importJobs.summary].map(
    (column) => sql`coalesce(pg_column_size(${column}), 0)`,
  );
  const used = sql`coalesce(sum(${sql.join(sizes, sql` + `)}), 0)`.mapWith(Number);
  const [all] = await tx.select({ used }).from(importJobs);
  return (all?.used ?? 0) + size <= room;
}
