import type { Answer } from "@/lib/entry/rest/serve";
import { readBytes } from "@/lib/platform/http/read-bytes";
import { reject, rejectionOf } from "@/lib/platform/http/rejection";
import type { Actor } from "@/lib/rows/actor";
import { createJob } from "@/lib/tools/import/job/create";
import { findDestination } from "@/lib/tools/import/job/destination";
import { MAX_IMPORT_BYTES, TOO_LARGE } from "@/lib/tools/import/limits";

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
