import { and, eq } from "drizzle-orm";
import { importJobs } from "@/db/schema";
import { patiently } from "@/db/time-limit";
import { transact } from "@/db/transaction";
import type { Actor } from "@/lib/rows/actor";
import { type Refusal, refusal } from "@/lib/rows/refusal";
import { loadJob, MOVED_ON } from "./load";
import { lockJob, NO_TURN, takeTurn } from "./lock";
import { outlineOf } from "./outline";

/** Reads a job's file in another code page. Its columns and its preview start afresh. */
export async function rereadJob(actor: Actor, id: string, encoding: string): Promise<{ ok: true } | Refusal> {
  const loaded = await loadJob(actor, id);
  if (!loaded.ok) return loaded;
  const { job, destination } = loaded;
  const isUnmoved = and(eq(importJobs.id, id), eq(importJobs.version, job.version));

  const reread = async (tx: Actor["db"]): Promise<{ ok: true } | Refusal> => {
    if (!(await lockJob(tx, id))) return refusal("stale", MOVED_ON);
    if (!(await takeTurn(tx))) return refusal("throttled", NO_TURN);
    const [stored] = await tx.select({ file: importJobs.file }).from(importJobs).where(isUnmoved);
    if (!stored?.file) return refusal("stale", MOVED_ON);
    const outline = await outlineOf(actor, destination, { content: stored.file, fileName: job.fileName, encoding });
    if ("ok" in outline) return outline;
    const afresh = { state: "uploaded", choices: null, summary: null, refused: null, failure: null } as const;
    await tx
      .update(importJobs)
      .set({ ...afresh, outline, version: job.version + 1 })
      .where(isUnmoved);
    return { ok: true };
  };
  return patiently(() => transact(actor.db, reread));
}
