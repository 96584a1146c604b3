import { OTHER_FIELDS, variantOf } from "@/lib/model/resources/project-fields";
import type { Resource } from "@/lib/model/resources/resource";
import type { Override } from "../holdings";
import type { Policy } from "../policy";
import { everyQuestion, type Question } from "../role-grants";

/** A resource with as much of the projects' own fields as it takes to compare two people's access to it. */
export function toCompare(policy: Policy, resource: Resource, overrides: readonly Override[] = []): Resource {
  const added = policy.projectFields?.get(resource.key)?.byKey;
  if (!added) return resource;
  const named = new Set(overrides.flatMap(({ field }) => added.get(field ?? "") ?? []));
  return variantOf(resource, [OTHER_FIELDS, ...named]);
}

export function questionsToCompare(policy: Policy, overrides: readonly Override[] = []): Question[] {
  return everyQuestion(policy).map(({ resource, action }) => ({
    resource: toCompare(policy, resource, overrides),
    action,
  }));
}
