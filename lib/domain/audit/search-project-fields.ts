import { type SQL, sql } from "drizzle-orm";
import type { Column } from "@/lib/rows/condition-sql";
import type { Access } from "@/lib/access/access";
import { toCompare } from "@/lib/access/delegation/project-fields";
import { predicate, type Predicate } from "@/lib/access/predicate";
import { groupBy } from "@/lib/base/group-by";
import { OTHER_FIELDS } from "@/lib/model/resources/project-fields";
import { fieldOf, type Field, type Resource } from "@/lib/model/resources/resource";
import { arrayOf } from "@/lib/rows/condition-sql";
import { predicateToSql } from "@/lib/rows/filter";
import { aliasOf, at, fromDeletedRows, fromRows, idColumn, type Alias } from "@/lib/rows/tables";

/**
 * Tests for the entries that change one of the projects' own fields, where this person sees that field on the row.
 * Thousands can share a label, so all that no override singles out are decided together.
 */
export function editsOfProjectFields(
  access: Access,
  audit: Alias,
  base: Resource,
  isNamed: (field: Field) => boolean,
): SQL[] {
  const named = [...(access.policy.projectFields?.get(base.key)?.byKey.values() ?? [])].filter(isNamed);
  if (named.length === 0) return [];
  const sides = access.viewing ? [access.viewing.viewer, access.viewing.viewed] : [access];
  const overrides = sides.flatMap(({ holdings }) => holdings.overrides);
  const resource = toCompare(access.policy, base, overrides);
  const testOf = ({ key }: Field): Predicate =>
    predicate(access, resource, "view", fieldOf(resource, key) ? key : OTHER_FIELDS.key);
  return [...groupBy(named, testOf)].flatMap(([test, fields]) => {
    if (test === false) return [];
    const keys = fields.map(({ key }) => key);
    // A row that has moved out of a field's project no longer shows it.
    return sql`(${at(audit, "resource")} = ${base.key} and exists (
        select from json_object_keys(${at(audit, "changes")}) changed (field) join project_fields own using (field)
        where own.field = any(${arrayOf(keys, "text")})
          and exists (select from projects site where site.id = ${projectOfRow(audit, base)} and own.project = any(site.path)))
      and ${predicateToSql(access, audit, { kind: "about", resource: base, test })})`;
  });
}

/** Where an entry's row is now, or was when it was deleted. */
function projectOfRow(audit: Alias, resource: Resource): SQL {
  if (resource.belongs === "itself") return at(audit, "row");
  const alias = aliasOf(resource, audit);
  const isRow = (id: Column): SQL => sql`${id.sql} = ${at(audit, "row")}`;
  return sql`coalesce((select ${at(alias, "project")} ${fromRows(alias)} and ${isRow(idColumn(alias))}),
    (select ${at(alias, "project")} ${fromDeletedRows(alias, isRow)}))`;
}
