import { Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { importJobs } from "@/db/schema";
import type { Answer } from "@/lib/entry/rest/serve";
import { reject, rejectionOf } from "@/lib/platform/http/rejection";
import type { Actor } from "@/lib/rows/actor";
import { isOwnJob, loadJob, loadStatus, NO_SUCH_JOB } from "@/lib/tools/import/job/load";

export async function answerStatus(actor: Actor, id: string): Promise<Answer> {
  const status = await loadStatus(actor, id);
  return status ? Response.json(status) : reject(404, NO_SUCH_JOB);
}

export async function answerRefused(actor: Actor, id: string): Promise<Answer> {
  const loaded = await loadJob(actor, id);
  if (!loaded.ok) return rejectionOf(actor.access, loaded);
  const [stored] = await actor.db.select({ refused: importJobs.refused }).from(importJobs).where(isOwnJob(actor, id));
  if (!loaded.job.summary || !stored?.refused) return reject(404, "This import has no refused rows.");
  const csv = Readable.toWeb(createGunzip().end(stored.refused)) as ReadableStream<Uint8Array>;
  const disposition = `attachment; filename="${loaded.job.resource}-refused.csv"`;
  return new Response(csv, {
    headers: { "content-type": "text/csv; charset=utf-8", "content-disposition": disposition },
  });
}
