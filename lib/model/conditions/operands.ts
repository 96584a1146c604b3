import type { Values } from "@/lib/model/resources/resource";
import type { FieldOperand, Operand, Test } from "./condition";
import { apply } from "./evaluate";
import { leaves, mapLeaves } from "./logic";

/** Puts the values of the actor, or of the row being edited, in place of their names. */
export function bind(test: Test, from: "actor" | "source", values: Values | null): Test {
  const bound = (operand: Operand): Operand =>
    operand.from === from
      ? { from: "value", value: values?.[operand.field.key] ?? null, bound: operand.field.key }
      : operand;

  return mapLeaves(test, (comparison) => {
    const { operator } = comparison;
    const [left, right] = [bound(comparison.left), bound(comparison.right)];
    if (left.from === "value" && right.from === "value") return apply(operator, left.value, right.value);
    return { ...comparison, left, right };
  });
}

export function operandsOf(test: Test, from: FieldOperand["from"]): FieldOperand[] {
  return leaves(test)
    .flatMap(({ left, right }) => [left, right])
    .filter((operand): operand is FieldOperand => operand.from === from);
}

/** The keys of the row's own fields that a test depends on. */
export function fieldsRead(test: Test): string[] {
  return operandsOf(test, "row").map(({ through, field }) => (through ?? field).key);
}
