import { eq, sql } from "drizzle-orm";
import { deletedRows } from "@/db/schema";
import { transact } from "@/db/transaction";
import { type Access, isExempt } from "@/lib/access/access";
import { may } from "@/lib/access/decide";
import { whyNotTouchRole } from "@/lib/access/delegation/roles";
import { newRow, parseFieldValue } from "@/lib/access/new-row";
import { isRowOf, type StoredRow } from "@/lib/access/stored-row";
import { mayChange, maySet } from "@/lib/access/writable";
import { groupBy } from "@/lib/base/group-by";
import { refusal } from "@/lib/model/problems/refusal";
import { fileIn } from "@/lib/model/resources/file-value";
import { fieldOf, isList, onDeleteOf, type Field } from "@/lib/model/resources/resource";
import { isEmpty, isSame, textsOf, type Values } from "@/lib/model/resources/value";
import type { Actor } from "@/lib/rows/actor";
import { isOneOf } from "@/lib/rows/condition-sql";
import { restorableUntil } from "@/lib/rows/files/expiry";
import { withoutErasedFiles } from "@/lib/rows/files/resolve";
import { loadDeleted } from "@/lib/rows/load";
import { COMES_ALONG, REVIVES, type Change, type Outcome, type WriteOptions } from "@/lib/rows/write/change";
import { write, writeOne } from "@/lib/rows/write/write";
import { deletedAmong, findEntry, type SeenWithRow } from "./mask-entries";

/** The titles of the rows that exist and are visible, by id. A restore can name no others. */
type Present = Readonly<Record<string, string>>;

/** Whether to offer the value that this field had before the entry. */
export function mayRestoreValue(access: Access, seen: SeenWithRow, key: string, present: Present): boolean {
  const { about, changes, entry, isDeleted } = seen;
  const field = about && fieldOf(about.resource, key);
  if (!field || isDeleted || entry.action !== "edit" || seen.deletedFields.includes(key)) return false;
  if (fileIn(changes[key]?.[0]) && restorableUntil(String(entry.at)) <= access.clock.now) return false;
  const [old = null] = changes[key] ?? [];
  const stored = about.values[key];
  if (isSame(old, stored) || !mayChange(access, about, field)) return false;
  if (isEmpty(old)) return !field.required;
  if (field.to) return textsOf(old).every((id) => id in present || textsOf(stored).includes(id));
  return !parseFieldValue(access.policy, about.resource, field, old, stored).problems?.length;
}

/** The parts of a role that the entry changed, if they can be put back. Its lines do not stand for one field each. */
export function restorableOfRole(access: Access, { about, changes, entry, isDeleted }: SeenWithRow): string[] {
  if (!isRowOf(about, "roles") || isDeleted || entry.action !== "edit") return [];
  const fields = about.resource.fields.filter(
    ({ key }) => Object.hasOwn(changes, key) && !isSame(changes[key]?.[0], about.values[key]),
  );
  const isOpen = isExempt(access) || !whyNotTouchRole(access, about.values);
  return isOpen && fields.every((field) => mayChange(access, about, field)) ? fields.map(({ key }) => key) : [];
}

/** An ordinary edit, based on the version that the person was shown. A dry run on a role gives the values, for their impact. */
export async function restoreValues(
  actor: Actor,
  entry: string,
  fields: readonly string[],
  version: number,
  options?: WriteOptions,
): Promise<Outcome & { values?: Values }> {
  const seen = await findEntry(actor, entry);
  if ("ok" in seen) return seen;
  const { about, changes } = seen;
  if (!about || !fields.every((field) => Object.hasOwn(changes, field)))
    return refusal("not-found", "This entry holds no such value.");
  const values = Object.fromEntries(fields.map((field) => [field, changes[field]?.[0] ?? null]));
  const change = { resource: about.resource.key, action: "edit", row: about.id, values, version };
  const outcome = await writeOne(actor, change, options);
  return options?.dryRun && outcome.ok && isRowOf(about, "roles") ? { ...outcome, values } : outcome;
}

/** Whether to offer the record that this entry deleted. */
export function mayRestoreRecord(access: Access, seen: SeenWithRow, present: Present): boolean {
  const record = deletedRecordOf(seen);
  if (!record || !isSeenWhole(access, record)) return false;
  const { id, resource, values } = record;
  const lacks = ({ key, required }: Field): boolean => {
    const ids = textsOf(values[key]);
    return required === true && ids.length > 0 && !ids.some((each) => each in present);
  };
  if (referencesOf(record).some(lacks)) return false;
  return may(access, "create", {
    ...newRow(access, resource, id, valuesToSend(access, record)),
    related: record.related,
    linked: record.linked,
    targets: record.targets,
    places: textsOf(values.project),
  });
}

/** An ordinary creation, under the record's old id so that its history goes on. What its deletion took comes along. */
export async function restoreRecord(actor: Actor, entry: string, options: WriteOptions = {}): Promise<Outcome> {
  const seen = await findEntry(actor, entry);
  if ("ok" in seen) return seen;
  const record = deletedRecordOf(seen);
  const notDeleted = refusal("stale", "This record is not deleted any more. Someone may have restored it already.");
  if (!record) return notDeleted;
  if (!isSeenWhole(actor.access, record)) {
    return refusal("forbidden", `Only someone who may see all of this ${record.resource.singular} can restore it.`);
  }

  const restore = async (db: Actor["db"]): Promise<Outcome> => {
    // Of two restores at once, the second waits here and then finds nothing.
    const taken = await db.delete(deletedRows).where(eq(deletedRows.id, record.id)).returning({ id: deletedRows.id });
    return taken.length === 0 ? notDeleted : bringBack({ ...actor, db }, record, options);
  };
  return transact(actor.db, restore, ({ ok }) => ok && !options.dryRun);
}

async function bringBack(actor: Actor, stored: StoredRow, options: WriteOptions): Promise<Outcome> {
  const [record, others] = [await withoutLostValues(actor, stored), await loadTakenWith(actor, stored.id)];
  const named = [record, ...others].flatMap((row) => referencesOf(row).flatMap(({ key }) => textsOf(row.values[key])));
  const gone = (await deletedAmong(actor, named)).add(record.id);
  const lacking = referencesOf(record).find((field) => field.required && isLost(record, field, gone));
  if (lacking)
    return refusal(
      "invalid",
      `Its field “${lacking.label}” refers to something that has been deleted. Restore that first.`,
    );

  // Each row is created once those that it cannot do without are back. Its other references are set at the end.
  const created = new Map<StoredRow, StoredRow>();
  for (let ready = [record]; ready.length > 0;) {
    for (const row of ready) created.set(row, without(gone, row));
    for (const row of ready) gone.delete(row.id);
    ready = others.filter((row) => !created.has(row) && isReady(row, gone));
  }
  const creations = [...created.values()].map((row): Change => {
    const change = { resource: row.resource.key, action: "create", [REVIVES]: row };
    if (row.id === record.id) return { ...change, values: valuesToSend(actor.access, row) };
    return { ...change, values: writable(row), [COMES_ALONG]: true };
  });
  const edits = [...created].flatMap(([row, first]): Change[] => {
    const later = Object.entries(writable(without(gone, row))).filter(
      ([key, value]) => !isSame(value, first.values[key]),
    );
    const change = { resource: row.resource.key, action: "edit", row: row.id, values: Object.fromEntries(later) };
    return later.length > 0 ? [{ ...change, [COMES_ALONG]: true }] : [];
  });

  const restored = [...created.keys()].map(({ id }) => id);
  await actor.db.delete(deletedRows).where(isOneOf(deletedRows.id, restored));
  const { ok, outcomes } = await write(actor, [...creations, ...edits], options);
  const [outcome] = outcomes;
  if (outcome && (ok || !outcome.ok)) return outcome;
  // The refusal itself may tell of rows that this person cannot see.
  const cause = "A row that was deleted with it no longer fits, perhaps because another has taken its place.";
  return refusal("invalid", `${cause} Nothing was restored.`);
}

/** The deleted records that went with this row, or with those in turn. */
async function loadTakenWith(actor: Actor, id: string): Promise<StoredRow[]> {
  const taken = await actor.db.execute<{ id: string; resource: string }>(sql`
    with recursive taken as (
      select id, resource from deleted_rows where went_with = ${id}
      union select next.id, next.resource from taken join deleted_rows next on next.went_with = taken.id)
    select * from taken`);
  const rows: StoredRow[] = [];
  for (const [key, some] of groupBy(taken, ({ resource }) => resource)) {
    const resource = actor.access.policy.resources.get(key);
    if (!resource || resource.external) continue;
    const ids = some.map(({ id }) => id);
    for (const row of await loadDeleted(actor, resource, ids)) rows.push(await withoutLostValues(actor, row));
  }
  return rows;
}

/** Nobody could change a deleted record before one of its options was removed, so it loses that option. */
function withoutLostValues(actor: Actor, record: StoredRow): Promise<StoredRow> {
  const values = { ...record.values };
  for (const field of record.resource.fields.filter(({ options }) => options)) {
    const left = textsOf(values[field.key]).filter((pick) => field.options?.some(({ value }) => value === pick));
    values[field.key] = isList(field) && left.length > 0 ? left : (left[0] ?? null);
  }
  return withoutErasedFiles(actor, { ...record, values });
}

function deletedRecordOf({ about, entry, isDeleted }: SeenWithRow): StoredRow | undefined {
  return entry.action === "delete" && isDeleted && !about?.resource.builtIn ? about : undefined;
}

/** A record comes back whole or not at all, so a hidden field rules it out, whatever it held. */
function isSeenWhole(access: Access, record: StoredRow): boolean {
  return record.resource.fields.every(({ key, write }) => write === "never" || may(access, "view", record, key));
}

/** What the server would fill in anyway is not a write. Whoever may not name the owner becomes the owner. */
function valuesToSend(access: Access, record: StoredRow): Values {
  const blank = newRow(access, record.resource, record.id);
  const sent = record.resource.fields.filter((field) => {
    if (field.write === "never" || isSame(blank.values[field.key], record.values[field.key])) return false;
    return field.key !== "owner" || (record.values.owner !== null && maySet(access, record, field));
  });
  return Object.fromEntries(sent.map(({ key }) => [key, record.values[key] ?? null]));
}

function writable({ resource, values }: StoredRow): Values {
  const fields = resource.fields.filter(({ write }) => write !== "never");
  return Object.fromEntries(fields.map(({ key }) => [key, values[key] ?? null]));
}

function referencesOf({ resource }: StoredRow): Field[] {
  return resource.fields.filter(({ key, to }) => to && key !== "id");
}

function isReady(row: StoredRow, gone: ReadonlySet<string>): boolean {
  return referencesOf(row).every(
    (field) => !isLost(row, field, gone) || (!field.required && onDeleteOf(field) !== "delete"),
  );
}

/** The field names something, and all that it names is deleted. */
function isLost({ values }: StoredRow, { key }: Field, gone: ReadonlySet<string>): boolean {
  const ids = textsOf(values[key]);
  return ids.length > 0 && ids.every((id) => gone.has(id));
}

/** The row without its references to deleted rows. */
function without(gone: ReadonlySet<string>, row: StoredRow): StoredRow {
  const values = { ...row.values };
  for (const field of referencesOf(row)) {
    const left = textsOf(values[field.key]).filter((id) => !gone.has(id));
    values[field.key] = isList(field) && left.length > 0 ? left : (left[0] ?? null);
  }
  return { ...row, values };
}
