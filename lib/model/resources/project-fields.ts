import { groupBy } from "@/lib/base/group-by";
import type { FieldDefinition } from "./definitions";
import { describeField, isKept } from "./describe";
import { FIELD_TYPES, type Field, type Resource } from "./resource";
import type { Values } from "./value";

// A resource leaves out the fields that projects add to it, since there can be thousands and each is for few to know of.
// A loaded row's `resource` is a variant that has those which reach its project.

export const PROJECT_FIELD_PREFIX = "_own_";

/** Stands for all of the projects' own fields that no override names, since nothing else can tell them apart. */
export const OTHER_FIELDS: Field = {
  key: PROJECT_FIELD_PREFIX,
  label: "Project-specific fields",
  type: "text",
  added: true,
};

export const PROJECT_FIELD_SETTINGS = [
  "label",
  "type",
  "help",
  "required",
  "default",
  "min",
  "max",
  "decimals",
  "minLength",
  "maxLength",
  "pattern",
  "patternHelp",
  "currency",
  "options",
] as const;

/** A field that leads to other rows would have to be known to more than its own row. */
export const PROJECT_FIELD_TYPES = FIELD_TYPES.filter((type) => type !== "reference" && type !== "references");

/** A row of `_project-fields`. */
export type ProjectFieldRow = Values & Record<"project" | "resource" | "field" | "label", string>;

/** The fields that projects have added to one resource. */
export interface ProjectFields {
  byKey: ReadonlyMap<string, Field>;
  byProject: ReadonlyMap<string | undefined, Field[]>;
}

export function isProjectField(key: string): boolean {
  return key.startsWith(PROJECT_FIELD_PREFIX);
}

export function takesProjectFields({ belongs, builtIn, external, isExtensible = false }: Resource): boolean {
  return (belongs === "project" || belongs === "itself") && (builtIn ? isExtensible : !external);
}

export function definitionOf(row: Values): FieldDefinition {
  const given = PROJECT_FIELD_SETTINGS.filter((key) => (row[key] ?? null) !== null);
  return Object.fromEntries(given.map((key) => [key, row[key]])) as FieldDefinition;
}

/** By the key of the resource. */
export function describeProjectFields(rows: readonly ProjectFieldRow[]): Map<string, ProjectFields> {
  return new Map(
    [...groupBy(rows, ({ resource }) => resource)].map(([resource, some]) => {
      const fields = some.map((row) => ({ ...describeField(row.field, definitionOf(row)), project: row.project }));
      const byKey = new Map(fields.map((field) => [field.key, field]));
      return [resource, { byKey, byProject: groupBy(fields, ({ project }) => project) }];
    }),
  );
}

export function projectFieldsIn(resource: Resource): Field[] {
  return resource.variant ? resource.fields.filter(({ key }) => isProjectField(key)) : [];
}

const variants = new WeakMap<Resource, Map<string, Resource>>();

/** Always the same object for the same fields. They stand after what people type, and before what the server keeps. */
export function variantOf(base: Resource, fields: readonly Field[]): Resource {
  if (fields.length === 0) return base;
  const [known, variant] = [variants.get(base) ?? new Map<string, Resource>(), fields.map(({ key }) => key).join()];
  let resource = known.get(variant);
  if (!resource) {
    resource = {
      ...base,
      variant,
      fields: base.fields.toSpliced(
        base.fields.findIndex((field) => !field.added && isKept(field)),
        0,
        ...fields,
      ),
    };
    variants.set(base, known.set(variant, resource));
  }
  return resource;
}
