import { NIL } from "uuid";
import { OTHER_FIELDS, projectFieldsIn, variantOf } from "@/lib/model/resources/project-fields";
import { fieldOf, type Field, type Resource } from "@/lib/model/resources/resource";
import type { Values } from "@/lib/model/resources/value";
import type { Access } from "./access";
import { mayPossibly } from "./decide";
import { idOf, type ProjectPath } from "./holdings";
import { resourceOf, resourceOn, type Policy } from "./policy";

/** Those of the projects' own fields that have these keys. It decides nothing about who may know them. */
export function projectFieldsNamed(policy: Policy, resource: Resource, keys: readonly unknown[]): Field[] {
  const added = policy.projectFields?.get(resource.key)?.byKey;
  return added ? [...new Set(keys)].flatMap((key) => added.get(String(key)) ?? []) : [];
}

/** A resource with those fields. */
export function withFieldsNamed(policy: Policy, resource: Resource, keys: readonly unknown[]): Resource {
  const named = projectFieldsNamed(policy, resource, keys);
  return named.length > 0 ? variantOf(resourceOf(policy, resource.key), named) : resource;
}

/** A resource as it is on one project, without the fields that this person could neither see nor set there or below. */
export function knownOn<Shape extends Values>(
  access: Access,
  resource: Resource<Shape>,
  projectPath: ProjectPath,
): Resource<Shape> {
  const there = resourceOn(access.policy, resource, projectPath);
  if (!there.variant) return resource;
  const known = projectFieldsIn(there).filter((field) => knowsOn(access, there, field, idOf(projectPath)));
  return variantOf(resourceOf(access.policy, resource.key), known) as Resource<Shape>;
}

/** The project's own field with this key, if this person could see or set it on some row. */
export function knownField(access: Access, resource: Resource, key: string): Field | undefined {
  const variant = withFieldsNamed(access.policy, resource, [key]);
  const field = fieldOf(variant, key);
  return field?.project && knowsOn(access, variant, field, field.project) ? field : undefined;
}

function knowsOn(access: Access, resource: Resource, { key }: Field, project: string): boolean {
  const places = [project, ...access.holdings.projects.filter((path) => path.includes(project)).map(idOf)];
  const open = resource.fields.map((field) => field.key);
  return ["view", "create"].some((action) =>
    places.some((place) => mayPossibly(access, action, { resource, id: NIL, values: {}, places: [place] }, open, key)),
  );
}

/** A resource with the stand-in for the projects' own fields, if it has any, and with those that have these keys. */
export function withOtherFields(policy: Policy, resource: Resource, keys: readonly unknown[] = []): Resource {
  if (!policy.projectFields?.has(resource.key)) return resource;
  const named = projectFieldsNamed(policy, resource, keys);
  return variantOf(resourceOf(policy, resource.key), [...named, OTHER_FIELDS]);
}

/** What to decide in order to compare one unit. The stand-in also answers for the fields that overrides single out. */
export function unitsBehind(
  accesses: readonly Access[],
  resource: Resource,
  unit: string,
): { resource: Resource; unit: string }[] {
  const named = new Map<string, Resource>([[unit, resource]]);
  for (const { policy, holdings } of unit === OTHER_FIELDS.key && fieldOf(resource, unit) ? accesses : [])
    for (const { field } of holdings.overrides)
      if (field && !fieldOf(resource, field) && policy.projectFields?.get(resource.key)?.byKey.has(field))
        named.set(field, withFieldsNamed(policy, resource, [field]));
  return [...named].map(([key, variant]) => ({ resource: variant, unit: key }));
}
