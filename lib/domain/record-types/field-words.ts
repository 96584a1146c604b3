import type { Role } from "@/lib/access/policy";
import { zoneName } from "@/lib/base/time/format";
import { type Field, isList, type Resource, type Value } from "@/lib/model/resources/resource";
import { valueText } from "@/lib/model/resources/value-text";
import { boundOf, COUNT, currencyOf } from "./field-types";

export interface SettingInWords {
  label: string;
  values: string[];
}

/** What a field's settings name, as far as the person may know it. */
interface Named {
  target: Resource | undefined;
  roles: readonly Pick<Role, "key" | "name">[];
  timeZone: string;
}

export function boundLabels(field: Field): [min: string, max: string] {
  if (isList(field)) return ["Fewest picks", "Most picks"];
  return field.type === "date" || field.type === "dateTime" ? ["Earliest", "Latest"] : ["Minimum", "Maximum"];
}

/** Only those that are set. */
export function settingsInWords(field: Field, { target, roles, timeZone }: Named): SettingInWords[] {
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
    ["Refers to", field.to && (target?.label ?? "Something that you cannot see")],
    [least, text(field.min, bound)],
    [most, text(field.max, bound)],
    ["Most characters", text(field.maxLength, COUNT)],
    ["Currency", currencyOf(field)],
    ["Default", text(field.default)],
    ["Help", field.help],
    ["Only for holders of", field.roles?.map(roleName)],
    ["Quick to sort and filter in long lists", field.indexed && "Yes"],
  ];
  return settings.flatMap(([label, words]) => (words && words.length > 0 ? [{ label, values: [words].flat() }] : []));
}
