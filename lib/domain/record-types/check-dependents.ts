import { may } from "@/lib/access/decide";
import { buildPolicy, resourceOf, type Policy, type Role } from "@/lib/access/policy";
import type { ShapeOf } from "@/lib/access/stored-row";
import { checkRole } from "@/lib/domain/roles/check-role";
import type { Path, Problem } from "@/lib/model/problems/problem";
import type { TypeDefinition } from "@/lib/model/resources/describe";
import { withRelated, type Resource, type Resources } from "@/lib/model/resources/resource";
import { actionLabel, inSentence, listOf } from "@/lib/model/resources/words";
import type { Actor } from "@/lib/rows/actor";
import { findRow } from "@/lib/rows/get";
import { effectsOn, fault, isValid, type Batch, type Effect, type Kept } from "@/lib/rows/write/draft";
import { checkType } from "./check-type";
import { resourceFrom } from "./draft";
import { asName, comparedField } from "./field-uses";
import { pruneEntries } from "./follow-change";
import { limitInWords } from "./type-words";

/** A type or a role that no longer makes sense. */
interface Dependent {
  resource: "types" | "roles";
  key: string;
  name: string;
  problems: Problem[];
  /** Where those are, in words. A problem itself names what is gone by its key, which no page shows. */
  parts: string[];
}

/** After types or roles change, every definition must still make sense. Each that does not is named. */
export function checkDependents({ access: { policy }, effects }: Batch): void {
  const changed = effects.filter(({ resource }) => resource.key === "types" || resource.key === "roles");
  if (changed.length === 0) return;
  const causes = changed.filter(({ before, cause }) => before && isValid(cause)).map(({ cause }) => cause);
  for (const dependent of brokenIn(policy, asItWas(policy, changed))) {
    const own = changed.findLast(
      ({ resource, after }) => resource.key === dependent.resource && after?.values.key === dependent.key,
    );
    if (own) own.cause.problems.push(...dependent.problems);
    else
      for (const cause of causes.length > 0 ? causes : changed.map((effect) => effect.cause))
        fault(cause, [], dependence(dependent));
  }
}

/** A type with faults of its own is never stored, so `checkDependents` would not name what else reads its deleted fields. */
export function addDependents({ access: { policy }, changes }: Batch, draft: Kept<ShapeOf<"types">>): void {
  const { key, fields } = draft.after.values;
  const gone = Object.keys(draft.before?.values.fields ?? {}).filter((field) => !Object.hasOwn(fields ?? {}, field));
  const isChangedToo = (dependent: Dependent): boolean =>
    changes.some(({ resource, row }) => resource === dependent.resource && row === dependent.key);
  for (const dependent of gone.length > 0 ? dependentsOf(policy, key, gone) : [])
    if (!isChangedToo(dependent)) fault(draft, [], dependence(dependent));
}

/** What outside its own type would refuse a field's deletion, for someone who may change that type's fields. */
export async function usesElsewhere(actor: Actor, type: string, field: string): Promise<string[]> {
  const row = await findRow(actor, "types", type);
  if (!row || !may(actor.access, "edit", row, "fields")) return [];
  return dependentsOf(actor.access.policy, row.values.key, [field]).map(({ resource, name, parts }) => {
    const where = parts.length > 0 ? ` (${listOf(parts)})` : "";
    return `the ${KINDS[resource]} ${name}${where}`;
  });
}

/** The other types and the roles that would break without these fields. Lists of fields do not count: the editor prunes them. */
function dependentsOf(policy: Policy, key: string, gone: readonly string[]): Dependent[] {
  const types = policy.types.map((type) => {
    const left = Object.entries(type.fields ?? {}).filter(([field]) => !gone.includes(field));
    return type.key === key ? { ...type, fields: Object.fromEntries(left) } : type;
  });
  const after = buildPolicy(policy, types, [...policy.roles.values()]).resources.get(key);
  const roles = [...policy.roles.values()].map((role) => ({
    ...role,
    allow: pruneEntries(role.allow, key, after),
    deny: pruneEntries(role.deny, key, after),
  }));
  return brokenIn(buildPolicy(policy, types, roles), policy.resources).filter(
    (dependent) => dependent.resource !== "types" || dependent.key !== key,
  );
}

const KINDS = { types: "type", roles: "role" };

function dependence({ resource, name, problems, parts }: Dependent): string {
  const advice = parts.length > 0 ? `First change ${listOf(parts)}.` : problems[0]?.message;
  return `The ${KINDS[resource]} ${name} depends on this. ${advice}`;
}

function brokenIn(policy: Policy, was: Resources): Dependent[] {
  const partsOf = (problems: readonly Problem[], partAt: (path: Path) => string | undefined): string[] => [
    ...new Set(problems.flatMap(({ path }) => partAt(path) ?? [])),
  ];
  const types = policy.types.map((type): Dependent => {
    const [resource, problems] = [resourceOf(policy, type.key), checkType(policy, type)];
    const parts = partsOf(problems, (path) => partOfType(resource, type, path, was));
    return { resource: "types", key: type.key, name: resource.label, problems, parts };
  });
  const roles = [...policy.roles.values()].map((role): Dependent => {
    const problems = checkRole(policy, role);
    // The type editor takes a deleted field out of a role's lists, but not out of its conditions.
    const inConditions = problems.filter(({ path }) => path[2] === "when" || path[2] === "check");
    const parts = partsOf(inConditions.length > 0 ? inConditions : problems, (path) => partOfRole(was, role, path));
    return { resource: "roles", key: role.key, name: role.name, problems, parts };
  });
  return [...types, ...roles].filter(({ problems }) => problems.length > 0);
}

function partOfType(resource: Resource, type: TypeDefinition, [part, name]: Path, was: Resources): string | undefined {
  const limit = part === "limit" ? type.limit : part === "limits" && type.limits?.[Number(name)];
  if (limit) return `its limit ${asName(limit.message ?? limitInWords(resource, limit, [...was.values()]))}`;
  if (part === "effects") return `what its action “${actionLabel(String(name))}” does`;
  const field = part === "fields" ? withRelated(resource).find(({ key }) => key === name) : undefined;
  const rule = part === "rules" ? type.rules?.[Number(name)] : undefined;
  return field ? `its field “${field.label}”` : rule && `its rule ${asName(rule.message)}`;
}

function partOfRole(was: Resources, role: Role, [list, index, part, ...rest]: Path): string | undefined {
  const entry = list === "allow" || list === "deny" ? role[list]?.[Number(index)] : undefined;
  const resource = entry && was.get(entry.resource);
  if (!resource) return undefined;
  const rows = inSentence(resource.label);
  const field = part === "when" || part === "check" ? comparedField(rest, resource, was) : undefined;
  return field ? `its condition on “${field.label}” for ${rows}` : `its permissions for ${rows}`;
}

/** With the changed types as they were, so that what is deleted still has a label. */
function asItWas(policy: Policy, changed: readonly Effect[]): Resources {
  const resources = effectsOn(changed, "types").flatMap(({ before }) => (before ? resourceFrom(before.values) : []));
  return new Map([...policy.resources, ...resources.map((each) => [each.key, each] as const)]);
}
