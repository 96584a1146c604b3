import { and, eq, or, sql } from "drizzle-orm";
import { files } from "@/db/schema";
import { projectFieldsNamed } from "@/lib/access/project-fields";
import type { ShapeOf } from "@/lib/access/stored-row";
import type { TypeDefinition } from "@/lib/model/resources/describe";
import { fileIn } from "@/lib/model/resources/file-value";
import { isFile, type Resource } from "@/lib/model/resources/resource";
import type { Actor } from "../actor";
import { isOneOf } from "../condition-sql";
import type { Transition } from "../write/draft";
import { restorableUntil } from "./expiry";

/** Keeps files in step with rows of one resource that have just been stored. */
export async function followFiles(actor: Actor, resource: Resource, stored: readonly Transition[]): Promise<void> {
  const { policy } = actor.access;
  const hasOwnFields = policy.projectFields?.has(resource.key);
  // A row keeps the values of a project's own fields when it leaves that project, so its variant may not name them all.
  const held = hasOwnFields
    ? stored.flatMap(({ before, after }) => Object.keys({ ...before?.values, ...after?.values }))
    : [];
  const fields = [...resource.fields, ...projectFieldsNamed(policy, resource, held)];
  const keys = [...new Set(fields.filter(isFile).map(({ key }) => key))];
  if (keys.length === 0 && resource.key !== "people" && !hasOwnFields) return;
  await attachAndRelease(actor, keys, stored);

  // Only a record can be restored, and a deleted person is to leave nothing behind.
  const gone = resource.builtIn ? stored.flatMap(({ before, after }) => (before && !after ? before.id : [])) : [];
  if (gone.length > 0) await actor.db.delete(files).where(or(isOneOf(files.row, gone), isOneOf(files.uploader, gone)));
}

async function attachAndRelease(
  { db, access }: Actor,
  keys: readonly string[],
  stored: readonly Transition[],
): Promise<void> {
  const attached: { id: string; row: string }[] = [];
  const released: string[] = [];
  for (const { before, after } of stored) {
    for (const key of keys) {
      const [was, is] = [fileIn(before?.values[key])?.id, fileIn(after?.values[key])?.id];
      if (was && was !== is) released.push(was);
      if (after && is && was !== is) attached.push({ id: is, row: after.id });
    }
  }
  if (released.length > 0) {
    await db
      .update(files)
      .set({ expiresAt: restorableUntil(access.clock.now) })
      .where(isOneOf(files.id, released));
  }
  if (attached.length > 0) {
    await db
      .update(files)
      .set({ row: sql`held."row"`, uploader: null, expiresAt: null })
      .from(sql`json_to_recordset(${JSON.stringify(attached)}::text::json) held (id uuid, "row" uuid)`)
      .where(sql`${files.id} = held.id`);
  }
}

/** A field that is gone, or holds files no more, has nothing to be restored into. */
export async function eraseOfLostFields({ db }: Actor, stored: readonly Transition<ShapeOf<"types">>[]): Promise<void> {
  for (const { before, after } of stored) {
    const [was, is] = [before?.values, after?.values];
    const lost = fileFieldsOf(was).filter((key) => !fileFieldsOf(is).includes(key));
    if (was && lost.length > 0)
      await db.delete(files).where(and(eq(files.resource, was.key), isOneOf(files.field, lost)));
  }
}

function fileFieldsOf(type: TypeDefinition | undefined): string[] {
  const fields = Object.entries(type && !type.external ? (type.fields ?? {}) : {});
  return fields.flatMap(([key, field]) => (isFile(field) ? key : []));
}
