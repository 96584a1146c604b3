import { type Policy, resourceOf } from "@/lib/access/policy";
import { check } from "@/lib/model/conditions/check";
import { type Path, type Problem, under, unknownName } from "@/lib/model/problems/problem";
import { RECORD_ACTIONS, RESERVED_FIELDS, RESERVED_KEYS } from "@/lib/model/resources/built-in";
import { KEY_PATTERN, KEY_RULE } from "@/lib/model/resources/definitions";
import type { TypeDefinition } from "@/lib/model/resources/describe";
import { fieldOf, isFile, isList, type Resource } from "@/lib/model/resources/resource";
import { listOf, suggest } from "@/lib/model/resources/words";
import { checkField } from "./check-field";
import { EXTENSIBLE } from "./extensible";

/** Everything wrong with a type, in a policy that holds it. */
export function checkType(policy: Policy, type: TypeDefinition): Problem[] {
  const resource = resourceOf(policy, type.key);
  const problems = [...checkKind(resource, type), ...checkFieldKeys(resource, type)];
  if (problems.length > 0) return problems;
  return [
    ...Object.entries(type.fields ?? {}).flatMap(([key, field]) =>
      under(["fields", key], checkField(policy, resource, key, field)),
    ),
    ...checkRules(policy, resource, type),
    ...(type.unique ?? []).flatMap((keys, index) => checkCounted(resource, ["unique", index], keys)),
    ...checkCounted(resource, ["limit", "per"], type.limit?.per ?? []),
  ];
}

function checkKind(resource: Resource, type: TypeDefinition): Problem[] {
  const problem = (field: string, message: string): Problem[] => [{ path: [field], message }];
  if (!KEY_PATTERN.test(type.key)) return problem("key", KEY_RULE);
  if (RESERVED_KEYS.includes(type.key) || (resource.builtIn && !EXTENSIBLE.includes(type.key))) {
    return problem("key", `“${type.key}” is built in. Fields can be added only to ${listOf(EXTENSIBLE)}.`);
  }
  if (resource.builtIn && (type.external || type.without)) {
    return problem(
      type.external ? "external" : "without",
      `${resource.label} are built in, and stay as they are in this.`,
    );
  }
  const repeated = type.actions?.find((action) => RECORD_ACTIONS.includes(action));
  if (repeated) return problem("actions", `“${repeated}” is built in, and needs no declaring.`);
  const unknown = type.without?.find((action) => !RECORD_ACTIONS.includes(action));
  if (unknown) return problem("without", `“${unknown}” is not a built-in action.${suggest(unknown, RECORD_ACTIONS)}`);
  return type.without?.includes("view") && !type.external
    ? problem("without", "Rows that are stored here need “view”.")
    : [];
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
  return (type.rules ?? []).flatMap((rule, index) => {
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
  return keys.flatMap((key) => {
    const field = fieldOf(resource, key);
    if (!field) return [noSuchField(resource, path, key)];
    if (isFile(field)) return [{ path, message: `${field.label} holds a file, so rows cannot be counted by it.` }];
    return isList(field) || field.type === "data"
      ? [{ path, message: `${field.label} holds several values, so rows cannot be counted by it.` }]
      : [];
  });
}

function noSuchField(resource: Resource, path: Path, key: string): Problem {
  return unknownName(
    path,
    "field",
    key,
    resource.fields.map((field) => field.key),
  );
}
