import type { ProblemCode } from "@/lib/model/problems/codes";
import type { Path } from "@/lib/model/problems/problem";
import { EMAIL_SHAPE, spellingsOf } from "@/lib/model/resources/email";
import {
  type Field,
  fieldOf,
  identifyingField,
  isList,
  isText,
  type Resource,
  type Resources,
} from "@/lib/model/resources/resource";
import { isId, type Value } from "@/lib/model/resources/value";
import { isStorable, valueSchema } from "@/lib/model/resources/value-schema";
import { suggest } from "@/lib/model/resources/words";
import { isRef } from "../resources/value";
import {
  type Comparison,
  CREW_OF,
  type FieldOperand,
  LIMITS,
  type Operand,
  type Operator,
  type Test,
} from "./condition";
import { any, not } from "./logic";

/** What the names in a condition may refer to. */
export interface Scope {
  resource: Resource;
  resources: Pick<Resources, "get">;
  /** The row being edited, in the `choices` of a reference. */
  source?: Resource;
  /** Only a list's filter reads totals, and its caller resolves the keys that it names. */
  isFilter?: boolean;
  /** The list is not made by the usual query, so its filter reads nothing of other rows. */
  isFlat?: boolean;
  /** Only a role's condition asks `can`, or reads the assignment that gives the role. */
  isRole?: boolean;
  /** How many `some` stand around it. */
  nesting?: number;
}

export class ConditionError extends Error {
  constructor(
    readonly path: Path,
    message: string,
    readonly code: ProblemCode = "bad-condition",
  ) {
    super(message);
  }
}

export function operandNamed(name: string, scope: Scope, path: Path): FieldOperand {
  const [first = "", second, ...rest] = name.split(".");
  const find = (resource: Resource | undefined, key: string): Field => {
    const field = resource && (fieldOf(resource, key) ?? resource.related?.find((each) => each.key === key));
    if (field?.total && !scope.isFilter)
      throw new ConditionError(
        path,
        `“${field.label}” is a total, which differs by viewer. Only a filter can read it.`,
      );
    if (field) return field;
    const known = resource?.fields.map((each) => each.key) ?? [];
    throw new ConditionError(path, `There is no field “${name}”.${suggest(key, known)}`);
  };

  if (rest.length > 0) throw new ConditionError(path, `“${name}” takes more than one step through a reference.`);
  if (name === CREW_OF.key && scope.source && scope.resource.belongs === "crews")
    return { from: "row", field: CREW_OF };
  if (second === undefined) return { from: "row", field: find(scope.resource, first) };
  if (first === "actor") return { from: "actor", field: find(scope.resources.get("people"), second) };
  if (first === "source" && scope.source) return { from: "source", field: find(scope.source, second) };

  if (first === "assignment" && scope.isRole && !fieldOf(scope.resource, first)) {
    const field = find(scope.resources.get("assignments"), second);
    if (!field.added) throw new ConditionError(path, "A condition reads only fields that were added to assignments.");
    return { from: "assignment", field };
  }

  const through = find(scope.resource, first);
  if (through.type !== "reference") throw new ConditionError(path, `“${first}” is not a reference to one row.`);
  if (scope.isFlat)
    throw new ConditionError(path, `A filter of this list cannot step through a reference, as “${name}” does.`);
  return { from: "row", through, field: find(scope.resources.get(through.to ?? ""), second) };
}

export function checkComparison(
  left: FieldOperand,
  operator: Operator,
  right: unknown,
  scope: Scope,
  path: Path,
): Test {
  const comparing = (operand: Operand): Comparison => ({ kind: "comparison", operator, left, right: operand });
  if (operator === "empty") {
    if (typeof right !== "boolean") throw new ConditionError(path, "“empty” takes true or false.");
    return comparing({ from: "value", value: right });
  }
  if (isRef(right)) return comparing(referred(left.field, operator, right.ref, scope, path));

  if (operator === "in" && !Array.isArray(right)) throw new ConditionError(path, "“in” takes a list.");
  const inputs: unknown[] = operator === "in" && Array.isArray(right) ? right : [right];
  if (inputs.length > LIMITS.listValues) {
    throw new ConditionError(path, `A list in a condition has at most ${LIMITS.listValues} values.`, "bad-value");
  }
  const kind = literalField(left.field, operator);
  const values = inputs.map((input) => literal(kind, input, path));
  if (left.field.to && !scope.isFilter && !values.every((value) => isId(String(value)))) {
    const test = byName(left, values.map(String), scope, path);
    return operator === "ne" ? not(test) : test;
  }
  const spellings = kind.type === "email" ? values.flatMap((value) => spellingsOf(String(value))) : values;
  if (spellings.length > values.length) {
    const test: Comparison = { ...comparing({ from: "value", value: spellings }), operator: "in" };
    return operator === "ne" ? not(test) : test;
  }
  return comparing({ from: "value", value: operator === "in" ? values : (values[0] ?? null) });
}

function referred(left: Field, operator: Operator, name: string, scope: Scope, path: Path): Operand {
  const mismatch = (): ConditionError =>
    new ConditionError(path, `“${left.label}” cannot be compared with “${name}” in this way.`);
  if (name === "now") {
    if (operator === "in" || (left.type !== "date" && left.type !== "dateTime")) throw mismatch();
    return { from: "clock", as: left.type === "date" ? "today" : "now" };
  }
  const operand = operandNamed(name, scope, path);
  const { field } = operand;
  const sameTarget = !left.to || !field.to || left.to === field.to;
  if (field.via || field === CREW_OF) throw mismatch();
  if (isList(field) !== (operator === "in") || domain(field) !== domain(left) || !sameTarget) throw mismatch();
  return operand;
}

/** Values of one domain can be compared with each other. */
function domain({ type }: Field): string {
  if (type === "number" || type === "money") return "number";
  return ["boolean", "date", "dateTime", "data", "file", "image"].includes(type) ? type : "text";
}

const literalFields = new WeakMap<Field, Partial<Record<Operator, Field>>>();

/** Always the same object, because `valueSchema` keeps its schema by it, and building one is slow. */
function literalField(field: Field, operator: Operator): Field {
  const known = literalFields.get(field) ?? {};
  literalFields.set(field, known);
  return (known[operator] ??= describeLiteral(field, operator));
}

/** The kind of literal that a field is compared with. The field's own bounds do not apply to it. */
function describeLiteral(field: Field, operator: Operator): Field {
  const { key, label, options, ofRoles } = field;
  if (field.type === "choices") return { key, label, type: "choice", options, ofRoles };
  if (field.type === "money") return { key, label, type: "number" };
  if (field.to || (isText(field) && (operator === "contains" || field.type !== "email")))
    return { key, label, type: "text" };
  return { key, label, type: field.type, options, ofRoles };
}

function literal(field: Field, input: unknown, path: Path): Value {
  // It keeps its spelling, so that a condition on an address that 0.1.0 stored goes on meeting it.
  if (field.type === "email" && typeof input === "string" && EMAIL_SHAPE.test(input) && isStorable(input))
    return input.toLowerCase();
  const result = valueSchema(field).safeParse(input);
  if (!result.success) {
    const isNoOption = field.type === "choice" && !field.ofRoles && typeof input === "string";
    const fault = isNoOption ? ` has no option “${input}”.` : ":";
    throw new ConditionError(
      path,
      `“${field.label}”${fault} ${result.error.issues[0]?.message}`,
      isNoOption ? "bad-condition" : "bad-value",
    );
  }
  if (result.data === null)
    throw new ConditionError(path, `Give “${field.label}” a value to compare with, or use “empty”.`);
  return result.data;
}

/** A saved condition may name a row by key or e-mail. That is a step through the reference to its key or e-mail. */
function byName(left: FieldOperand, names: string[], scope: Scope, path: Path): Test {
  const target = scope.resources.get(left.field.to ?? "");
  const isOwnId = left.field.key === "id";
  if (!target || (!isOwnId && (left.from !== "row" || left.through || isList(left.field)))) {
    throw new ConditionError(path, `Compare “${left.field.label}” with an id here.`);
  }
  const nameField = (name: string): string => {
    if (isId(name)) return "id";
    return identifyingField(target) && name.includes("@") ? "email" : "key";
  };
  return any(
    target.fields.flatMap((field): Comparison[] => {
      const value = names
        .filter((name) => nameField(name) === field.key)
        .flatMap((name) => (field.key === "email" ? spellingsOf(name) : name));
      const operand = isOwnId ? { ...left, field } : { ...left, through: left.field, field };
      return value.length > 0
        ? [{ kind: "comparison", operator: "in", left: operand, right: { from: "value", value } }]
        : [];
    }),
  );
}
