import type { Database } from "@/db/client";
import { importJobs } from "@/db/schema";
import { isLocked, tryLock } from "@/lib/platform/locks";

/** Each takes two of a server's ten connections, and may hold 200,000 rows in memory. */
const MAX_RUNNING = 3;

export const NO_TURN = "Several other imports are running. Try again when one of them has finished.";

/**
 * A job runs exactly as long as a transaction holds its lock. PostgreSQL lets go when that commits, rolls back or
 * loses its server, so no timer is needed, and a pooler makes no difference.
 */
export const IS_LOCKED = isLocked("import-job", importJobs.id);

/** False if as many files are being worked on as may be, on all servers together. */
export async function takeTurn(tx: Database): Promise<boolean> {
  for (let turn = 0; turn < MAX_RUNNING; turn++) if (await tryLock(tx, "import-turn", turn)) return true;
  return false;
}
