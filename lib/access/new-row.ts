import { parseValue } from "@/lib/model/resources/parse-value";
import { placeField, type Resource, textsOf, type Values } from "@/lib/model/resources/resource";
import { type Access, personId } from "./access";
import type { StoredRow } from "./stored-row";

/** A row as this person would create it with these values. The server sets its owner, its stamps and its defaults. */
export function newRow(access: Access, resource: Resource, id: string, given: Values = {}): StoredRow {
  const [self, now] = [personId(access), access.clock.now];
  const kept: Values = { id, version: 1, createdAt: now, updatedAt: now, createdBy: self, owner: self, sharedBy: self };
  const values: Values = {};
  for (const field of resource.fields) {
    const initial = field.added ? undefined : kept[field.key];
    values[field.key] =
      initial ?? (field.default === undefined ? null : (parseValue(resource, field, field.default).value ?? null));
  }
  return placed({ resource, id, values: { ...values, ...given }, places: [] });
}

/** The row as it counts where it is being put: a new or moving project belongs to its parent. */
export function placed(row: StoredRow): StoredRow {
  const field = placeField(row.resource);
  return field ? { ...row, places: textsOf(row.values[field.key]) } : row;
}
