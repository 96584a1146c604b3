import type { Resource } from "@/lib/model/resources/resource";
import type { Row, Values } from "@/lib/model/resources/value";
import type { Access } from "./access";
import { accessRulesOf } from "./built-in";
import { mayEver, passes } from "./decide";
import { predicate } from "./predicate";
import type { StoredRow } from "./stored-row";

/** What this person may see of a row, or null if the row does not exist for them. */
export function mask(access: Access, row: StoredRow): Row | null {
  const ofRow = predicate(access, row.resource, "view");
  if (!passes(ofRow, row, access.clock)) return null;
  const visible: Values = {};
  for (const { key, carried, total } of row.resource.fields) {
    const values = total ? row.totals : row.values;
    if (!values) continue;
    const ofField = carried ? ofRow : predicate(access, row.resource, "view", key);
    if (ofField === ofRow || passes(ofField, row, access.clock)) visible[key] = values[key] ?? null;
  }
  accessRulesOf(access.policy, row.resource).maskParts?.(access, row, visible);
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
    related: resource.related?.filter(({ to = "", via }) => {
      const rows = access.policy.resources.get(to);
      return rows !== undefined && mayEver(access, rows, "view", via);
    }),
  };
}
