import { type Policy, resourceOf, type Role } from "@/lib/access/policy";
import { checkRole } from "@/lib/domain/roles/check-role";
import { check } from "@/lib/model/conditions/check";
import { firstProblems, MAX_PROBLEMS, type Path, type Problem, under, unknownName } from "@/lib/model/problems/problem";
import { RECORD_ACTIONS, RESERVED_FIELDS, RESERVED_KEYS } from "@/lib/model/resources/built-in";
import { type FieldDefinition, KEY_PATTERN, KEY_RULE } from "@/lib/model/resources/definitions";
import { describeField, type TypeDefinition } from "@/lib/model/resources/describe";
import {
  type Field,
  fieldOf,
  type FieldType,
  isFile,
  isList,
  type Resource,
  type Resources,
} from "@/lib/model/resources/resource";
import { valueSchema } from "@/lib/model/resources/value-schema";
import { inSentence, listOf, suggest } from "@/lib/model/resources/words";
import { type Batch, type Effect, effectsOn, fault, isValid } from "@/lib/rows/write/draft";
import { resourceFrom } from "./draft";
import { EXTENSIBLE } from "./extensible";
import { boundOf, SETTING_TYPES, whyNotOnDelete } from "./field-types";
import { comparedField } from "./field-uses";

/** After types or roles change, every definition must still make sense. One that does not is named. */
export function checkDependents({ access: { policy }, effects }: Batch): void {
  const changed = effects.filter(({ resource }) => resource.key === "types" || resource.key === "roles");
  if (changed.length === 0) return;

  const causes = changed.filter(({ before, cause }) => before && isValid(cause)).map(({ cause }) => cause);
  const report = (kind: string, key: string, name: string, problems: Problem[], partAt: PartAt): void => {
    // The type editor takes a deleted field out of a role's lists, but not out of its conditions.
    const first = problems.find(({ path }) => path[2] === "when" || path[2] === "check") ?? problems[0];
    if (!first) return;
    const own = changed.findLast(({ resource, after }) => resource.key === kind && after?.values.key === key);
    if (own) return void own.cause.problems.push(...problems);
    // The fault itself names what is gone by its key, which no page shows. So the place is named where it can be.
    const part = partAt(first.path);
    const message = `${name} depends on this. ${part ? `First change ${part}.` : first.message}`;
    for (const cause of causes.length > 0 ? causes : changed.map((effect) => effect.cause)) fault(cause, [], message);
  };
  for (const type of policy.types) {
    const resource = resourceOf(policy, type.key);
    const partAt: PartAt = (path) => partOfType(resource, type, path);
    report("types", type.key, `The type ${resource.label}`, checkType(policy, type), partAt);
  }
  for (const role of policy.roles.values()) {
    const partAt: PartAt = (path) => partOfRole(asItWas(policy, changed), role, path);
    report("roles", role.key, `The role ${role.name}`, checkRole(policy, role), partAt);
  }
}

type PartAt = (path: Path) => string | undefined;

function partOfType(resource: Resource, type: TypeDefinition, [part, name]: Path): string | undefined {
  const field = part === "fields" ? fieldOf(resource, String(name)) : undefined;
  const rule = part === "rules" ? type.rules?.[Number(name)] : undefined;
  return field ? `its field “${field.label}”` : rule && `its rule “${rule.message.replace(/\.$/, "")}”`;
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

/** Everything wrong with a type, in a policy that holds it. */
export function checkType(policy: Policy, type: TypeDefinition): Problem[] {
  const resource = resourceOf(policy, type.key);
  const problems = [...checkKind(resource, type), ...checkFieldKeys(resource, type)];
  if (problems.length > 0) return problems;
  return [
    ...firstProblems(Object.entries(type.fields ?? {}), ([key, field]) =>
      under(["fields", key], checkField(policy, resource, key, field)),
    ),
    ...checkRules(policy, resource, type),
    ...firstProblems(type.unique ?? [], (keys, index) => checkCounted(resource, ["unique", index], keys)),
    ...checkCounted(resource, ["limit", "per"], type.limit?.per ?? []),
  ];
}

function checkKind(resource: Resource, type: TypeDefinition): Problem[] {
  const problem = (field: string, message: string): Problem[] => [{ path: [field], message }];
  if (!KEY_PATTERN.test(type.key)) return problem("key", KEY_RULE);
  if (RESERVED_KEYS.includes(type.key) || (resource.builtIn && !EXTENSIBLE.includes(type.key))) {
    return problem("key", `“${type.key}” is built in. Fields can be added only to ${listOf(EXTENSIBLE)}.`);
  }
  const fixed = type.external ? "external" : type.without && "without";
  if (resource.builtIn && fixed) return problem(fixed, `${resource.label} are built in, and stay as they are in this.`);
  const repeated = type.actions?.find((action) => RECORD_ACTIONS.includes(action));
  if (repeated) return problem("actions", `“${repeated}” is built in, and needs no declaring.`);
  const unknown = type.without?.find((action) => !RECORD_ACTIONS.includes(action));
  if (unknown) return problem("without", `“${unknown}” is not a built-in action.${suggest(unknown, RECORD_ACTIONS)}`);
  const lacksView = type.without?.includes("view") && !type.external;
  return lacksView ? problem("without", "Rows that are stored here need “view”.") : [];
}

function checkFieldKeys(resource: Resource, type: TypeDefinition): Problem[] {
  const taken = [...RESERVED_FIELDS, ...resource.fields.filter((field) => !field.added).map((field) => field.key)];
  return Object.keys(type.fields ?? {})
    .filter((key) => taken.includes(key) && !(type.external && key === "owner"))
    .map((key) => ({
      path: ["fields", key],
      code: "duplicate",
      message: `“${key}” already has a meaning. Choose another key.`,
    }));
}

function checkRules(policy: Policy, resource: Resource, type: TypeDefinition): Problem[] {
  return firstProblems(type.rules ?? [], (rule, index) => {
    const conditions = (["when", "require"] as const).flatMap((name) => {
      const { problem } = check(rule[name] ?? {}, { resource, resources: policy.resources });
      return problem ? under([name], [problem]) : [];
    });
    const field =
      rule.field === undefined || fieldOf(resource, rule.field) ? [] : [noSuchField(resource, ["field"], rule.field)];
    return under(["rules", index], [...conditions, ...field]);
  });
}

function checkCounted(resource: Resource, path: Path, keys: readonly string[]): Problem[] {
  return firstProblems(keys, (key) => {
    const field = fieldOf(resource, key);
    if (!field) return [noSuchField(resource, path, key)];
    const held = isFile(field) ? "a file" : (isList(field) || field.type === "data") && "several values";
    return held ? [{ path, message: `${field.label} holds ${held}, so rows cannot be counted by it.` }] : [];
  });
}

function noSuchField(resource: Resource, path: Path, key: string): Problem {
  const keys = resource.fields.map((field) => field.key);
  return unknownName(path, "field", key, keys);
}

/** The resources that a reference may point to. */
export function referenceTargets(policy: Policy): Resource[] {
  return [...policy.resources.values()].filter(({ key, builtIn, external }) =>
    builtIn ? key === "people" || key === "projects" : !external,
  );
}

function checkField(policy: Policy, resource: Resource, key: string, definition: FieldDefinition): Problem[] {
  const field = describeField(key, definition);
  const problems: Problem[] = [];
  const fault = (setting: string, message: string): void => void problems.push({ path: [setting], message });

  for (const [setting, types] of Object.entries<FieldType[]>(SETTING_TYPES)) {
    if (setting in definition && !types.includes(field.type))
      fault(setting, `“${setting}” does not apply to a ${field.type} field.`);
  }
  if (resource.key !== "people" && (field.personal || field.roles)) {
    fault(field.personal ? "personal" : "roles", "Only fields of people can be personal, or belong to a role.");
  }
  for (const role of field.roles?.filter((key) => !policy.roles.has(key)).slice(0, MAX_PROBLEMS) ?? [])
    problems.push(unknownName(["roles"], "role", role, policy.roles.keys()));
  if (field.type === "choice" || field.type === "choices") {
    const values = (field.options ?? []).map(({ value }) => value);
    if (values.length === 0) fault("options", "Give at least one option.");
    if (new Set(values).size < values.length) fault("options", "Two options are the same.");
  }
  if (isFile(field) && field.default !== undefined) fault("default", "A file has no default.");
  if (isFile(field) && field.required && !field.roles && ["people", "assignments"].includes(resource.key)) {
    fault("required", "This file cannot be required, since nobody can attach one while they register or are invited.");
  }
  const unfit = field.onDelete && whyNotOnDelete(resource, field, field.onDelete);
  if (unfit) fault("onDelete", unfit);
  if (field.type === "reference" || field.type === "references") problems.push(...checkTarget(policy, resource, field));
  return problems.length > 0 ? problems : checkValues(field);
}

function checkTarget(policy: Policy, source: Resource, field: Field): Problem[] {
  if (!field.to) return [{ path: ["to"], message: "Say what it refers to, with “to”." }];
  const targets = referenceTargets(policy).map(({ key }) => key);
  if (!targets.includes(field.to)) {
    const message = `There is no “${field.to}” to refer to.${suggest(field.to, targets)}`;
    return [{ ...unknownName(["to"], "resource", field.to, []), message }];
  }
  const resource = resourceOf(policy, field.to);
  if (field.default !== undefined) return [{ path: ["default"], message: "A reference has no default." }];
  const { problem } = check(field.choices ?? {}, { resource, resources: policy.resources, source });
  return problem ? under(["choices"], [problem]) : [];
}

/** A field's bounds and default, against each other. The editor checks this too, as one types. */
export function checkValues(field: Field): Problem[] {
  const { min, max } = field;
  const bound = boundOf(field);
  const problems = (["min", "max", "default"] as const).flatMap((setting) => {
    if (field[setting] === undefined) return [];
    const { error } = valueSchema(setting === "default" ? field : bound).safeParse(field[setting]);
    return error?.issues[0] ? [{ path: [setting], message: error.issues[0].message }] : [];
  });
  if (problems.length > 0 || min === undefined || max === undefined) return problems;
  if (valueSchema({ ...bound, min }).safeParse(max).success) return [];
  return [{ path: ["max"], message: "The maximum cannot be below the minimum." }];
}
