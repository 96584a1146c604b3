import { and, isNotNull, sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { audit, deletedRows } from "@/db/schema";
import { isOneOf } from "../condition-sql";

/** Takes deleted people's values out of the log. Each entry keeps their salted digest, so the chain still verifies. */
export async function erasePeople(db: Database, ids: readonly string[]): Promise<void> {
  if (ids.length === 0) return;
  await db
    .update(audit)
    .set({
      erased: sql`encode(sha256(convert_to(${audit.salt}::text || ${audit.changes}::text, 'UTF8')), 'hex')`,
      changes: sql`null`,
      salt: null,
    })
    .where(and(isOneOf(audit.row, ids), isNotNull(audit.salt)));
  await db
    .update(deletedRows)
    .set({ stored: sql`json_build_object('id', ${deletedRows.id}, 'added', '{}'::json)` })
    .where(isOneOf(deletedRows.id, ids));
}
