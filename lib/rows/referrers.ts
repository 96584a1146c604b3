import { sql } from "drizzle-orm";
import type { StoredRow } from "@/lib/access/stored-row";
import { groupBy } from "@/lib/base/group-by";
import { type Field, isList, type OnDelete, onDeleteOf, type Resource } from "@/lib/model/resources/resource";
import { textsOf } from "@/lib/model/resources/value";
import { arrayOf, isAmong } from "./condition-sql";
import { loadRows } from "./load";
import type { Reader } from "./select";
import { columnOf } from "./tables";

/** A row whose field names one that is being deleted. */
export interface Referrer {
  row: StoredRow;
  field: Field;
  names: string;
  onDelete: OnDelete;
}

/** What deleting some rows would do to others. `root` is the one of them from which it follows. */
export type Fallout = Record<OnDelete, (Referrer & { root: string })[]>;

/** The references that a deletion of a row of this resource must deal with. */
export function referencesTo(resources: Iterable<Resource>, target: Resource): { resource: Resource; field: Field }[] {
  return [...resources].flatMap((resource) =>
    resource.fields
      .filter(
        (field) =>
          !resource.external && field.to === target.key && (field.added || ["owner", "sharedBy"].includes(field.key)),
      )
      .map((field) => ({ resource, field })),
  );
}

/** The rows that name these, and those that name any row that would be deleted with them. */
export async function loadReferrers(
  reader: Reader,
  resource: Resource,
  ids: readonly string[],
  { locks = false, onlyEmpties = false } = {},
): Promise<Referrer[]> {
  const { policy, clock } = reader.access;
  const [referrers, seen, queue] = [[] as Referrer[], new Set(ids), [{ target: resource, gone: new Set(ids) }]];
  for (const { target, gone } of queue) {
    for (const { resource: other, field: given } of referencesTo(policy.resources.values(), target)) {
      const field = onlyEmpties ? { ...given, required: false, onDelete: undefined } : given;
      const onDelete = onDeleteOf(field);
      const rows = await loadRows(
        reader,
        other,
        (alias) => {
          const column = columnOf(alias, field, clock);
          return isList(field) ? sql`${column.sql} ?| ${arrayOf([...gone], "text")}` : isAmong(column, gone);
        },
        locks ? (onDelete === "delete" ? "update" : "no key update") : undefined,
      );
      for (const row of rows)
        for (const names of textsOf(row.values[field.key]))
          if (gone.has(names)) referrers.push({ row, field, names, onDelete });
      const further = onDelete === "delete" ? rows.map(({ id }) => id).filter((id) => !seen.has(id)) : [];
      for (const id of further) seen.add(id);
      if (further.length > 0) queue.push({ target: other, gone: new Set(further) });
    }
  }
  return referrers;
}

/** Sorts the referrers by what deleting `roots` does to them. A row that goes itself is in nobody's way. */
export function falloutOf(referrers: readonly Referrer[], roots: readonly string[]): Fallout {
  const fallout: Fallout = { refuse: [], delete: [], empty: [] };
  const [naming, rootOf] = [groupBy(referrers, ({ names }) => names), new Map(roots.map((id) => [id, id]))];
  for (const [id, root] of rootOf) {
    for (const referrer of naming.get(id) ?? []) {
      if (referrer.onDelete !== "delete" || rootOf.has(referrer.row.id)) continue;
      rootOf.set(referrer.row.id, root);
      fallout.delete.push({ ...referrer, root });
    }
  }
  for (const referrer of referrers) {
    const { row, field, names, onDelete } = referrer;
    const root = rootOf.get(names);
    // A share goes with the row that it is about.
    if (!root || rootOf.has(row.id) || rootOf.has(row.about?.id ?? "")) continue;
    const left = textsOf(row.values[field.key]).filter((id) => !rootOf.has(id));
    const isNeeded = field.required && left.length === 0;
    fallout[isNeeded ? "refuse" : onDelete].push({ ...referrer, root });
  }
  return fallout;
}
