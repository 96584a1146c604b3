import type { Policy } from "@/lib/access/policy";
import { check } from "@/lib/model/conditions/check";
import { type Problem, under, unknownName } from "@/lib/model/problems/problem";
import type { FieldDefinition } from "@/lib/model/resources/definitions";
import { describeField } from "@/lib/model/resources/describe";
import { type Field, type FieldType, isFile, type Resource } from "@/lib/model/resources/resource";
import { valueSchema } from "@/lib/model/resources/value-schema";
import { suggest } from "@/lib/model/resources/words";
import { boundOf, SETTING_TYPES, whyNotOnDelete } from "./field-types";

/** The resources that a reference may point to. */
export function referenceTargets(policy: Policy): Resource[] {
  return [...policy.resources.values()].filter(({ key, builtIn, external }) =>
    builtIn ? key === "people" || key === "projects" : !external,
  );
}

export function checkField(policy: Policy, resource: Resource, key: string, definition: FieldDefinition): Problem[] {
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
  for (const role of (field.roles ?? []).filter((each) => !policy.roles.has(each))) {
    problems.push(unknownName(["roles"], "role", role, policy.roles.keys()));
  }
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
  const targets = referenceTargets(policy);
  const resource = targets.find(({ key }) => key === field.to);
  if (!field.to) return [{ path: ["to"], message: "Say what it refers to, with “to”." }];
  if (!resource) {
    const keys = targets.map(({ key }) => key);
    const message = `There is no “${field.to}” to refer to.${suggest(field.to, keys)}`;
    return [{ ...unknownName(["to"], "resource", field.to, []), message }];
  }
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
    const message = valueSchema(setting === "default" ? field : bound).safeParse(field[setting]).error?.issues[0]
      ?.message;
    return message ? [{ path: [setting], message }] : [];
  });
  const isEmptyRange =
    problems.length === 0 &&
    max !== undefined &&
    min !== undefined &&
    !valueSchema({ ...bound, min }).safeParse(max).success;
  return isEmptyRange ? [{ path: ["max"], message: "The maximum cannot be below the minimum." }] : problems;
}
