import { isEmpty, type Value, type Values } from "@/lib/model/resources/value";
import type { Comparison, Operand, Operator, Test } from "./condition";
import { holds } from "./logic";

/** The moment of a request, and its date in the workspace's time zone. */
export interface Clock {
  now: string;
  today: string;
}

/** A row, with the rows that its references lead to, by the key of the reference. */
export interface Subject {
  values: Values;
  related?: Record<string, Values | undefined>;
  /** The rows that `some` tests, by the key of the field that leads to them. */
  linked?: Record<string, Subject[]>;
}

/** Runs a test whose `actor` and `source` have been bound. */
export function evaluate(test: Test, row: Subject, clock: Clock): boolean {
  return holds(test, (leaf) => {
    if (leaf.kind === "comparison") return compare(leaf, row, clock);
    if (leaf.kind === "can") throw new Error("Only the access engine answers “can”.");
    return row.linked?.[leaf.field.key]?.some((other) => evaluate(leaf.test, other, clock)) ?? false;
  });
}

export function compare({ operator, left, right }: Comparison, row: Subject, clock: Clock): boolean {
  return apply(operator, read(left, row, clock), read(right, row, clock));
}

export function read(operand: Operand, row: Subject, clock: Clock): Value {
  if (operand.from === "value") return operand.value;
  if (operand.from === "clock") return clock[operand.as];
  if (operand.from !== "row") throw new Error(`The ${operand.from} of a condition was not bound.`);
  const values = operand.through ? row.related?.[operand.through.key] : row.values;
  return values?.[operand.field.key] ?? null;
}

export function apply(operator: Operator, left: Value, right: Value): boolean {
  if (operator === "empty") return isEmpty(left) === right;
  if (operator === "ne") return !apply("eq", left, right);
  if (left === null || right === null) return false;
  switch (operator) {
    case "eq":
      return left === right;
    case "lt":
      return left < right;
    case "lte":
      return left <= right;
    case "gt":
      return left > right;
    case "gte":
      return left >= right;
    case "in":
      return Array.isArray(right) && right.includes(left);
    case "contains":
      return Array.isArray(left)
        ? left.includes(right)
        : String(left).toLowerCase().includes(String(right).toLowerCase());
  }
}

/** For each zone, its latest date, which serves every request of that second. */
const calendars = new Map<string, { format: Intl.DateTimeFormat; second: number; today: string }>();

export function clockAt(moment: Date, timeZone: string): Clock {
  const [known, second] = [calendars.get(timeZone), Math.floor(moment.getTime() / 1000)];
  // Swedish writes dates as YYYY-MM-DD.
  const format = known?.format ?? new Intl.DateTimeFormat("sv-SE", { timeZone });
  const today = known?.second === second ? known.today : format.format(moment);
  calendars.set(timeZone, { format, second, today });
  return { now: moment.toISOString(), today };
}
