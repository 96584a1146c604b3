import type { Access } from "@/lib/access/access";
import { changesAfter } from "@/lib/access/holdings";
import type { Predicate } from "@/lib/access/predicate";
import { endOfDay } from "@/lib/base/time/moments";
import type { Operand } from "@/lib/model/conditions/condition";
import { leaves } from "@/lib/model/conditions/logic";
import { isList } from "@/lib/model/resources/resource";

/** The first moment at which time alone could change what these predicates come to. */
export function validUntil({ holdings, clock, policy }: Access, predicates: readonly Predicate[]): string | null {
  const operands = predicates
    .flatMap((test) => leaves(test))
    .flatMap((leaf) => (leaf.kind === "comparison" ? [leaf.left, leaf.right] : []));
  if (operands.some(changesAnyMoment)) return clock.now;
  const midnight = operands.some(({ from }) => from === "clock")
    ? endOfDay(clock.today, policy.settings.timeZone)
    : undefined;
  return [midnight, changesAfter(holdings, clock.now)[0]].sort()[0] ?? null;
}

/** The lists that nobody writes, such as another person's roles, follow from periods that are not loaded here. */
function changesAnyMoment(operand: Operand): boolean {
  if (operand.from === "clock") return operand.as === "now";
  return operand.from === "row" && operand.field.write === "never" && isList(operand.field);
}
