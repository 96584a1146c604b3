import { type Comparison, type FieldOperand, type Operand, operatorsFor } from "@/lib/model/conditions/condition";
import { all, any, type Logic, not } from "@/lib/model/conditions/logic";
import { FIELD_TYPES } from "@/lib/model/resources/resource";
import type { Value } from "@/lib/model/resources/value";
import type { PlanData } from "./types";

/** Turns a plan's condition into the engine's own test. What it does not know it never skips, but throws. */
export function readCondition(condition: unknown, types: PlanData["types"]): Logic<Comparison> {
  if (typeof condition === "boolean") return condition;
  const [name, body] = onlyEntry(condition);
  if (name === "not") return not(readCondition(body, types));
  if ((name === "all" || name === "any") && Array.isArray(body))
    return (name === "all" ? all : any)(body.map((part) => readCondition(part, types)));

  const left = operandNamed(name, types);
  const [wanted, value] = onlyEntry(body);
  const operator = operatorsFor(left.field).find((each) => each === wanted);
  const right: Operand | undefined = fits(wanted, value)
    ? { from: "value", value }
    : typeof value === "object" && !Array.isArray(value) && onlyEntry(value)[0] === "ref"
      ? operandNamed(String(onlyEntry(value)[1]), types)
      : undefined;
  if (!operator || !right) throw unknown(condition);
  return { kind: "comparison", operator, left, right } satisfies Comparison;
}

function fits(operator: string, value: unknown): value is Value {
  const isPlain = (item: unknown): boolean => ["string", "number", "boolean"].includes(typeof item);
  if (operator === "in") return Array.isArray(value) && value.every(isPlain);
  return operator === "empty" ? typeof value === "boolean" : isPlain(value);
}

function operandNamed(key: string, types: PlanData["types"]): FieldOperand {
  const type = FIELD_TYPES.find((each) => each === types[key]);
  if (!type) throw unknown(key);
  return { from: "row", field: { key, label: key, type } };
}

function onlyEntry(value: unknown): [string, unknown] {
  const [entry, ...others] = typeof value === "object" && value !== null ? Object.entries(value) : [];
  if (!entry || others.length > 0) throw unknown(value);
  return entry;
}

function unknown(part: unknown): Error {
  return new Error(
    `The plan holds ${JSON.stringify(part)?.slice(0, 200)}, which this client does not know. Upgrade it.`,
  );
}
