import { type Policy, resourceOf, type Role } from "@/lib/access/policy";
import { checkRole } from "@/lib/domain/roles/check-role";
import type { Problem } from "@/lib/model/problems/problem";
import type { TypeDefinition } from "@/lib/model/resources/describe";
import { fieldOf, type Resource, type Resources } from "@/lib/model/resources/resource";
import { inSentence } from "@/lib/model/resources/words";
import { type Batch, type Effect, effectsOn, fault, isValid } from "@/lib/rows/write/draft";
import { checkType } from "./check-type";
import { resourceFrom } from "./draft";
import { comparedField } from "./named-field";

/** After types or roles change, every definition must still make sense. One that does not is named. */
export function checkDependents({ access: { policy }, effects }: Batch): void {
  const changed = effects.filter(({ resource }) => resource.key === "types" || resource.key === "roles");
  if (changed.length === 0) return;

  const definitions = [
    ...policy.types.map((type) => ({
      kind: "types",
      key: type.key,
      name: `The type ${resourceOf(policy, type.key).label}`,
      problems: checkType(policy, type),
      where: (problem: Problem) => partOfType(resourceOf(policy, type.key), type, problem),
    })),
    ...[...policy.roles.values()].map((role) => ({
      kind: "roles",
      key: role.key,
      name: `The role ${role.name}`,
      problems: checkRole(policy, role),
      where: (problem: Problem) => partOfRole(asItWas(policy, changed), role, problem),
    })),
  ];
  const causes = changed.filter(({ before, cause }) => before && isValid(cause)).map(({ cause }) => cause);
  for (const { kind, key, name, problems, where } of definitions) {
    // The type editor takes a deleted field out of a role's lists, but not out of its conditions.
    const first = problems.find(({ path }) => path[2] === "when" || path[2] === "check") ?? problems[0];
    if (!first) continue;
    const own = changed.findLast(({ resource, after }) => resource.key === kind && after?.values.key === key);
    if (own) {
      own.cause.problems.push(...problems);
      continue;
    }
    // The fault itself names what is gone by its key, which no page shows. So the place is named where it can be.
    const part = where(first);
    const message = `${name} depends on this. ${part ? `First change ${part}.` : first.message}`;
    for (const cause of causes.length > 0 ? causes : changed.map((effect) => effect.cause)) fault(cause, [], message);
  }
}

function partOfType(resource: Resource, type: TypeDefinition, { path: [part, name] }: Problem): string | undefined {
  const field = part === "fields" ? fieldOf(resource, String(name)) : undefined;
  const rule = part === "rules" ? type.rules?.[Number(name)] : undefined;
  return field ? `its field “${field.label}”` : rule && `its rule “${rule.message.replace(/\.$/, "")}”`;
}

function partOfRole(was: Resources, role: Role, { path: [list, index, part, ...rest] }: Problem): string | undefined {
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
