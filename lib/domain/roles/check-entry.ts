import { EVERYONE, type Policy, type Role } from "@/lib/access/policy";
import { projectRoleUnits } from "@/lib/access/role-grants";
import { check } from "@/lib/model/conditions/check";
import { type Problem, under, unknownName } from "@/lib/model/problems/problem";
import type { Entry } from "@/lib/model/resources/definitions";
import { fieldOf, type Resource } from "@/lib/model/resources/resource";
import { inSentence, suggest, verb } from "@/lib/model/resources/words";

/** Everything wrong with what an entry, an override or a share says that a role may do. */
export function checkEntry(
  policy: Policy,
  role: Pick<Role, "key" | "scope">,
  entry: Entry,
  list: "allow" | "deny" = "allow",
): Problem[] {
  const resource = policy.resources.get(entry.resource);
  if (!resource) return [unknownName(["resource"], "resource", entry.resource, policy.resources.keys())];

  const problems: Problem[] = [];
  for (const [index, action] of entry.actions.entries()) {
    const message = resource.actions.includes(action)
      ? list === "allow"
        ? whyNotForRole(role, resource, action)
        : whyNotInScope(role, resource, action)
      : `${resource.label} have no action “${action}”.${suggest(action, resource.actions)}`;
    if (message) problems.push({ path: ["actions", index], message });
  }
  if (entry.fields && entry.except)
    problems.push({ path: ["except"], message: "Give “fields” or “except”, not both." });
  if (entry.fields?.length === 0)
    problems.push({ path: ["fields"], message: "Name at least one field, or leave the list out for all of them." });
  for (const name of ["fields", "except"] as const) {
    for (const [index, key] of (entry[name] ?? []).entries()) {
      if (fieldOf(resource, key)) continue;
      const nearest = suggest(
        key,
        resource.fields.map((field) => field.key),
      );
      problems.push({ path: [name, index], message: `${resource.label} have no field “${key}”.${nearest}` });
    }
  }
  const editsPeople =
    role.scope === "project" && resource.key === "people" && entry.actions.every((action) => action === "edit");
  if (list === "allow" && editsPeople && entry.fields?.some((key) => fieldOf(resource, key)?.added !== true)) {
    problems.push({ path: ["fields"], message: "A project role can edit only the fields that were added to people." });
  }
  if (entry.check && !entry.actions.includes("edit"))
    problems.push({ path: ["check"], message: "Only “edit” takes a check." });
  for (const name of ["when", "check"] as const) {
    const { problem } = check(entry[name] ?? {}, { resource, resources: policy.resources });
    if (problem) problems.push(...under([name], [problem]));
  }
  return problems;
}

/** Why a role of this kind can never hold this action, if it cannot. */
export function whyNotForRole(
  role: Pick<Role, "key" | "scope">,
  resource: Resource,
  action: string,
): string | undefined {
  if (role.key === EVERYONE && action !== "view" && (action !== "create" || resource.builtIn)) {
    return "Everyone can be allowed only to see rows, and to add records.";
  }
  return whyNotInScope(role, resource, action);
}

function whyNotInScope(role: Pick<Role, "scope">, resource: Resource, action: string): string | undefined {
  const editsAddedFields = resource.belongs === "crews" && action === "edit";
  if (role.scope === "project" && !editsAddedFields && projectRoleUnits({ resource, action }).length === 0) {
    return `Only a workspace role can ${verb(action)} ${inSentence(resource.label)}.`;
  }
  return undefined;
}
