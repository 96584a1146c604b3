import { setTimeout as sleep } from "node:timers/promises";
import type { Database } from "@/db/client";
import { isMigrated } from "@/db/migrate";

/** A database that accepts a connection and then says nothing must not make a probe hang. */
const PATIENCE_MS = 3000;

/** The seconds after which a caller who got a 503 should try again. */
export const RETRY_AFTER = "5";

export function isHealthy(db: Database): Promise<boolean> {
  return Promise.race([isMigrated(db).catch(() => false), sleep(PATIENCE_MS, false, { ref: false })]);
}
