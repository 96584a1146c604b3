import type { TypeDefinition } from "@/lib/model/resources/describe";
import { BLANK_TYPE, orNull, withFields } from "./draft";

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
  return {
    ...withFields(merged(base, mine, theirs), fields),
    rules: list(({ rules }) => rules),
    unique: list(({ unique }) => unique),
    actions: list(({ actions }) => actions),
    without: list(({ without }) => without),
  };
}

export function isReordered(before: TypeDefinition, after: TypeDefinition): boolean {
  const [old, now] = [fieldKeysOf(before), fieldKeysOf(after)];
  return !isAlike(
    old.filter((key) => now.includes(key)),
    now.filter((key) => old.includes(key)),
  );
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
