import { type Access, isExempt } from "@/lib/access/access";
import { whyNotTouchRole } from "@/lib/access/delegation/roles";
import { resourceOf } from "@/lib/access/policy";
import { isRowOf } from "@/lib/access/stored-row";
import { mayChange } from "@/lib/access/writable";
import { noSuchRow, type Refusal, refusal } from "@/lib/model/problems/refusal";
import { fileIn } from "@/lib/model/resources/file-value";
import { fieldOf, isSame } from "@/lib/model/resources/resource";
import type { Actor } from "@/lib/rows/actor";
import { restorableUntil } from "@/lib/rows/files/expiry";
import { findRow } from "@/lib/rows/get";
import type { Outcome } from "@/lib/rows/write/change";
import { writeOne } from "@/lib/rows/write/write";
import { see, type SeenWithRow } from "./see";

/** Whether to offer the value that this field had before the entry. */
export function mayRestoreValue(access: Access, seen: SeenWithRow, key: string): boolean {
  const { about, changes, entry, isDeleted } = seen;
  const field = about && fieldOf(about.resource, key);
  if (!field || isDeleted || entry.action !== "edit") return false;
  if (fileIn(changes[key]?.[0]) && restorableUntil(String(entry.at)) <= access.clock.now) return false;
  return !isSame(changes[key]?.[0], about.values[key]) && mayChange(access, about, field);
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

/** An ordinary edit, based on the version that the person was shown. */
export async function restoreValues(
  actor: Actor,
  entry: string,
  fields: readonly string[],
  version: number,
): Promise<Outcome> {
  const seen = await findEntry(actor, entry);
  if ("ok" in seen) return seen;
  const { about, changes } = seen;
  if (!about || !fields.every((field) => Object.hasOwn(changes, field)))
    return refusal("not-found", "This entry holds no such value.");
  const values = Object.fromEntries(fields.map((field) => [field, changes[field]?.[0] ?? null]));
  return writeOne(actor, { resource: about.resource.key, action: "edit", row: about.id, values, version });
}

export async function findEntry(actor: Actor, id: string): Promise<SeenWithRow | Refusal> {
  const stored = await findRow(actor, "audit", id);
  const [seen] = await see(actor, stored ? [stored] : []);
  return seen ?? refusal("not-found", noSuchRow(resourceOf(actor.access.policy, "audit")));
}
