import { type Parsed, parseValue } from "@/lib/model/resources/parse-value";
import { presetValue } from "@/lib/model/resources/preset";
import { type Field, placeField, type Resource } from "@/lib/model/resources/resource";
import { textsOf, type Value, type Values } from "@/lib/model/resources/value";
import { type Access, personId } from "./access";
import type { Policy } from "./policy";
import type { StoredRow } from "./stored-row";

/** A row as this person would create it with these values. The server sets its owner, its stamps and its defaults. */
export function newRow<Shape extends Values>(
  access: Access,
  resource: Resource<Shape>,
  id: string,
  given: Values = {},
): StoredRow<Shape> {
  const [self, now] = [personId(access), access.clock.now];
  const kept: Values = { id, version: 1, createdAt: now, updatedAt: now, createdBy: self, owner: self, sharedBy: self };
  const values: Values = {};
  for (const field of resource.fields) {
    const initial = field.added ? undefined : kept[field.key];
    values[field.key] =
      initial ?? (field.default === undefined ? null : presetValue(field, field.default, access.person, access.clock));
  }
  return placed({ resource, id, values: { ...values, ...given } as Shape, places: [] });
}

/** The row as it counts where it is being put: a new or moving project belongs to its parent. */
export function placed<Stored extends StoredRow>(row: Stored): Stored {
  const field = placeField(row.resource);
  return field ? { ...row, places: textsOf(row.values[field.key]) } : row;
}

/** Reads a value for a field, with its schema if it holds structured data. */
export function parseFieldValue(
  policy: Policy,
  resource: Resource,
  field: Field,
  input: unknown,
  stored?: Value,
): Parsed {
  return parseValue(field, input, { stored, schema: policy.builtIns.get(resource.key)?.schemas[field.key] });
}
