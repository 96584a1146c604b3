import { resourceOf } from "@/lib/access/policy";
import { checkRole } from "@/lib/roles/check-role";
import { type Batch, fault, isSound } from "@/lib/rows/write/draft";
import { checkType } from "./check-type";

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
    })),
    ...[...policy.roles.values()].map((role) => ({
      kind: "roles",
      key: role.key,
      name: `The role ${role.name}`,
      problems: checkRole(policy, role),
    })),
  ];
  const causes = changed.filter(({ before, cause }) => before && isSound(cause)).map(({ cause }) => cause);
  for (const { kind, key, name, problems } of definitions) {
    const [first] = problems;
    if (!first) continue;
    const own = changed.findLast(({ resource, after }) => resource.key === kind && after?.values.key === key);
    if (own) own.cause.problems.push(...problems);
    else
      for (const cause of causes.length > 0 ? causes : changed.map((effect) => effect.cause))
        fault(cause, [], `${name} depends on this. It would be left with a fault: ${first.message}`);
  }
}
