import { compile } from "@/lib/model/conditions/check";
import { fieldsRead, readsRowAlone } from "@/lib/model/conditions/operands";
import type { TypeDefinition } from "@/lib/model/resources/describe";
import type { FormDescription } from "@/lib/model/resources/form";
import { type Field, fieldsFor, placeField, type Resource } from "@/lib/model/resources/resource";
import type { CheckedRule } from "@/lib/model/resources/rules";
import type { Values } from "@/lib/model/resources/value";
import type { Access } from "./access";
import { allowedFields, mayPossibly } from "./decide";
import { mask } from "./mask";
import type { Policy } from "./policy";
import type { StoredRow } from "./stored-row";
import { isSharer } from "./writable";

/** The form for editing a row, or null if this person may edit none of it. */
export function editForm(access: Access, row: StoredRow): FormDescription | null {
  const [fields, visible] = [allowedFields(access, "edit", row), mask(access, row)];
  if (!visible || fields.length === 0) return null;
  return { ...describe(access, row.resource, fields, visible), row: { id: visible.id, version: visible.version } };
}

/** The form for creating `row`, which holds what is known already, or null if this person could not. */
export function createForm(access: Access, row: StoredRow): FormDescription | null {
  const { resource } = row;
  const typed = fieldsFor(resource, "create");
  const open = typed.map((field) => field.key);
  const fields = typed.filter((field) => !isSharer(field) && mayPossibly(access, "create", row, open, field.key));
  if (!mayPossibly(access, "create", row, open)) return null;
  const known = [...fields, ...[placeField(resource) ?? []].flat()];
  return describe(access, resource, fields, Object.fromEntries(known.map(({ key }) => [key, row.values[key] ?? null])));
}

function describe(access: Access, resource: Resource, fields: Field[], values: Values): FormDescription {
  const scope = { resource, resources: access.policy.resources };
  const rules = resource.rules.map((rule) => ({
    ...rule,
    when: compile(rule.when, scope),
    require: compile(rule.require, scope),
  }));
  return {
    resource: resource.key,
    singular: resource.singular,
    typeVersion: typeVersionOf(access.policy, resource.key),
    // The server applies `choices`, whose condition may name what is hidden.
    fields: fields.map(({ choices, ...field }) => field),
    values,
    rules: rules.filter((rule) => readsOnly(rule, values)),
  };
}

function readsOnly({ when, require, field }: CheckedRule, values: Values): boolean {
  const isKnown = [when, require].every(
    (test) => readsRowAlone(test) && fieldsRead(test).every((key) => key in values),
  );
  return isKnown && (field === undefined || field in values);
}

/** The policy holds each type's whole row. It is 0 for a built-in resource to which nothing has been added. */
export function typeVersionOf({ types }: Policy, resource: string): number {
  const type: (TypeDefinition & { version?: number }) | undefined = types.find(({ key }) => key === resource);
  return type?.version ?? 0;
}
