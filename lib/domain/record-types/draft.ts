import { RESERVED_FIELDS } from "@/lib/model/resources/built-in";
import type { FieldDefinition } from "@/lib/model/resources/definitions";
import { describeField, describeResources, type TypeDefinition } from "@/lib/model/resources/describe";
import { fieldKeyFor } from "@/lib/model/resources/key-for";
import {
  isText,
  withRelated,
  type ActionEffect,
  type Limit,
  type Option,
  type Resource,
} from "@/lib/model/resources/resource";
import { isRef } from "@/lib/model/resources/value";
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
  limits: null,
  effects: null,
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
  const follow = (field: FieldDefinition): FieldDefinition => ({
    ...field,
    ...(field.to === draft.key && { to: key }),
    ...(field.from === draft.key && { from: key }),
  });
  const fields = new Map(Object.entries(draft.fields ?? {}).map(([name, field]) => [name, follow(field)]));
  return withFields({ ...draft, key }, [...fields]);
}

/** The key of a stored field stays taken once it is deleted, or the new field would inherit its values. */
export function newFieldKey(draft: TypeDefinition, stored: TypeDefinition, label: string): string {
  const fields = [draft, stored, { ...draft, external: false }].flatMap((each) => withRelated(resourceFrom(each)));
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

/** Sets what an action does, or without an effect leaves it a bare permission. */
export function withEffect(draft: TypeDefinition, action: string, effect?: ActionEffect): TypeDefinition {
  const effects = new Map(Object.entries(draft.effects ?? {}));
  if (effect && (effect.when || Object.keys(effect.set).length > 0)) effects.set(action, tidy(effect));
  else effects.delete(action);
  return { ...draft, effects: effects.size > 0 ? Object.fromEntries(effects) : null };
}

/** A limit, and where the type keeps it. */
export interface PlacedLimit {
  limit: Limit;
  path: ["limit"] | ["limits", number];
}

export function limitsIn({ limit, limits }: TypeDefinition): PlacedLimit[] {
  const listed = (limits ?? []).map((each, index): PlacedLimit => ({ limit: each, path: ["limits", index] }));
  return limit ? [{ limit, path: ["limit"] }, ...listed] : listed;
}

/** Sets or adds a limit, or without one removes it. */
export function withLimit(draft: TypeDefinition, [, index]: PlacedLimit["path"], limit?: Limit): TypeDefinition {
  if (index === undefined) return { ...draft, limit: limit ? tidy(limit) : null };
  return { ...draft, limits: orNull((draft.limits ?? []).toSpliced(index, 1, ...(limit ? [tidy(limit)] : []))) };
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
  return tidy<FieldDefinition>({
    ...Object.fromEntries(Object.entries(rest).filter(suits)),
    ...(isNumeric && { default: preset, min, max }),
    ...(isText(describeField("", field)) &&
      !isRef(preset) &&
      (type === "text" || type === "longText") && { default: preset }),
    ...(field.type === "choice" && type === "choices" && typeof preset === "string" && { default: [preset] }),
    ...(takes(type, "to") && { to: field.to ?? "people" }),
    ...(type === "total" && { count: true }),
    currency: currencyOf({ ...field, type }),
    type,
  });
}

export function optionsOf(field: FieldDefinition | undefined): Option[] {
  return (field && describeField("", field).options) ?? [];
}

function tidy<Settings extends object>(settings: Settings): Settings {
  return Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined)) as Settings;
}

const SETTINGS = Object.keys(BLANK_TYPE) as (keyof TypeDefinition)[];

/** Only what differs is sent, so someone who may change only part of a type can still save. */
export function changedValues(before: TypeDefinition, after: TypeDefinition): Record<string, unknown> {
  const differs = (key: keyof TypeDefinition): boolean =>
    !isAlike(before[key], after[key]) || (key === "fields" && !isAlike(fieldKeysOf(before), fieldKeysOf(after)));
  return Object.fromEntries(SETTINGS.filter(differs).map((key) => [key, after[key]]));
}

/** My changes on top of someone else's. Where both changed the same setting of the same thing, mine stands. */
export function rebased(base: TypeDefinition, mine: TypeDefinition, theirs: TypeDefinition): TypeDefinition {
  const list = <Item>(of: (type: TypeDefinition) => Item[] | null): Item[] | null =>
    orNull([...missing(of(theirs), missing(of(base), of(mine))), ...missing(missing(of(mine), of(base)), of(theirs))]);
  const order = isReordered(base, mine) ? [mine, theirs] : [theirs, mine];
  const fields = [...new Set(order.flatMap(fieldKeysOf))].flatMap((key) => {
    const [old, my, their] = [base, mine, theirs].map((type) => type.fields?.[key]);
    const field = old && my && their ? merged(old, my, their) : isAlike(old, my) ? their : my;
    return field ? [[key, field] satisfies [string, unknown]] : [];
  });
  const effects = merged(base.effects ?? {}, mine.effects ?? {}, theirs.effects ?? {});
  return {
    ...withFields(merged(base, mine, theirs), fields),
    rules: list(({ rules }) => rules),
    unique: list(({ unique }) => unique),
    limits: list(({ limits }) => limits),
    effects: Object.keys(effects).length > 0 ? effects : null,
    actions: list(({ actions }) => actions),
    without: list(({ without }) => without),
  };
}

export function isReordered(before: TypeDefinition, after: TypeDefinition): boolean {
  const shared = (a: TypeDefinition, b: TypeDefinition): string[] =>
    fieldKeysOf(a).filter((key) => fieldKeysOf(b).includes(key));
  return !isAlike(shared(before, after), shared(after, before));
}

function merged<Item extends object>(base: Item, mine: Item, theirs: Item): Item {
  const keys = Object.keys({ ...theirs, ...mine }) as (keyof Item)[];
  const entries = keys.map((key) => [key, isAlike(base[key], mine[key]) ? theirs[key] : mine[key]]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Item;
}

export function missing<Item>(items: Item[] | null, from: Item[] | null): Item[] {
  return (items ?? []).filter((item) => !from?.some((other) => isAlike(item, other)));
}

export function fieldKeysOf({ fields }: TypeDefinition): string[] {
  return Object.keys(fields ?? {});
}

/** Equal, whatever the order of an object's keys. */
export function isAlike(a: unknown, b: unknown): boolean {
  const sorted = (_: string, value: unknown): unknown =>
    value && typeof value === "object" && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([x], [y]) => (x < y ? -1 : 1)))
      : value;
  return JSON.stringify(a ?? null, sorted) === JSON.stringify(b ?? null, sorted);
}
