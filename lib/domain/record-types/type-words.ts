import type { Role } from "@/lib/access/policy";
import { zoneName } from "@/lib/base/time/format";
import { isTime } from "@/lib/model/conditions/terms";
import { isolate } from "@/lib/model/resources/isolate";
import {
  fieldOf,
  isList,
  type ActionEffect,
  type Field,
  type Limit,
  type Resource,
} from "@/lib/model/resources/resource";
import { isEmpty, isRef, type Value } from "@/lib/model/resources/value";
import { valueText } from "@/lib/model/resources/value-text";
import { valueWords } from "@/lib/model/resources/value-words";
import { capitalize, inSentence, listOf, nounOf, quantity, withFullStop } from "@/lib/model/resources/words";
import { boundOf, COUNT, currencyOf } from "./field-types";

interface SettingInWords {
  label: string;
  values: string[];
}

/** What a field's settings name, as far as the person may know it. */
interface Named {
  resources: readonly Resource[];
  roles: readonly Pick<Role, "key" | "name">[];
  timeZone: string;
}

export function boundLabels(field: Field): [min: string, max: string] {
  if (isList(field)) return ["Fewest picks", "Most picks"];
  return field.type === "date" || field.type === "dateTime" ? ["Earliest", "Latest"] : ["Minimum", "Maximum"];
}

/** Only those that are set. */
export function settingsInWords(field: Field, { resources, roles, timeZone }: Named): SettingInWords[] {
  const target = resources.find(({ key }) => key === field.to);
  const zone = field.type === "dateTime" ? ` ${zoneName(timeZone)}` : "";
  const text = (value: Value | undefined, as: Field = field): string => {
    const words = valueText(as, value, { titles: {}, timeZone });
    return words && words + zone;
  };
  const bound = boundOf(field);
  const [least, most] = boundLabels(field);
  const roleName = (key: string): string =>
    roles.find((role) => role.key === key)?.name ?? "A role that you cannot see";
  const settings: [string, string | string[] | false | undefined][] = [
    ["Options", field.options?.map(({ label }) => label)],
    [field.via ? "Lists" : "Shows", derivedInWords(field, resources)],
    ["Refers to", field.to && !field.via && (target?.label ?? "Something that you cannot see")],
    [least, text(field.min, bound)],
    [most, text(field.max, bound)],
    ["Decimal places", text(field.decimals, COUNT)],
    ["Fewest characters", text(field.minLength, COUNT)],
    ["Most characters", text(field.maxLength, COUNT)],
    ["Pattern", field.pattern],
    ["If it does not match, say", field.patternHelp],
    ["Currency", currencyOf(field)],
    [
      "Default",
      isRef(field.default) ? capitalize(refInWords(field, field.default.ref, resources)) : text(field.default),
    ],
    ["Help", field.help],
    ["Only for holders of", field.roles?.map(roleName)],
    ["Quick to sort and filter in long lists", field.indexed && "Yes"],
  ];
  return settings.flatMap(([label, words]) => (words && words.length > 0 ? [{ label, values: [words].flat() }] : []));
}

export const TOTAL_NAMES = { sum: "Sum", min: "Lowest", max: "Highest" };
export const TIME_TOTAL_NAMES = { ...TOTAL_NAMES, min: "Earliest", max: "Latest" };

/** What a related list or a total is made from: "Sum of “Amount” over the lines whose “Project” is this row". */
function derivedInWords({ total, to, via }: Field, resources: readonly Resource[]): string | undefined {
  const back = total?.via ?? via;
  if (!back) return undefined;
  const rows = resources.find(({ key }) => key === (total?.from ?? to));
  if (!rows) return "Something that you cannot see";
  const those = `${inSentence(rows.label)} whose “${countedLabel(rows, back)}” names this row`;
  if (!total) return `The ${those}`;
  if (total.kind === "count") return `The number of ${those}`;
  const source = fieldOf(rows, total.of ?? "");
  const name = (source && isTime(source) ? TIME_TOTAL_NAMES : TOTAL_NAMES)[total.kind];
  return `${name} of “${countedLabel(rows, total.of ?? "")}” over the ${those}`;
}

function refInWords(field: Field, ref: string, resources: readonly Resource[]): string {
  if (ref === "now") return field.type === "date" ? "today" : "now";
  if (ref === "actor.id") return "the person acting";
  const source = resources.find(({ key }) => key === "people")?.fields.find(({ key }) => `actor.${key}` === ref);
  return `${source ? `the ${isolate(nounOf(source.label))}` : "a hidden field"} of the person acting`;
}

/** "It sets the status to Approved, and empties the note." */
export function effectInWords(resource: Resource, { set }: ActionEffect, named: Named): string {
  const parts = Object.entries(set).map(([key, preset]) => {
    const [field, noun] = [fieldOf(resource, key), nounsOf(resource, [key])];
    if (!field || isEmpty(preset)) return `${field ? "empties the" : "sets"} ${noun}`;
    const value = isRef(preset)
      ? refInWords(field, preset.ref, named.resources)
      : listOf([preset].flat().map((item) => isolate(valueWords(field, item, {}, named.timeZone))));
    return `sets the ${noun} to ${value}`;
  });
  return parts.length > 0 ? withFullStop(`It ${listOf(parts)}`) : "It changes nothing by itself.";
}

/** A field cannot be deleted while rows are counted by it, so one that is missing is hidden. */
export function countedLabel(resource: Resource, key: string): string {
  return fieldOf(resource, key)?.label ?? "A hidden field";
}

export function bansInWords(resource: Resource): string[] {
  if (resource.unique.length === 0) return ["Duplicates are allowed."];
  const rows = isolate(inSentence(resource.label));
  return resource.unique.map((keys) => `No two ${rows} have the same ${nounsOf(resource, keys)}.`);
}

/** Without its condition, whose sentence needs titles. */
export function limitInWords(resource: Resource, limit: Limit, resources: readonly Resource[]): string {
  const { max, per, sum, during } = limit;
  const rows = isolate(inSentence(resource.label));
  const each = per.length > 0 ? `for each ${nounsOf(resource, per)}` : "in all";
  const moment = during ? " at any one time" : "";
  if (sum === undefined && !isRef(max))
    return `At most ${quantity(Number(max) || 0, isolate(resource.singular), rows)} ${each}${moment}.`;

  const summed = sum === undefined ? undefined : fieldOf(resource, sum);
  const what = sum === undefined ? `number of ${rows}` : `total ${nounsOf(resource, [sum])}`;
  const most = isRef(max) ? maximumInWords(resource, max.ref, resources) : valueWords(summed ?? COUNT, max);
  return `${capitalize(each)}, the ${what} is at most ${most}${moment}.`;
}

function maximumInWords(resource: Resource, ref: string, resources: readonly Resource[]): string {
  const [through = "", key = ""] = ref.split(".");
  const holder = resources.find((each) => each.key === fieldOf(resource, through)?.to);
  const field = holder && fieldOf(holder, key);
  const whose = `that ${nounsOf(resource, [through])}`;
  return field ? `${whose}’s ${isolate(nounOf(field.label))}` : `a hidden field of ${whose}`;
}

function nounsOf(resource: Resource, keys: readonly string[]): string {
  return listOf(keys.map((key) => isolate(nounOf(countedLabel(resource, key)))));
}
