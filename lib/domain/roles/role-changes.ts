import { actionInWords } from "@/lib/access/explain/grant-words";
import type { Policy, Role } from "@/lib/access/policy";
import { everyQuestion, type Question } from "@/lib/access/role-grants";
import { isolate } from "@/lib/model/resources/isolate";
import { isSame } from "@/lib/model/resources/value";
import { capitalize, inSentence, listOf, quantity } from "@/lib/model/resources/words";
import { covering, reachInWords, reachOf } from "./cell-words";
import { cellsOf, combine, isSameLimits, type Limits, type List, LISTS, type Reach, unitsFor } from "./cells";
import { cellAt } from "./edit-cell";
import { namedInExcludes, type TitledPolicy } from "./known-roles";

/** One difference between two versions of a role or a type. */
export interface DefinitionEdit {
  effect: "more" | "less" | "other";
  sentence: string;
}

export const more = (sentence: string): DefinitionEdit => ({ effect: "more", sentence });
export const less = (sentence: string): DefinitionEdit => ({ effect: "less", sentence });
export const other = (sentence: string): DefinitionEdit => ({ effect: "other", sentence });

/** How a role would change, in sentences. Empty exactly when there is nothing to save. */
export function changesOf(policy: TitledPolicy, before: Role, after: Role): DefinitionEdit[] {
  const [was, is] = [cellsOf(before), cellsOf(after)];
  const settings = SETTINGS.filter((setting) => !isSame(before[setting], after[setting])).flatMap((setting) =>
    setting === "includes"
      ? inclusionChanges(policy, before, after)
      : other(newSetting(policy, before, after, setting)),
  );
  const cells = everyQuestion(policy).flatMap((question) =>
    LISTS.flatMap((list) => {
      const [old, now] = [cellAt(was, question)[list], cellAt(is, question)[list]];
      if (old.length === now.length && now.every((a) => old.some((b) => isSameLimits(a, b)))) return [];
      const units = [unitsFor(after, question), unitsFor(before, question)].find((each) => each.length > 0) ?? [];
      return cellChanges({ policy, question, units, list }, old, now);
    }),
  );
  return [...settings, ...cells];
}

/** Only what differs is sent, since writing a field needs the right to, even where its value stays. */
export function changedValues(before: Role, after: Role): Partial<Role> {
  const changed = [...SETTINGS, ...LISTS].filter((key) => !isSame(before[key], after[key]));
  return Object.fromEntries(changed.map((key) => [key, after[key]]));
}

function newSetting(policy: TitledPolicy, before: Role, after: Role, setting: Exclude<Setting, "includes">): string {
  const value = settingInWords(policy, after, setting);
  switch (setting) {
    case "name":
      if (!value) return "Has no name.";
      return before.id && before.name ? `Is renamed from “${before.name}” to “${value}”.` : `Is called “${value}”.`;
    case "description":
      return after.description ? `Is described as “${value}”` : "Has no description.";
    case "color":
      return `Its colour is ${inSentence(value)}.`;
    case "scope":
      return `Becomes a ${inSentence(value)}.`;
    case "rank":
      return before.id ? `Its rank goes from ${before.rank} to ${value}.` : `Has rank ${value}.`;
    case "creator":
      return `${after.creator ? "Goes" : "No longer goes"} to whoever creates a project.`;
    case "twoStep":
      return `${after.twoStep ? "Requires" : "No longer requires"} two-step sign-in.`;
    case "maxHolders":
      return `${after.maxHolders ? `At most ${quantity(after.maxHolders, "person", "people")}` : "Any number of people"} can hold it at a time.`;
    case "maxProjects":
      return `A person can hold it on ${after.maxProjects ? `at most ${quantity(after.maxProjects, "project")}` : "any number of projects"}.`;
    case "requestable":
      return `People can ${after.requestable ? "" : "no longer "}ask for it.`;
    case "maxDays":
      return `A request can be for ${after.maxDays ? `at most ${quantity(after.maxDays, "day")}` : "any length of time"}.`;
    case "excludes":
      if (!after.excludes) return "Can be held together with any other role.";
      return `Is never held together with ${value.replace(/^Any (role but|other role)/, inSentence)}.`;
  }
}

function inclusionChanges(policy: TitledPolicy, before: Role, after: Role): DefinitionEdit[] {
  const only = (a: Role, b: Role): string[] =>
    (a.includes ?? []).filter((key) => !b.includes?.includes(key)).map((key) => rolesInWords(policy, [key]));
  const gained = only(after, before).map((name) => more(`Includes ${name}.`));
  return [...gained, ...only(before, after).map((name) => less(`No longer includes ${name}.`))];
}

interface Place {
  policy: TitledPolicy;
  question: Question;
  units: string[];
  list: List;
}

function cellChanges({ policy, question, units, list }: Place, before: Limits[], after: Limits[]): DefinitionEdit[] {
  const reaches = (all: Limits[]): Reach[] => all.map((limits) => reachOf(question, limits));
  const [was, is] = [combine(reaches(before), units), combine(reaches(after), units)];
  const say = (lead: string, these: Reach[], those: Reach[], beside?: Reach[]): string[] =>
    beyond(these, those).map((reach) => `${lead} ${reachInWords(policy, question, units, reach, beside)}.`);
  const changes =
    list === "allow"
      ? [...say("Can", is, was, is).map(more), ...say("Can no longer", was, is).map(less)]
      : [...say("Can never", is, was, is).map(less), ...say("Is no longer forbidden to", was, is).map(more)];
  if (changes.length > 0) return changes;

  const [had, has] = [before, after].map((all) => all.some((limits) => !limits.fields));
  const subject = `The ${list === "allow" ? "permission" : "ban on the right"} to ${actionInWords(question)}`;
  const predicate =
    had === has
      ? "is written differently, but means the same"
      : `${has ? "also covers" : "does not cover"} fields added later`;
  return [other(`${subject} ${predicate}.`)];
}

/** What `these` say that `those` do not. */
function beyond(these: Reach[], those: Reach[]): Reach[] {
  return these
    .map((reach) => {
      const covered = covering(those, reach).flatMap(({ fields }) => fields);
      return { ...reach, fields: reach.fields.filter((unit) => !covered.includes(unit)) };
    })
    .filter(({ fields }) => fields.length > 0);
}

export const SETTING_LABELS = {
  name: "Name",
  description: "Description",
  color: "Colour",
  scope: "Scope",
  rank: "Rank",
  includes: "Includes",
  creator: "Given to a project’s creator",
  twoStep: "Requires two-step sign-in",
  maxHolders: "Most holders at a time",
  maxProjects: "Most projects for one person",
  excludes: "Never held together with",
  requestable: "People can ask for it",
  maxDays: "Most days that one can ask for",
} satisfies Partial<Record<keyof Role, string>>;

export type Setting = keyof typeof SETTING_LABELS;

export const SETTINGS = Object.keys(SETTING_LABELS) as Setting[];

export function settingInWords(policy: Policy, role: Role, setting: Setting): string {
  const names = (keys: readonly string[], type?: "disjunction"): string => rolesInWords(policy, keys, type);
  switch (setting) {
    case "name":
    case "rank":
      return String(role[setting]);
    case "description":
      return role.description ?? "None";
    case "color":
      return capitalize(role.color ?? "automatic");
    case "scope":
      return `${capitalize(role.scope)} role`;
    case "includes":
      return names(role.includes ?? []) || "No other role";
    case "creator":
    case "twoStep":
    case "requestable":
      return role[setting] ? "Yes" : "No";
    case "maxHolders":
    case "maxProjects":
    case "maxDays":
      return String(role[setting] ?? "No limit");
    case "excludes": {
      const named = namedInExcludes(role);
      if (role.excludes === null || Array.isArray(role.excludes)) return names(named, "disjunction") || "No role";
      return named.length > 0 ? `Any role but ${names(named)}` : "Any other role";
    }
  }
}

function rolesInWords(policy: Policy, keys: readonly string[], type?: "disjunction"): string {
  return listOf(
    keys.map((key) => isolate(policy.roles.get(key)?.name ?? "another role")),
    type,
  );
}
