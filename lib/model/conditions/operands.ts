import type { Field, Resource } from "@/lib/model/resources/resource";
import type { Values } from "@/lib/model/resources/value";
import type { Comparison, FieldOperand, Operand, Some, Test, TestLeaf } from "./condition";
import { apply } from "./evaluate";
import { leaves, mapLeaves } from "./logic";

/** Puts the values of the actor, the assignment or the row being edited in place of their names. */
export function bind(test: Test, from: Exclude<FieldOperand["from"], "row">, values: Values | null): Test {
  const bound = (operand: Operand): Operand =>
    operand.from === from
      ? { from: "value", value: values?.[operand.field.key] ?? null, bound: operand.field.key }
      : operand;

  return mapComparisons(test, (comparison) => {
    const { operator } = comparison;
    const [left, right] = [bound(comparison.left), bound(comparison.right)];
    if (left.from === "value" && right.from === "value") return apply(operator, left.value, right.value);
    return { ...comparison, left, right };
  });
}

export function some<Inner>(
  field: Field,
  resource: Resource,
  test: Inner,
): false | (Omit<Some, "test"> & { test: Inner }) {
  return test !== false && { kind: "some", field, resource, test };
}

/** Replaces each comparison, also inside `some`. */
export function mapComparisons(test: Test, map: (comparison: Comparison) => Test): Test {
  return mapLeaves<TestLeaf>(test, (leaf) => {
    if (leaf.kind === "comparison") return map(leaf);
    return leaf.kind === "some" ? some(leaf.field, leaf.resource, mapComparisons(leaf.test, map)) : leaf;
  });
}

/** Each leaf, followed by those inside it. */
function allLeaves(test: Test): TestLeaf[] {
  return leaves(test).flatMap((leaf) => (leaf.kind === "some" ? [leaf, ...allLeaves(leaf.test)] : leaf));
}

export function comparisonsIn(test: Test): Comparison[] {
  return allLeaves(test).filter((leaf) => leaf.kind === "comparison");
}

/** `row` means the row that the test is run on, and not those that `some` leads to. */
export function operandsOf(test: Test, from: FieldOperand["from"]): FieldOperand[] {
  return (from === "row" ? leaves(test) : allLeaves(test))
    .flatMap((leaf): Operand[] =>
      leaf.kind === "comparison" ? [leaf.left, leaf.right] : [{ from: "row", field: leaf.field }],
    )
    .filter((operand): operand is FieldOperand => operand.from === from);
}

/** The keys of the row's own fields that a test depends on. */
export function fieldsRead(test: Test): string[] {
  return operandsOf(test, "row").map(({ through, field }) => (through ?? field).key);
}

/** Whether the row's own values, and nothing about who acts or about another row, decide a test. */
export function readsRowAlone(test: Test): boolean {
  const isOwn = (operand: Operand): boolean => !("field" in operand) || (operand.from === "row" && !operand.through);
  return leaves(test).every((leaf) => leaf.kind === "comparison" && isOwn(leaf.left) && isOwn(leaf.right));
}
