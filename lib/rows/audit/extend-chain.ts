import { isNull, sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { auditHead, auditLinks } from "@/db/schema";
import { takeLock } from "@/lib/platform/locks";
import { extend, type Head, START } from "./digest";

/**
 * Puts every committed link that has no place yet at the end of the chain, also those that a crash left behind. The
 * lock is held for this short transaction alone, so no writer waits for another's work.
 */
export async function extendChain(db: Database): Promise<void> {
  await db.transaction(async (tx) => {
    await takeLock(tx, "audit");
    const { id, digest, entries, position } = auditLinks;
    const waiting = await tx
      .select({ id, digest, size: sql<number>`cardinality(${entries})`, head: auditHead })
      .from(auditLinks)
      .leftJoin(auditHead, sql`true`)
      .where(isNull(position))
      .orderBy(id);
    if (waiting.length === 0) return;

    let head: Head = waiting[0]?.head ?? START;
    const sealed = waiting.map((link) => ({ id: link.id, ...(head = extend(head, link)) }));
    await tx.execute(sql`
      with links as (
        update audit_links set position = sealed.position, hash = sealed.hash
        from json_to_recordset(${JSON.stringify(sealed)}::text::json) sealed (id uuid, position bigint, hash text)
        where audit_links.id = sealed.id)
      insert into audit_head (position, hash) values (${head.position}, ${head.hash})
      on conflict (id) do update set position = excluded.position, hash = excluded.hash`);
  });
}
