import { and, gt, sql } from "drizzle-orm";
import { files } from "@/db/schema";
import type { StoredRow } from "@/lib/access/stored-row";
import { fileIn, type FileValue } from "@/lib/model/resources/file-value";
import { type Field, isFile } from "@/lib/model/resources/resource";
import type { Actor } from "../actor";
import { isOneOf } from "../condition-sql";
import { fault, type Run } from "../write/draft";
import { uploaderOf } from "./uploader";

/** The one answer for a file that is gone, one that never was, and someone else's. */
export const NO_SUCH_FILE = "This file is no longer kept, or was not uploaded for this. Choose it again.";

/** A file that no row holds now: an upload, or one that has left its row. */
interface Loose {
  value: FileValue;
  resource: string;
  field: string;
  row: string | null;
  uploader: string | null;
  isImage: boolean;
}

/**
 * Puts the stored description in the place of each submitted file. Only the writer's own upload for that field counts,
 * or a file that the field held on that very row, so an id gives nobody a file.
 */
export async function resolveFiles(run: Run, fields: readonly Field[]): Promise<void> {
  for (const field of fields.filter(isFile)) {
    const claims = run.drafts.flatMap((draft) => {
      const { before, after } = draft;
      const id = draft.written.includes(field.key) ? fileIn(after?.values[field.key])?.id : undefined;
      return after && id ? [{ draft, after, id, held: fileIn(before?.values[field.key]) }] : [];
    });
    const loose = await lockLoose(
      run,
      claims.flatMap(({ id, held }) => (id === held?.id ? [] : id)),
    );

    const taken = new Set<string>();
    for (const { draft, after, id, held } of claims) {
      const found = loose.get(id);
      const file = id === held?.id ? held : found && isOpenTo(run, field, after.id, found) ? found.value : undefined;
      if (!file) fault(draft, [field.key], NO_SUCH_FILE);
      else if (taken.has(id)) fault(draft, [field.key], "A file belongs to one row. Attach it to each in turn.");
      else taken.add(id);
      after.values[field.key] = file ?? null;
    }
  }
}

/** A deleted record can still be restored when its files are no longer kept. */
export async function withoutErasedFiles(actor: Actor, record: StoredRow): Promise<StoredRow> {
  const values = { ...record.values };
  for (const { key } of record.resource.fields.filter(isFile)) {
    const id = fileIn(values[key])?.id;
    if (id && (await lockLoose(actor, [id])).size === 0) values[key] = null;
  }
  return { ...record, values };
}

function isOpenTo({ access, resource }: Run, field: Field, row: string, file: Loose): boolean {
  // The field may have been for any file when this one came.
  const fits = file.resource === resource.key && file.field === field.key && (file.isImage || field.type === "file");
  return fits && (file.row === null ? file.uploader === uploaderOf(access) : file.row === row);
}

/** Those of these files that could still be attached. The lock keeps out the sweep, and a second claim. */
async function lockLoose({ db, access }: Actor, ids: readonly string[]): Promise<Map<string, Loose>> {
  if (ids.length === 0) return new Map();
  const { id, name, size, type, resource, field, row, uploader } = files;
  const isImage = sql<boolean>`${files.thumbnail} is not null`;
  const found = await db
    .select({ value: { id, name, size, type }, resource, field, row, uploader, isImage })
    .from(files)
    .where(and(isOneOf(id, ids), gt(files.expiresAt, access.clock.now)))
    .orderBy(id)
    .for("update");
  return new Map(found.map((file) => [file.value.id, file]));
}
