import { resourceOf } from "@/lib/access/policy";
import { describeField, type TypeDefinition } from "@/lib/resources/describe";
import { checkRole } from "@/lib/roles/check-role";
import { type Batch, type Effect, fault, isSound, valuesOf } from "@/lib/rows/write/draft";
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
        fault(
          cause,
          [],
          `${name} depends on this. It would be left with a fault: ${withLabels(first.message, changed)}`,
        );
  }
}

/** A field that was deleted is unknown by now, so a fault names it by the key that the editor never shows. */
function withLabels(message: string, changed: readonly Effect[]): string {
  const fields = changed.flatMap(({ resource, before }) =>
    before && resource.key === "types" ? Object.entries(valuesOf<TypeDefinition>(before).fields ?? {}) : [],
  );
  const labels = new Map(fields.map(([key, definition]) => [key, describeField(key, definition).label]));
  return message.replace(/(?<=field “)[\w-]+(?=”)/, (key) => labels.get(key) ?? key);
}
