import { RESERVED_FIELDS } from "@/lib/model/resources/built-in";
import type { FieldDefinition } from "@/lib/model/resources/definitions";
import { describeField, describeResources, type TypeDefinition } from "@/lib/model/resources/describe";
import { fieldKeyFor } from "@/lib/model/resources/key-for";
import { isText, type Option, type Resource } from "@/lib/model/resources/resource";
import { EXTENSIBLE_RESOURCES } from "./extensible";
import { currencyOf, SETTING_TYPES, takes } from "./field-types";

// A draft is a type as it would be stored. These are the edits that the page makes to one.

export const BLANK_TYPE: TypeDefinition = {
  key: "",
  label: null,
  singular: null,
  scope: "workspace",
  external: false,
  fields: null,
  actions: null,
  without: null,
  rules: null,
  unique: null,
  limit: null,
};

export const SCOPES: Option[] = [
  { value: "workspace", label: "The workspace" },
  { value: "project", label: "A project" },
];

export function resourceFrom(draft: TypeDefinition, roles: Option[] = []): Resource {
  const resource = describeResources(EXTENSIBLE_RESOURCES, [draft], roles).get(draft.key);
  if (!resource) throw new Error("A type describes no resource.");
  return resource;
}

/** A new type's key follows its label, and its references to itself follow the key. */
export function withKey(draft: TypeDefinition, key: string): TypeDefinition {
  const fields = Object.entries(draft.fields ?? {}).map(([name, field]): [string, FieldDefinition] => [
    name,
    field.to === draft.key ? { ...field, to: key } : field,
  ]);
  return withFields({ ...draft, key }, fields);
}

/** The key of a stored field stays taken once it is deleted, or the new field would inherit its values. */
export function newFieldKey(draft: TypeDefinition, stored: TypeDefinition, label: string): string {
  const fields = [draft, stored, { ...draft, external: false }].flatMap((each) => resourceFrom(each).fields);
  const reserved = RESERVED_FIELDS.filter((key) => !(draft.external && key === "owner"));
  const taken = fields.map(({ key }) => key).filter((key) => key !== "owner" || draft.fields?.owner);
  return fieldKeyFor(label, new Set([...reserved, ...taken]));
}

/** Sets or adds a field, or without a definition deletes it. */
export function withField(draft: TypeDefinition, key: string, definition?: FieldDefinition): TypeDefinition {
  const fields = new Map(Object.entries(draft.fields ?? {}));
  if (definition) fields.set(key, tidy(definition));
  else fields.delete(key);
  return withFields(draft, [...fields]);
}

export function withFields(draft: TypeDefinition, fields: [string, FieldDefinition][]): TypeDefinition {
  return { ...draft, fields: fields.length > 0 ? Object.fromEntries(fields) : null };
}

export function moved<Item>(items: readonly Item[], from: number, to: number): Item[] {
  const item = items[from];
  return item === undefined || to < 0 || to >= items.length
    ? [...items]
    : items.toSpliced(from, 1).toSpliced(to, 0, item);
}

/** An empty list is stored as nothing. */
export function orNull<Item>(items: Item[]): Item[] | null {
  return items.length > 0 ? items : null;
}

/** A field as another type, with the settings that mean the same there. */
export function retyped(field: FieldDefinition, type: FieldDefinition["type"]): FieldDefinition {
  const { default: preset, min, max, ...rest } = field;
  const isNumeric = [field.type, type].every((each) => each === "number" || each === "money");
  const suits = ([setting]: [string, unknown]): boolean =>
    !(setting in SETTING_TYPES) || takes(type, setting as keyof typeof SETTING_TYPES);
  return tidy({
    ...Object.fromEntries(Object.entries(rest).filter(suits)),
    ...(isNumeric && { default: preset, min, max }),
    ...(isText(describeField("", field)) && (type === "text" || type === "longText") && { default: preset }),
    ...(field.type === "choice" && type === "choices" && preset !== undefined && { default: [preset] }),
    ...(takes(type, "to") && { to: field.to ?? "people" }),
    currency: currencyOf({ ...field, type }),
    type,
  });
}

export function optionsOf(field: FieldDefinition | undefined): Option[] {
  return (field && describeField("", field).options) ?? [];
}

function tidy(field: FieldDefinition): FieldDefinition {
  return Object.fromEntries(Object.entries(field).filter(([, value]) => value !== undefined)) as FieldDefinition;
}
