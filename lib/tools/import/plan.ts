import { isDeepStrictEqual } from "node:util";
import { mapPaced } from "@/lib/base/pace";
import { noSuchRow } from "@/lib/model/problems/refusal";
import { comparable } from "@/lib/model/resources/comparable";
import {
  type Field,
  isEmpty,
  isFile,
  isList,
  isText,
  placeField,
  type Row,
  textsOf,
  type Value,
} from "@/lib/model/resources/resource";
import { listOf } from "@/lib/model/resources/words";
import { cellOf } from "@/lib/tools/export/cell";
import { isDamaged } from "./cells/damage";
import { quoted } from "./cells/reading";
import type { Column } from "./columns";
import { type Entry, HIDDEN_HERE, valueOf, type Work } from "./entry";
import { isRolesField } from "./give-roles";
import { isFoundById } from "./match-rows";
import { textOf } from "./table";

/** These move on by themselves, so a file that lags behind them asks for nothing. */
const DRIFTING = ["version", "updatedAt", "lastSignInAt"];
/** These describe the row that was exported. They say nothing of a new row, or of one that is found in another way. */
const OF_THE_EXPORT = ["id", "createdAt", "createdBy", ...DRIFTING];

/** Decides what each entry writes: for a stored row, only the cells that differ from what the person sees. */
export async function planWrites(work: Work, entries: readonly Entry[]): Promise<void> {
  const columns = work.columns.filter(({ field }) => !isRolesField(work, field));
  await mapPaced(entries, (entry) => {
    if (entry.seen) planEdit(entry, entry.seen, columns);
    else planCreation(work, entry, columns);
  });

  const passedOver = work.entries.every(isFoundById) ? DRIFTING : OF_THE_EXPORT;
  const labels = columns.flatMap(({ field }) =>
    !field.added && !field.carried && passedOver.includes(field.key) ? `“${field.label}”` : [],
  );
  if (labels.length > 0) work.notes.add(`Stagedoor sets ${listOf(labels)} itself, whatever the file says.`);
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
      else if (text !== "") refuse(HIDDEN_HERE);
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
      if (text !== String(cellOf(field, stored, new Map()) ?? "")) refuse(problem);
    } else entry.values[field.key] = value;
  }
}

/** An empty cell moves nothing, and does not undo the default that it gave a new row. */
function keepsWhenBlank(field: Field, stored: Value): boolean {
  if (field.write !== undefined) return true;
  return field.default !== undefined && (field.required === true || isSeen(field, field.default, stored));
}

function isSeen(field: Field, value: Value, stored: Value): boolean {
  if (value === stored) return true;
  if (field.type === "email") return comparable(field, stored) === value;
  if (isList(field)) return isDeepStrictEqual(textsOf(value).sort(), textsOf(stored).sort());
  return typeof stored === "string" ? stored.replace(/\r\n?/g, "\n") === value : isDeepStrictEqual(value, stored);
}
