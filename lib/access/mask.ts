import type { Resource, Value, Values } from "@/lib/model/resources/resource";
import type { Access } from "./access";
import { may, mayEver, passes } from "./decide";
import { predicate } from "./predicate";
import type { Row, StoredRow } from "./stored-row";

/** What this person may see of a row, or null if the row does not exist for them. */
export function mask(access: Access, row: StoredRow): Row | null {
  const ofRow = predicate(access, row.resource, "view");
  if (!passes(ofRow, row, access.clock)) return null;
  const visible: Values = {};
  for (const { key, carried } of row.resource.fields) {
    const ofField = carried ? ofRow : predicate(access, row.resource, "view", key);
    if (ofField === ofRow || passes(ofField, row, access.clock)) visible[key] = row.values[key] ?? null;
  }
  if (row.resource.key === "audit" && visible.changes) visible.changes = maskChanges(access, row);
  return visible as Row;
}

/** What this person may see of these rows. A hidden one is left out. */
export function maskAll(access: Access, rows: readonly StoredRow[]): Row[] {
  return rows.flatMap((row) => mask(access, row) ?? []);
}

/** A resource as this person knows it: a field that is hidden on every row is unknown. */
export function visiblePart(access: Access, resource: Resource): Resource {
  return {
    ...resource,
    fields: resource.fields.filter((field) => field.carried || mayEver(access, resource, "view", field.key)),
  };
}

/** An audit entry shows only the fields that its row shows. No role speaks of a deleted one, so administrators alone see it. */
function maskChanges(access: Access, entry: StoredRow): Value {
  const { values, about } = entry;
  const isShown = (key: string): boolean =>
    isDeletedField(entry, key) ? access.isAdministrator : about !== undefined && may(access, "view", about, key);
  return Object.fromEntries(Object.entries(values.changes as Values).filter(([key]) => isShown(key)));
}

/** Whether the field that had this key at an audit entry has been deleted since. */
export function isDeletedField({ values, past }: StoredRow, key: string): boolean {
  return past?.deletedFields.has(`${String(values.resource)}.${key}`) ?? false;
}
