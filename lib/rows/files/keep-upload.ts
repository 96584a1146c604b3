import { randomUUID } from "node:crypto";
import { eq, sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { fileParts, files } from "@/db/schema";
import { transact } from "@/db/transaction";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import type { FileValue } from "@/lib/model/resources/file-value";
import { takeLock } from "@/lib/platform/locks";
import type { Actor } from "../actor";
import { expiryAfter, UPLOAD_HOURS, VISITOR_UPLOAD_HOURS } from "./expiry";
import { sweepFiles } from "./sweep";
import type { Destination } from "./upload";
import { uploaderOf, VISITOR } from "./uploader";

const MB = 1024 * 1024;
const PART_BYTES = MB;

/** What may wait to be attached: for one person, and for all visitors together. */
export const WAITING = { person: { count: 100, bytes: 250 * MB }, visitors: { count: 1000, bytes: 1000 * MB } };

interface Upload {
  name: string;
  type: string;
  content: Buffer;
  thumbnail?: Buffer;
}

export async function keepUpload(
  actor: Actor,
  { resource, field }: Destination,
  { name, type, content, thumbnail }: Upload,
): Promise<FileValue | Refusal> {
  const { access } = actor;
  const uploader = uploaderOf(access);
  // Random, unlike a row's id, so that one visitor cannot guess another's.
  const file = { id: randomUUID(), name, size: content.length, type };
  const expiresAt = expiryAfter(access.clock.now, uploader === VISITOR ? VISITOR_UPLOAD_HOURS : UPLOAD_HOURS);
  await sweepFiles(actor.db, access.clock.now);

  return transact(actor.db, async (db) => {
    await takeLock(db, `uploads:${uploader}`);
    if (uploader !== VISITOR) await makeRoom(db, uploader, file.size);
    else if (!(await hasRoomForVisitor(db, file.size))) {
      const message = "Too many files are waiting in forms that were not sent. Try again in a few minutes.";
      return { ...refusal("throttled", message), retryAfter: 300 };
    }
    await db
      .insert(files)
      .values({ ...file, resource: resource.key, field: field.key, uploader, expiresAt, thumbnail });
    for (let start = 0; start < file.size; start += PART_BYTES) {
      await db.insert(fileParts).values({ file: file.id, start, content: content.subarray(start, start + PART_BYTES) });
    }
    return file;
  });
}

/** A person's oldest uploads give way, so forms that they abandoned never block them. */
async function makeRoom(db: Database, uploader: string, size: number): Promise<void> {
  const { count, bytes } = WAITING.person;
  await db.execute(sql`delete from files where uploader = ${uploader} and id in (
    select id from (
      select id, count(*) over newer as count, sum(size) over newer as bytes from files where uploader = ${uploader}
      window newer as (order by expires_at desc, id)
    ) waiting where count >= ${count} or bytes > ${bytes - size})`);
}

/** No visitor's upload pushes out another's. */
async function hasRoomForVisitor(db: Database, size: number): Promise<boolean> {
  const [waiting = { count: 0, bytes: 0 }] = await db
    .select({ count: sql`count(*)`.mapWith(Number), bytes: sql`coalesce(sum(${files.size}), 0)`.mapWith(Number) })
    .from(files)
    .where(eq(files.uploader, VISITOR));
  return waiting.count < WAITING.visitors.count && waiting.bytes + size <= WAITING.visitors.bytes;
}
