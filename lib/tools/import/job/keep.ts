import { and, desc, eq, inArray, lte, not, sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { importJobs } from "@/db/schema";
import { isLocked, takeLock, tryLock } from "@/lib/platform/locks";

/** Each takes two of a server's ten connections, and may hold 200,000 rows in memory. */
const MAX_RUNNING = 3;

export const NO_TURN = "Several other imports are running. Try again when one of them has finished.";

/**
 * A job runs exactly as long as a transaction holds its lock. PostgreSQL lets go when that commits, rolls back or
 * loses its server, so no timer is needed, and a pooler makes no difference.
 */
export const IS_LOCKED = isLocked("import-job", importJobs.id);

export const JOBS_PER_PERSON = 5;
const KEPT_MILLISECONDS = 24 * 60 * 60 * 1000;
const MAX_STORED_BYTES = 1024 * 1024 * 1024;

/** False if as many files are being worked on as may be, on all servers together. */
export async function takeTurn(tx: Database): Promise<boolean> {
  for (let turn = 0; turn < MAX_RUNNING; turn++) if (await tryLock(tx, "import-turn", turn)) return true;
  return false;
}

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
