import { isDeepStrictEqual } from "node:util";
import { sql } from "drizzle-orm";
import { resourceOf, roleOf } from "@/lib/access/policy";
import { mapPaced } from "@/lib/base/pace";
import { noSuchRow } from "@/lib/model/problems/refusal";
import { comparable } from "@/lib/model/resources/comparable";
import { isFile, isList, isText, placeField, type Field } from "@/lib/model/resources/resource";
import { isEmpty, isSame, textsOf, type Row, type Value } from "@/lib/model/resources/value";
import { listOf } from "@/lib/model/resources/words";
import { isAmong } from "@/lib/rows/condition-sql";
import { accessFilter } from "@/lib/rows/filter";
import { aliasOf, at, fromDeletedRows, fromRows, idColumn } from "@/lib/rows/tables";
import { cellOf } from "@/lib/tools/export/cell";
import { isRolesField } from "./assignments";
import { isDamaged } from "./cells/damage";
import { quoted } from "./cells/reading";
import { HIDDEN_HERE, isOpen, NOT_HERE, valueOf, type Column, type Entry, type Work } from "./entry";
import { handleOf, isFoundById } from "./match-rows";
import { textOf } from "./table";

/** These move on by themselves, so a file that lags behind them asks for nothing. */
const DRIFTING = ["version", "updatedAt", "lastSignInAt", "_twoStep"];
/** These describe the row that was exported. They say nothing of a new row, or of one that is found in another way. */
const OF_THE_EXPORT = ["id", "createdAt", "createdBy", ...DRIFTING];

const CANNOT_TELL =
  "This file has no Version column. If someone has changed these rows since it was exported, it overwrites their changes.";

/** Decides what each entry writes: for a stored row, only the cells that differ from what the person sees. */
export async function planWrites(work: Work, entries: readonly Entry[]): Promise<void> {
  const columns = work.columns.filter(({ field }) => !isRolesField(work, field) && !field.total);
  await mapPaced(entries, (entry) => {
    if (entry.seen) planEdit(entry, entry.seen, columns);
    else planCreation(work, entry, columns);
  });

  const passedOver = work.entries.every(isFoundById) ? DRIFTING : OF_THE_EXPORT;
  const labels = work.columns.flatMap(({ field }) =>
    field.total || (!field.added && !field.carried && passedOver.includes(field.key)) ? `“${field.label}”` : [],
  );
  if (labels.length > 0)
    work.notes.add(`${listOf(labels)} cannot be changed by an import, so the file's values are not stored.`);
}

function planCreation({ resource, project }: Work, entry: Entry, columns: readonly Column[]): void {
  const place = placeField(resource);
  if (place && project) entry.values[place.key] = project;
  for (const { field } of columns) {
    const { value = null, problem } = entry.readings[field.key] ?? {};
    if (field.key === "id" && (problem || value) && isKnownByIdAlone(entry, resource.key)) {
      entry.reasons.push(`${field.label}: ${noSuchRow(resource)} To add it, empty this cell.`);
    } else if (!field.added && OF_THE_EXPORT.includes(field.key)) continue;
    else if (problem) entry.reasons.push(`${field.label}: ${problem}`);
    // A new row gets this value anyway, and nobody may write it.
    else if (field.readOnly && isSame(value, field.default)) continue;
    else if (!isEmpty(value)) entry.values[field.key] = value;
  }
}

/** Such a row would be added again by every import of the file. */
function isKnownByIdAlone(entry: Entry, resource: string): boolean {
  return !valueOf(entry, "key") && resource !== "assignments" && !(resource === "people" && valueOf(entry, "email"));
}

function planEdit(entry: Entry, seen: Row, columns: readonly Column[]): void {
  const isExported = isFoundById(entry);
  for (const { field, cells } of columns) {
    if (!field.added && (isExported ? ["id", ...DRIFTING] : OF_THE_EXPORT).includes(field.key)) continue;
    const cell = cells[entry.index] ?? "";
    const [text, stored] = [textOf(cell), seen[field.key]];
    const { value = null, problem, alsoFits = [] } = entry.readings[field.key] ?? {};
    const refuse = (reason: string): number => entry.reasons.push(`${field.label}: ${reason}`);

    if (stored === undefined) {
      // A field of a role appears with that role, which this very row may give.
      const givesRoles = entry.roles !== undefined || entry.readings.roles?.problem !== undefined;
      if (field.roles && givesRoles && !problem && value !== null) entry.values[field.key] = value;
      else if (text !== "") refuse(field.project ? NOT_HERE : HIDDEN_HERE);
    } else if (text === "") {
      if (isEmpty(stored) || keepsWhenBlank(field, stored)) continue;
      if (isFile(field)) refuse("An import cannot remove a file.");
      else entry.values[field.key] = null;
    } else if (isText(field) && text === stored) continue;
    else if (alsoFits.includes(stored) || (!problem && isSeen(field, value, stored))) continue;
    else if (isDamaged(field, cell, value, stored)) {
      refuse(
        `A spreadsheet seems to have turned ${quoted(String(stored))} into ${quoted(text)}. Leave this column out, or export as XLSX. If you meant it, change it on the row's own page.`,
      );
    } else if (problem) {
      if (text !== String(cellOf(field, stored) ?? "")) refuse(problem);
    } else entry.values[field.key] = value;
  }
}

/** An empty cell moves nothing, and does not undo the default that it gave a new row. */
function keepsWhenBlank(field: Field, stored: Value): boolean {
  if (field.write !== undefined || field.readOnly) return true;
  return field.default !== undefined && (field.required === true || isSeen(field, field.default, stored));
}

function isSeen(field: Field, value: Value, stored: Value): boolean {
  if (value === stored) return true;
  if (field.type === "email") return comparable(field, stored) === value;
  if (isList(field)) return isDeepStrictEqual(textsOf(value).sort(), textsOf(stored).sort());
  return typeof stored === "string" ? stored.replace(/\r\n?/g, "\n") === value : isDeepStrictEqual(value, stored);
}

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
