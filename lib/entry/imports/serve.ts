import { Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { importJobs } from "@/db/schema";
import { mayUseSession, sourceOf } from "@/lib/platform/http/origin";
import { readBytes } from "@/lib/platform/http/read-bytes";
import { type Answer, problemDocument, reject, rejectionOf } from "@/lib/platform/http/rejection";
import type { Actor } from "@/lib/rows/actor";
import { createJob } from "@/lib/tools/import/job/create";
import { findDestination } from "@/lib/tools/import/job/destination";
import { isOwnJob, loadJob, loadStatus, NO_SUCH_JOB } from "@/lib/tools/import/job/load";
import { MAX_IMPORT_BYTES, TOO_LARGE } from "@/lib/tools/import/limits";

/** What the import page asks for beside its actions. Only Stagedoor's own pages may, and only with a session. */
export async function serveImportPage(
  request: Request,
  browserActor: () => Promise<Actor>,
  answer: (actor: Actor) => Promise<Answer>,
): Promise<Response> {
  const admit = async (): Promise<Answer> => {
    const source = sourceOf(request);
    if (source !== "own") return reject(403, "Only Stagedoor’s own pages can import here.");
    const actor = mayUseSession(request, source) ? await browserActor() : undefined;
    return actor?.access.person ? answer(actor) : reject(401, "You are signed out. Sign in, and try again.");
  };
  const answered = await admit();
  const response = answered instanceof Response ? answered : problemDocument(answered);
  response.headers.set("cache-control", "no-store");
  return response;
}

/** A file is held in memory until it is stored, so each person sends one at a time. */
const uploading = new Set<string>();

/** The body is the file itself. Whoever may not import is refused before it is read. */
export async function answerUpload(actor: Actor, request: Request): Promise<Answer> {
  const query = new URL(request.url).searchParams;
  const destination = await findDestination(actor, query.get("resource") ?? "", query.get("project"));
  if (!destination.ok) return rejectionOf(actor.access, destination);
  if (uploading.has(destination.person)) return reject(429, "Another of your files is still on its way. Wait for it.");

  uploading.add(destination.person);
  try {
    const content = await readBytes(request, MAX_IMPORT_BYTES, TOO_LARGE);
    if ("ok" in content) return content;
    const upload = { content, fileName: query.get("name") || null, encoding: query.get("encoding") || undefined };
    const created = await createJob(actor, destination, upload);
    return created.ok ? Response.json({ id: created.id }, { status: 201 }) : rejectionOf(actor.access, created);
  } finally {
    uploading.delete(destination.person);
  }
}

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
