import { compile } from "@/lib/conditions/check";
import type { Comparison, Test } from "@/lib/conditions/condition";
import { isBranch } from "@/lib/conditions/logic";
import { type Access, personId } from "../access";
import type { Assignment } from "../holdings";
import { resourceOf } from "../policy";
import { rolesBinding } from "./holds";

/**
 * Whether a condition that binds this person could turn in their favour when someone gains or loses a role. That they
 * come to see another person whom they assign does not count.
 */
export function turnsInFavour(access: Access, assignment: Assignment, event: "gained" | "lost"): boolean {
  const { policy } = access;
  const isSelf = assignment.person === personId(access);
  const list = resourceOf(policy, "people").fields.find(
    ({ key }) => key === (assignment.project === null ? "roles" : "projectRoles"),
  );

  const canBecome = ({ operator, left, right }: Comparison, answer: boolean): boolean => {
    const [held, other] = operator === "in" ? [right, left] : [left, right];
    if (!("field" in held) || held.field !== list) return false;
    if (!isSelf && (held.from === "actor" || (event === "gained" && !held.through))) return false;
    const value = other.from === "value" ? other.value : assignment.role;
    if (operator === "empty") return answer === (value === (event === "lost"));
    return value === assignment.role && answer === (event === "gained");
  };
  const canTurn = (test: Test, answer: boolean): boolean => {
    if (typeof test === "boolean") return false;
    if (!isBranch(test)) return canBecome(test, answer);
    return test.parts.some((part) => canTurn(part, test.kind === "not" ? !answer : answer));
  };

  return rolesBinding(access).some((role) =>
    (["allow", "deny"] as const).some((effect) =>
      role[effect]?.some(({ resource: key, when, check }) => {
        const resource = policy.resources.get(key);
        const scope = resource && { resource, resources: policy.resources };
        return scope && [when, check].some((condition) => canTurn(compile(condition, scope), effect === "allow"));
      }),
    ),
  );
}
