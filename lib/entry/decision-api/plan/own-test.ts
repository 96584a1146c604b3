import type { PlanCondition } from "@/lib/entry/client/types";
import type { Operator } from "@/lib/model/conditions/condition";
import { isBranch, type Logic, mapLeaves } from "@/lib/model/conditions/logic";
import { textsOf, type Value } from "@/lib/model/resources/value";

/** A test that reads nothing but an external row's own fields. */
export type OwnTest = Logic<OwnLeaf>;

export type OwnLeaf =
  | { kind: "within"; projects: ReadonlySet<string> }
  /** With `to`, the value is one or several ids of that resource. */
  | { kind: "field"; field: string; operator: Operator; value: Value; to?: string };

/** What the other program calls each stored row, by its id. */
export type Names = ReadonlyMap<string, string>;

export function toCondition(test: OwnTest, names: Names): PlanCondition {
  return written(mapLeaves<OwnLeaf, Named>(test, (leaf) => named(leaf, names)));
}

type Named = Extract<OwnLeaf, { kind: "field" }>;

/** An id that has no name is of no stored row, and matches nothing. */
function named(leaf: OwnLeaf, names: Names): Logic<Named> {
  if (leaf.kind === "within")
    return named({ kind: "field", field: "project", operator: "in", value: [...leaf.projects], to: "projects" }, names);
  if (!leaf.to) return leaf;
  const found = textsOf(leaf.value).flatMap((id) => names.get(id) ?? []);
  if (found[0] === undefined) return leaf.operator === "ne";
  return { ...leaf, value: leaf.operator === "in" ? found : found[0] };
}

function written(test: Logic<Named>): PlanCondition {
  if (typeof test === "boolean") return test;
  if (!isBranch(test)) return { [test.field]: { [test.operator]: test.value } };
  return test.kind === "not" ? { not: written(test.parts[0]) } : { [test.kind]: test.parts.map(written) };
}
