import type { Policy, Role } from "@/lib/access/policy";
import { isolate } from "@/lib/model/resources/isolate";
import { capitalize, listOf } from "@/lib/model/resources/words";
import { namedInExcludes } from "./known-roles";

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
      return role[setting] ? "Yes" : "No";
    case "maxHolders":
    case "maxProjects":
      return String(role[setting] ?? "No limit");
    case "excludes": {
      const named = namedInExcludes(role);
      if (role.excludes === null || Array.isArray(role.excludes)) return names(named, "disjunction") || "No role";
      return named.length > 0 ? `Any role but ${names(named)}` : "Any other role";
    }
  }
}

export function rolesInWords(policy: Policy, keys: readonly string[], type?: "disjunction"): string {
  return listOf(
    keys.map((key) => isolate(policy.roles.get(key)?.name ?? "another role")),
    type,
  );
}
