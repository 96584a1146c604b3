import type { Role } from "@/lib/access/policy";
import { type Setting, SETTINGS } from "@/lib/domain/roles/role-changes";
import { isSame } from "@/lib/model/resources/value";

/** A role's own fields, as they are typed. */
export interface RoleForm extends Pick<
  Role,
  "name" | "color" | "scope" | "creator" | "twoStep" | "excludes" | "requestable"
> {
  description: string;
  rank: string;
  includes: string[];
  maxHolders: string;
  maxProjects: string;
  maxDays: string;
}

export function toForm(role: Role): RoleForm {
  const { name, color, scope, creator, twoStep, excludes, requestable } = role;
  return {
    name,
    description: role.description ?? "",
    color,
    scope,
    rank: String(role.rank),
    includes: role.includes ?? [],
    creator,
    twoStep,
    maxHolders: String(role.maxHolders ?? ""),
    maxProjects: String(role.maxProjects ?? ""),
    excludes,
    requestable,
    maxDays: String(role.maxDays ?? ""),
  };
}

/** `start` with what was typed over it. A field that was not touched keeps its value exactly. */
export function withForm(start: Role, form: RoleForm): Role {
  const [untouched, typed] = [fromForm(toForm(start)), fromForm(form)];
  const touched = SETTINGS.filter((setting) => !isSame(untouched[setting], typed[setting]));
  return { ...start, ...Object.fromEntries(touched.map((setting) => [setting, typed[setting]])) };
}

export function wholeNumber(text: string): number | null {
  const digits = text.normalize("NFKC").trim();
  return /^\d{1,9}$/.test(digits) ? Number(digits) : null;
}

function fromForm(form: RoleForm): Pick<Role, Setting> {
  const isProjectRole = form.scope === "project";
  return {
    ...form,
    name: form.name.trim(),
    description: form.description.trim() || null,
    rank: wholeNumber(form.rank) ?? 0,
    includes: form.includes.length > 0 ? form.includes : null,
    creator: isProjectRole && form.creator,
    maxHolders: wholeNumber(form.maxHolders),
    maxProjects: isProjectRole ? wholeNumber(form.maxProjects) : null,
    maxDays: wholeNumber(form.maxDays),
    excludes: fromExcludes(form.excludes),
  };
}

function fromExcludes(excludes: Role["excludes"]): Role["excludes"] {
  if (isSame(excludes, [])) return null;
  return isSame(excludes, { except: [] }) ? "all" : excludes;
}
