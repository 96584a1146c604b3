import { sql } from "drizzle-orm";
import { resourceOf, roleOf } from "@/lib/access/policy";
import type { Field } from "@/lib/model/resources/resource";
import { listOf } from "@/lib/model/resources/words";
import { isAmong } from "@/lib/rows/condition-sql";
import { accessFilter } from "@/lib/rows/filter";
import { aliasOf, at, fromDeletedRows, fromRows, idColumn } from "@/lib/rows/tables";
import { type Entry, isOpen, valueOf, type Work } from "./entry";
import { handleOf, isFoundById } from "./match-rows";

const CANNOT_TELL =
  "This file has no Version column. If someone has changed these rows since it was exported, it overwrites their changes.";

/** Refuses the rows of an export that would undo what has happened since it was made. */
export async function refuseConflicts(work: Work, planned: readonly Entry[]): Promise<void> {
  const writing = planned.filter(({ seen, roles, values }) => !seen || roles || Object.keys(values).length > 0);
  // Exports of 0.1.0 have no version, but those of every field say when the row was last changed.
  const [stamp] = ["version", "updatedAt"].flatMap(
    (key) => work.columns.find(({ field }) => field.key === key && !field.added) ?? [],
  );
  if (!stamp) {
    if (writing.some(isFoundById)) work.notes.add(CANNOT_TELL);
    return;
  }

  const { singular } = work.resource;
  const exported = writing.filter((entry) => stamp.cells[entry.index] !== "" && handleOf(entry, "id"));
  const [found, missing] = [exported.filter(isFoundById), exported.filter((entry) => !isFoundById(entry))];
  const deleted = await loadDeleted(work, missing.filter(isOpen));
  const lostRoles = await loadLostRoles(work, found);
  const refuse = (entry: Entry, what: string): void => {
    entry.isConflict = true;
    entry.reasons.push(`Conflict: ${what} To import it anyway, empty its “${stamp.field.label}” cell.`);
  };

  for (const entry of missing) {
    if (deleted.has(handleOf(entry, "id"))) refuse(entry, `this ${singular} was deleted after the file was exported.`);
  }
  for (const entry of found) {
    const lost = entry.roles?.filter((role) => lostRoles.has(`${entry.seen?.id} ${role}`)) ?? [];
    const names = listOf(lost.map((role) => roleOf(work.access.policy, role).name));
    if (isOutdated(entry, stamp.field)) refuse(entry, `this ${singular} has changed since the file was exported.`);
    else if (lost.length > 0) refuse(entry, `this person is no longer ${names}, and the file would give that back.`);
  }
}

function isOutdated(entry: Entry, { key }: Field): boolean {
  const stored = entry.seen?.[key];
  return stored !== undefined && stored !== valueOf(entry, key) && !entry.readings[key]?.alsoFits?.includes(stored);
}

/** The ids, among those of these entries, of deleted rows that the person could see. */
async function loadDeleted({ db, access, resource }: Work, entries: readonly Entry[]): Promise<Set<unknown>> {
  if (entries.length === 0) return new Set();
  const alias = aliasOf(resource);
  const ids = entries.map((entry) => handleOf(entry, "id") ?? "");
  const rows = await db.execute<{ id: string }>(sql`select ${idColumn(alias).sql}
    ${fromDeletedRows(alias, (id) => isAmong(id, ids))} and ${accessFilter(access, alias)}`);
  return new Set(rows.map(({ id }) => id));
}

/** The workspace roles that these people once had, as "person role". Ending one does not change a person's version. */
async function loadLostRoles({ db, access }: Work, entries: readonly Entry[]): Promise<Set<string>> {
  const people = entries.flatMap(({ seen, roles }) => (roles && seen ? seen.id : []));
  if (people.length === 0) return new Set();
  const alias = aliasOf(resourceOf(access.policy, "assignments"));
  const seat = sql`select ${at(alias, "person")} || ' ' || ${at(alias, "role")} as seat`;
  const isTheirs = sql`${isAmong({ sql: at(alias, "person"), type: "uuid" }, people)}
    and ${at(alias, "project")} is null and ${accessFilter(access, alias, "view", "role")}`;
  const rows = await db.execute<{ seat: string }>(sql`
    ${seat} ${fromRows(alias)} and ${isTheirs} union ${seat} ${fromDeletedRows(alias, () => sql`true`)} and ${isTheirs}`);
  return new Set(rows.map((row) => row.seat));
}
