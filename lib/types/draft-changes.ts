import { describeField, type TypeDefinition } from "@/lib/resources/describe";
import { humanize, listOf } from "@/lib/resources/words";
import { BLANK_TYPE, orNull, withFields } from "./draft";
import { FIELD_TYPE_NAMES } from "./field-types";

const SETTINGS = Object.keys(BLANK_TYPE) as (keyof TypeDefinition)[];

/** Only what differs is sent, so someone who may change only part of a type can still save. */
export function changedValues(before: TypeDefinition, after: TypeDefinition): Record<string, unknown> {
  const differs = (key: keyof TypeDefinition): boolean =>
    !same(before[key], after[key]) || (key === "fields" && !same(keysOf(before), keysOf(after)));
  return Object.fromEntries(SETTINGS.filter(differs).map((key) => [key, after[key]]));
}

/** What differs, as sentences. */
export function changesOf(before: TypeDefinition, after: TypeDefinition): string[] {
  const changed = changedValues(before, after);
  const say = (key: keyof TypeDefinition, sentence: string): string[] => (key in changed ? [sentence] : []);
  const each = <Item>(
    old: Item[] | null,
    now: Item[] | null,
    came: string,
    went: string,
    name: (item: Item) => string,
  ): string[] => [
    ...missing(now, old).map((item) => `${came} ${name(item)}.`),
    ...missing(old, now).map((item) => `${went} ${name(item)}.`),
  ];
  const labels = (keys: string[]): string =>
    listOf(keys.map((key) => labelOf(after, key) ?? labelOf(before, key) ?? humanize(key)));
  const action = (key: string): string => `the action ${humanize(key)}`;
  return [
    ...say("label", `Name it ${after.label ?? humanize(after.key)}.`),
    ...say("singular", after.singular ? `Call one of them “${after.singular}”.` : "Call one of them after its name."),
    ...say("scope", after.scope === "project" ? "Keep its rows in projects." : "Keep its rows outside projects."),
    ...say("external", after.external ? "Leave its rows to another program." : "Store its rows here."),
    ...fieldChanges(before, after),
    ...each(before.rules, after.rules, "Add", "Remove", ({ message }) => `the rule “${message.replace(/\.$/, "")}”`),
    ...each(before.unique, after.unique, "Refuse", "Allow", (keys) => `duplicates of ${labels(keys)}`),
    ...say(
      "limit",
      after.limit
        ? `Limit the rows to ${after.limit.max}${after.limit.per.length > 0 ? ` for each ${labels(after.limit.per)}` : ""}.`
        : "Lift the limit.",
    ),
    ...each(before.actions, after.actions, "Declare", "Remove", action),
    ...each(before.without, after.without, "Drop", "Bring back", action),
  ];
}

/** My changes on top of someone else's. Where both changed the same setting of the same thing, mine stands. */
export function rebased(base: TypeDefinition, mine: TypeDefinition, theirs: TypeDefinition): TypeDefinition {
  const list = <Item>(of: (type: TypeDefinition) => Item[] | null): Item[] | null =>
    orNull([...missing(of(theirs), missing(of(base), of(mine))), ...missing(missing(of(mine), of(base)), of(theirs))]);
  const order = isReordered(base, mine) ? [mine, theirs] : [theirs, mine];
  const fields = [...new Set(order.flatMap(keysOf))].flatMap((key) => {
    const [old, my, their] = [base, mine, theirs].map((type) => type.fields?.[key]);
    const field = old && my && their ? merged(old, my, their) : same(old, my) ? their : my;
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

function fieldChanges(before: TypeDefinition, after: TypeDefinition): string[] {
  const sentences = [...new Set([after, before].flatMap(keysOf))].flatMap((key) => {
    const [old, now] = [before.fields?.[key], after.fields?.[key]];
    const [was, is] = [labelOf(before, key), labelOf(after, key)];
    if (!old || !now) return old ? `Delete the field ${was}.` : `Add the field ${is}.`;
    const relabel = was === is ? [] : [`Relabel ${was} as ${is}.`];
    if (old.type !== now.type) return [...relabel, `Convert ${is} to “${FIELD_TYPE_NAMES[now.type]}”.`];
    return same({ ...old, label: "" }, { ...now, label: "" }) ? relabel : [...relabel, `Change the settings of ${is}.`];
  });
  return isReordered(before, after) ? [...sentences, "Reorder the fields."] : sentences;
}

function isReordered(before: TypeDefinition, after: TypeDefinition): boolean {
  const [old, now] = [keysOf(before), keysOf(after)];
  return !same(
    old.filter((key) => now.includes(key)),
    now.filter((key) => old.includes(key)),
  );
}

function merged<Item extends object>(base: Item, mine: Item, theirs: Item): Item {
  const keys = Object.keys({ ...theirs, ...mine }) as (keyof Item)[];
  const entries = keys.map((key) => [key, same(base[key], mine[key]) ? theirs[key] : mine[key]]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Item;
}

function missing<Item>(items: Item[] | null, from: Item[] | null): Item[] {
  return (items ?? []).filter((item) => !from?.some((other) => same(item, other)));
}

function labelOf({ fields }: TypeDefinition, key: string): string | undefined {
  const field = fields?.[key];
  return field && describeField(key, field).label;
}

function keysOf({ fields }: TypeDefinition): string[] {
  return Object.keys(fields ?? {});
}

/** Equal, whatever the order of an object's keys. */
function same(a: unknown, b: unknown): boolean {
  const sorted = (_: string, value: unknown): unknown =>
    value && typeof value === "object" && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([x], [y]) => (x < y ? -1 : 1)))
      : value;
  return JSON.stringify(a ?? null, sorted) === JSON.stringify(b ?? null, sorted);
}
