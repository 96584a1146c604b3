import { type DefinitionEdit, less, more, other } from "@/lib/domain/roles/role-changes";
import type { FieldDefinition } from "@/lib/model/resources/definitions";
import { describeField, type TypeDefinition } from "@/lib/model/resources/describe";
import { onDeleteOf, type Limit } from "@/lib/model/resources/resource";
import { isRef } from "@/lib/model/resources/value";
import { moneyText } from "@/lib/model/resources/value-text";
import { capitalize, humanize, listOf, verb } from "@/lib/model/resources/words";
import { changedValues, fieldKeysOf, isAlike, isReordered, limitsIn, missing, optionsOf } from "./draft";
import { currencyOf, FIELD_TYPE_NAMES } from "./field-types";

const SETTING_NAMES = {
  help: "help text",
  default: "default",
  min: "minimum",
  max: "maximum",
  decimals: "decimal places",
  minLength: "minimum length",
  maxLength: "maximum length",
  pattern: "pattern",
  patternHelp: "message for the pattern",
  where: "condition",
  to: "target",
  choices: "choices",
  roles: "roles",
} satisfies Partial<Record<keyof FieldDefinition, string>>;

const ON_DELETION = {
  refuse: "that deletion is now refused",
  delete: "this row is now deleted too",
  empty: "the field is now emptied",
};

/** What a field is with each of these, and without. */
const SWITCHES = [
  ["required", "required", "optional"],
  ["readOnly", "read-only", "no longer read-only"],
  ["personal", "personal", "no longer personal"],
  ["indexed", "quick to sort and filter", "no longer quick to sort and filter"],
] as const;

/** How a type differs, in sentences, for the review, a stale save and the history alike. */
export function changesOf(before: TypeDefinition, after: TypeDefinition): DefinitionEdit[] {
  const changed = changedValues(before, after);
  const say = (key: keyof TypeDefinition, sentence: string): DefinitionEdit[] =>
    key in changed ? [other(sentence)] : [];
  const labels = (keys: string[]): string => listOf(keys.map((key) => labelOf(key, after, before)));
  const action = (key: string): string => `the action “${capitalize(verb(key))}”`;
  const gainedActions = (from: TypeDefinition, to: TypeDefinition): string[] =>
    missing(to.actions, from.actions).concat(missing(from.without, to.without));
  const { label, singular, scope, external } = after;
  return [
    ...say("label", `Named it “${label ?? humanize(after.key)}”.`),
    ...say(
      "singular",
      singular ? `Named a single one “${singular}”.` : "Went back to the automatic name for a single one.",
    ),
    ...say(
      "scope",
      scope === "project"
        ? "Made each row belong to a project."
        : "Made its rows belong to the workspace, not to projects.",
    ),
    ...say("external", external ? "Chose to keep its rows in another program." : "Chose to store its rows here."),
    ...[...new Set([after, before].flatMap(fieldKeysOf))].flatMap((key) => fieldChanges(key, before, after)),
    ...(isReordered(before, after) ? [other("Reordered the fields.")] : []),
    ...ruleChanges(before, after),
    ...missing(after.unique, before.unique).map((keys) => more(`Banned duplicates of ${labels(keys)}.`)),
    ...missing(before.unique, after.unique).map((keys) => less(`Lifted the ban on duplicates of ${labels(keys)}.`)),
    ...limitChanges(before, after),
    ...gainedActions(before, after).map((key) => more(`Added ${action(key)}.`)),
    ...gainedActions(after, before).map((key) => less(`Removed ${action(key)}.`)),
    ...(after.actions ?? [])
      .filter((key) => !isAlike(before.effects?.[key], after.effects?.[key]))
      .map((key) => {
        const { set = {}, when } = after.effects?.[key] ?? {};
        const does = Object.keys(set).length > 0 ? `sets ${labels(Object.keys(set))}` : "sets no field";
        const offered = when ? ", and is offered only when its condition is met" : "";
        return other(`${capitalize(action(key))} now ${does}${offered}.`);
      }),
  ];
}

function fieldChanges(key: string, before: TypeDefinition, after: TypeDefinition): DefinitionEdit[] {
  const [old, now] = [before.fields?.[key], after.fields?.[key]];
  const [was, is] = [labelOf(key, before), labelOf(key, after)];
  if (!old) return [more(`Added the field ${is}.`)];
  if (!now) return [less(`Deleted the field ${was}.`)];
  const sentences = [
    ...(was === is ? [] : [`Renamed ${was} to ${is}.`]),
    ...SWITCHES.filter(([name]) => !old[name] !== !now[name]).map(
      ([name, on, off]) => `Made ${is} ${now[name] ? on : off}.`,
    ),
  ];
  const changes = sentences.map(other);
  if (old.type !== now.type) {
    changes.push(other(`Converted ${is} from ${kindOf(old)} to ${kindOf(now)}.`));
    // What a reference points to goes with its type.
    return [...changes, ...settingChanges(is, { ...old, to: now.to }, now)];
  }
  const sourceOf = (field: FieldDefinition): unknown => [field.from, field.via, describeField(key, field).total];
  if (now.via && !isAlike(sourceOf(old), sourceOf(now)))
    return [...changes, other(`Changed which rows ${is} is worked out from.`)];
  const [from, to] = [currencyOf(old), currencyOf(now)];
  if (from !== to) changes.push(other(`Changed the currency of ${is} from ${from} to ${to}.`));
  changes.push(...settingChanges(is, old, now), ...optionChanges(is, old, now));
  if (now.to && old.onDelete !== now.onDelete)
    changes.push(other(`When what ${is} refers to is deleted, ${ON_DELETION[onDeleteOf(now)]}.`));
  return changes;
}

function settingChanges(field: string, old: FieldDefinition, now: FieldDefinition): DefinitionEdit[] {
  const keys = (Object.keys(SETTING_NAMES) as (keyof typeof SETTING_NAMES)[]).filter(
    (key) => !isAlike(old[key], now[key]) && !(now.type === "total" && (key === "min" || key === "max")),
  );
  const say = (did: string, some: typeof keys): string[] =>
    some.length > 0 ? [`${did} the ${listOf(some.map((key) => SETTING_NAMES[key]))} of ${field}.`] : [];
  const gone = keys.filter((key) => now[key] === undefined);
  return [...say("Changed", missing(keys, gone)).map(other), ...say("Removed", gone).map(less)];
}

function optionChanges(field: string, old: FieldDefinition, now: FieldDefinition): DefinitionEdit[] {
  const labelsOf = (each: FieldDefinition): Map<string, string> =>
    new Map(optionsOf(each).map(({ value, label }) => [value, label]));
  const [was, is] = [labelsOf(old), labelsOf(now)];
  const changes = [...new Set([...is.keys(), ...was.keys()])].flatMap((value) => {
    const [before, after] = [was.get(value), is.get(value)];
    if (before === undefined) return more(`Added the option “${after}” to ${field}.`);
    if (after === undefined) return less(`Removed the option “${before}” from ${field}.`);
    return before === after ? [] : other(`Renamed the option “${before}” of ${field} to “${after}”.`);
  });
  const isMoved = changes.length === 0 && !isAlike([...was.keys()], [...is.keys()]);
  return isMoved ? [other(`Reordered the options of ${field}.`)] : changes;
}

/** A rule has no key, so it is known by its message. */
function ruleChanges(before: TypeDefinition, after: TypeDefinition): DefinitionEdit[] {
  const named = (type: TypeDefinition, from: TypeDefinition): string[] =>
    missing(type.rules, from.rules).map(({ message }) => `the rule “${message.replace(/\.$/, "")}”`);
  const [came, went] = [named(after, before), named(before, after)];
  return [
    ...came.map((rule) => (went.includes(rule) ? other(`Changed ${rule}.`) : more(`Added ${rule}.`))),
    ...missing(went, came).map((rule) => less(`Removed ${rule}.`)),
  ];
}

/** A limit has no key, so it is known by what it counts and how it groups. */
function limitChanges(before: TypeDefinition, after: TypeDefinition): DefinitionEdit[] {
  const label = (key: string): string => labelOf(key, after, before);
  const what = ({ sum }: Limit): string => (sum ? `the total ${label(sum)}` : "the rows");
  const each = ({ per, during }: Limit): string =>
    (per.length > 0 ? ` for each ${listOf(per.map(label))}` : " in all") + (during ? " at any one time" : "");
  const isLike = (a: Limit, b: Limit): boolean => what(a) + each(a) === what(b) + each(b);
  const most = ({ max, sum }: Limit): string => {
    if (isRef(max)) return `a maximum that ${label(max.ref.split(".")[0] ?? "")} sets`;
    const summed = sum ? after.fields?.[sum] : undefined;
    const currency = summed && currencyOf(summed);
    return currency && Number.isFinite(max) ? moneyText(max, currency) : String(max);
  };
  const all = (type: TypeDefinition): Limit[] => limitsIn(type).map(({ limit }) => limit);
  const [came, went] = [missing(all(after), all(before)), missing(all(before), all(after))];
  return [
    ...came.map((limit) =>
      went.some((old) => isLike(old, limit) && most(old) === most(limit))
        ? other(`Changed the limit on ${what(limit)}${each(limit)}.`)
        : other(`Limited ${what(limit)} to ${most(limit)}${each(limit)}.`),
    ),
    ...went
      .filter((old) => !came.some((limit) => isLike(old, limit)))
      .map((old) => less(`Lifted the limit on ${what(old)}${each(old)}.`)),
  ];
}

function kindOf(field: FieldDefinition): string {
  const currency = currencyOf(field);
  return `${FIELD_TYPE_NAMES[field.type].toLowerCase()}${currency ? ` in ${currency}` : ""}`;
}

/** In quotes, since a label can be any words. */
function labelOf(key: string, ...types: TypeDefinition[]): string {
  const field = types.map(({ fields }) => fields?.[key]).find(Boolean);
  return `“${field ? describeField(key, field).label : humanize(key)}”`;
}
