import type { Role } from "@/lib/access/policy";
import { everyQuestion, type Question } from "@/lib/access/role-grants";
import { isSame } from "@/lib/model/resources/resource";
import { inSentence, quantity } from "@/lib/model/resources/words";
import { combine, isUnconditional, type Reach, unitsFor } from "./cell-state";
import { actionInWords, reachInWords, reachOf } from "./cell-words";
import { cellsOf, isSameLimits, type Limits, type List, LISTS } from "./cells";
import { cellAt } from "./edit-cell";
import type { TitledPolicy } from "./named-rows";
import { rolesInWords, type Setting, settingInWords, SETTINGS } from "./setting-words";

export interface RoleChange {
  effect: "more" | "less" | "other";
  sentence: string;
}

/** How a role would change, in sentences. Empty exactly when there is nothing to save. */
export function changesOf(policy: TitledPolicy, before: Role, after: Role): RoleChange[] {
  const [was, is] = [cellsOf(before), cellsOf(after)];
  return [
    ...SETTINGS.filter((setting) => !isSame(before[setting], after[setting])).flatMap((setting) =>
      settingChanges(policy, before, after, setting),
    ),
    ...everyQuestion(policy).flatMap((question) =>
      LISTS.flatMap((list) => {
        const units = [unitsFor(after, question), unitsFor(before, question)].find((each) => each.length > 0) ?? [];
        return cellChanges({ policy, question, units, list }, cellAt(was, question)[list], cellAt(is, question)[list]);
      }),
    ),
  ];
}

/** Only what differs is sent, since writing a field needs the right to, even where its value stays. */
export function changedValues(before: Role, after: Role): Partial<Role> {
  const changed = [...SETTINGS, ...LISTS].filter((key) => !isSame(before[key], after[key]));
  return Object.fromEntries(changed.map((key) => [key, after[key]]));
}

function settingChanges(policy: TitledPolicy, before: Role, after: Role, setting: Setting): RoleChange[] {
  const other = (sentence: string): RoleChange[] => [{ effect: "other", sentence }];
  const value = settingInWords(policy, after, setting);
  switch (setting) {
    case "name":
      if (!value) return other("Has no name.");
      return other(
        before.id && before.name ? `Is renamed from “${before.name}” to “${value}”.` : `Is called “${value}”.`,
      );
    case "description":
      return other(after.description ? `Is described as “${value}”` : "Has no description.");
    case "color":
      return other(`Its colour is ${inSentence(value)}.`);
    case "scope":
      return other(`Becomes a ${inSentence(value)}.`);
    case "rank":
      return other(before.id ? `Its rank goes from ${before.rank} to ${value}.` : `Has rank ${value}.`);
    case "creator":
      return other(`${after.creator ? "Goes" : "No longer goes"} to whoever creates a project.`);
    case "twoStep":
      return other(`${after.twoStep ? "Requires" : "No longer requires"} two-step sign-in.`);
    case "maxHolders":
      return other(
        `${after.maxHolders ? `At most ${quantity(after.maxHolders, "person", "people")}` : "Any number of people"} can hold it at a time.`,
      );
    case "maxProjects":
      return other(
        `A person can hold it on ${after.maxProjects ? `at most ${quantity(after.maxProjects, "project")}` : "any number of projects"}.`,
      );
    case "excludes":
      return other(
        after.excludes
          ? `Is never held together with ${value.replace(/^Any (role but|other role)/, inSentence)}.`
          : "Excludes no other role.",
      );
    case "includes": {
      const only = (a: Role, b: Role): string[] =>
        (a.includes ?? []).filter((key) => !b.includes?.includes(key)).map((key) => rolesInWords(policy, [key]));
      return [
        ...only(after, before).map((name): RoleChange => ({ effect: "more", sentence: `Includes ${name}.` })),
        ...only(before, after).map((name): RoleChange => ({ effect: "less", sentence: `No longer includes ${name}.` })),
      ];
    }
  }
}

interface Place {
  policy: TitledPolicy;
  question: Question;
  units: string[];
  list: List;
}

const LEADS = {
  allow: [
    { effect: "more", lead: "Can" },
    { effect: "less", lead: "Is no longer allowed to" },
  ],
  deny: [
    { effect: "less", lead: "Can never" },
    { effect: "more", lead: "Is no longer denied the right to" },
  ],
} as const;

function cellChanges({ policy, question, units, list }: Place, before: Limits[], after: Limits[]): RoleChange[] {
  const isUntouched = before.length === after.length && after.every((a) => before.some((b) => isSameLimits(a, b)));
  if (isUntouched) return [];
  const [was = [], is = []] = [before, after].map((all) =>
    combine(
      all.map((limits) => reachOf(question, limits)),
      units,
    ),
  );
  const changes = LEADS[list].flatMap(({ effect, lead }, index) =>
    (index === 0 ? beyond(is, was) : beyond(was, is)).map((reach) => ({
      effect,
      sentence: `${lead} ${reachInWords(policy, question, units, reach)}.`,
    })),
  );
  if (changes.length > 0) return changes;

  const [had, has] = [before, after].map((all) => all.some((limits) => !limits.fields));
  const subject = `The ${list === "allow" ? "right" : "ban on the right"} to ${actionInWords(question)}`;
  const predicate = had === has ? "is put another way" : `${has ? "also covers" : "does not cover"} fields added later`;
  return [{ effect: "other", sentence: `${subject} ${predicate}.` }];
}

/** What `these` say that `those` do not. */
function beyond(these: Reach[], those: Reach[]): Reach[] {
  return these
    .map((reach) => {
      const covering = those.filter(
        (each) => isUnconditional(each) || (isSame(each.when, reach.when) && isSame(each.check, reach.check)),
      );
      return { ...reach, fields: reach.fields.filter((unit) => !covering.some(({ fields }) => fields.includes(unit))) };
    })
    .filter(({ fields }) => fields.length > 0);
}
