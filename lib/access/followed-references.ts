import { check } from "@/lib/model/conditions/check";
import type { Condition } from "@/lib/model/conditions/condition";
import { operandsOf } from "@/lib/model/conditions/operands";
import type { Field, Resource } from "@/lib/model/resources/resource";
import { accessRulesOf } from "./built-in";
import type { Policy } from "./policy";

const known = new WeakMap<Resource, Field[]>();

/** The references of a resource through which some saved condition steps, and whose rows a decision therefore needs. */
export function followedReferences(policy: Policy, resource: Resource): Field[] {
  let fields = known.get(resource);
  if (!fields) {
    const stepped = conditionsOn(policy, resource).flatMap(({ condition, source }) => {
      const { test } = check(condition ?? {}, { resource, resources: policy.resources, source });
      return operandsOf(test ?? true, "row").flatMap(({ through }) => through ?? []);
    });
    const { rankedBy } = accessRulesOf(policy, resource);
    fields = [...new Set([...stepped, ...resource.fields.filter(({ key }) => key === rankedBy)])];
    known.set(resource, fields);
  }
  return fields;
}

function conditionsOn(policy: Policy, resource: Resource): { condition?: Condition; source?: Resource }[] {
  const entries = [...policy.roles.values()]
    .flatMap((role) => [...(role.allow ?? []), ...(role.deny ?? [])])
    .filter((entry) => entry.resource === resource.key);
  const choices = [...policy.resources.values()].flatMap((source) =>
    source.fields.filter((field) => field.to === resource.key).map((field) => ({ condition: field.choices, source })),
  );
  const own = [
    ...entries.flatMap((entry) => [entry.when, entry.check]),
    ...resource.rules.flatMap((rule) => [rule.when, rule.require]),
  ];
  return [...own.map((condition) => ({ condition })), ...choices];
}
