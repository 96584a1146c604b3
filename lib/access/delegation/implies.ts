import type { Condition } from "@/lib/model/conditions/condition";
import { isRef, isSame } from "@/lib/model/resources/value";

/**
 * Whether every row that meets `narrow` must meet `wide`, judged by their form alone: each part of `wide` stands in
 * `narrow` too. It may miss an implication, and then something safe is refused; it never invents one.
 */
export function implies(narrow: readonly (Condition | undefined)[], wide: Condition | undefined): boolean {
  const given = narrow.flatMap(conjuncts);
  return conjuncts(wide).every(
    (part) => given.some((each) => isSame(each, part)) || alternatives(part).some((option) => implies(narrow, option)),
  );
}

/** Whether a condition can mean other rows for another person. */
export function readsActor(condition: Condition | undefined): boolean {
  return namesIn(condition).some((name) => name.startsWith("actor.") || name === CAN);
}

/** Whether a condition's answer can change while nothing is written. Roles start and end by themselves. */
export function readsTime(condition: Condition | undefined): boolean {
  return namesIn(condition).some((name) => /(^|\.)(now|roles|projectRoles|_groups)$/.test(name) || name === CAN);
}

/** It stands among the names for a `can`, whose answer depends on who asks and when. */
const CAN = " can";

function namesIn(condition: Condition | undefined): string[] {
  return Object.entries(condition ?? {}).flatMap(([name, body]) => {
    if (name === "not") return namesIn(body as Condition);
    if (name === "all" || name === "any") return (body as Condition[]).flatMap(namesIn);
    const rights = Object.entries(body as Condition).flatMap(([operator, right]) => {
      if (operator === "some") return namesIn(right as Condition);
      return operator === "can" ? CAN : isRef(right) ? right.ref : [];
    });
    return [name, ...rights];
  });
}

function conjuncts(condition: Condition | undefined): Condition[] {
  return Object.entries(condition ?? {}).flatMap(([name, body]) => {
    if (name === "all") return (body as Condition[]).flatMap(conjuncts);
    if (name === "any" || name === "not") return [{ [name]: body }];
    return Object.entries(body as Condition).map(([operator, right]) => ({ [name]: { [operator]: right } }));
  });
}

function alternatives(part: Condition): Condition[] {
  return (part.any ?? []) as Condition[];
}
