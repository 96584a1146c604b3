import { and, eq } from "drizzle-orm";
import type { Database } from "@/db/client";
import { fileParts, files } from "@/db/schema";
import { withFieldsNamed } from "@/lib/access/project-fields";
import { fileIn, type FileValue } from "@/lib/model/resources/file-value";
import { fieldOf } from "@/lib/model/resources/resource";
import { isId } from "@/lib/model/resources/value";
import type { Actor } from "../actor";
import { getRow } from "../get";

export interface FoundFile extends FileValue {
  /** It is held by an image field, and so was re-encoded. */
  isImage: boolean;
}

/** A file exists for someone exactly while they see it in its row. There is no other way to one. */
export async function findFile(actor: Actor, id: string): Promise<FoundFile | null> {
  if (!isId(id)) return null;
  const [home] = await actor.db
    .select({ resource: files.resource, field: files.field, row: files.row })
    .from(files)
    .where(eq(files.id, id));
  const resource = home && actor.access.policy.resources.get(home.resource);
  if (!resource || !home.row) return null;
  const file = fileIn((await getRow(actor, resource.key, home.row))?.[home.field]);
  const field = fieldOf(withFieldsNamed(actor.access.policy, resource, [home.field]), home.field);
  return file?.id === id ? { ...file, isImage: field?.type === "image" } : null;
}

export async function thumbnailOf(db: Database, { id }: FoundFile): Promise<Buffer | null> {
  const [found] = await db.select({ thumbnail: files.thumbnail }).from(files).where(eq(files.id, id));
  return found?.thumbnail ?? null;
}

/** Each part is read when the one before it has been taken. */
export function contentOf(db: Database, { id, size }: FoundFile): ReadableStream<Uint8Array> {
  let start = 0;
  async function pull(stream: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    const [part] = await db
      .select({ content: fileParts.content })
      .from(fileParts)
      .where(and(eq(fileParts.file, id), eq(fileParts.start, start)));
    if (!part) throw new Error("A file was erased while it was being sent.");
    stream.enqueue(part.content);
    start += part.content.length;
    if (start >= size) stream.close();
  }
  return new ReadableStream({ pull }, { highWaterMark: 0 });
}
