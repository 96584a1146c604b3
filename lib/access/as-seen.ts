import type { Comparison, Test } from "@/lib/model/conditions/condition";
import { all, any, mapLeaves, not } from "@/lib/model/conditions/logic";
import type { Field, Resource } from "@/lib/model/resources/resource";
import type { Access } from "./access";
import { type Leaf, predicate, type Predicate } from "./predicate";

/** On which of the rows that this person sees they also see this field. */
export function whereShown(access: Access, resource: Resource, field: Field): Predicate {
  const shown = predicate(access, resource, "view", field.key);
  return shown === predicate(access, resource, "view") || shown;
}

/** A list's filter, with every hidden value counting as empty. The masks stand beside the values, so indexes serve. */
export function asSeen(access: Access, resource: Resource, filter: Test): Predicate {
  return mapLeaves<Comparison, Leaf>(filter, (leaf) => {
    const { operator, left, right } = leaf;
    const shown = all([left, right].map((side) => side.from !== "row" || whereShown(access, resource, side.field)));
    const holdsOfEmpty = operator === "ne" || (operator === "empty" && right.from === "value" && right.value);
    return holdsOfEmpty ? any<Leaf>([not(shown), leaf]) : all<Leaf>([shown, leaf]);
  });
}
