import { type Field, isList, isText } from "@/lib/model/resources/resource";
import { type Operator, operatorsFor } from "./condition";
import { type Clause, refOf } from "./outline";
import { isObscure, isTime, type Term } from "./terms";

/** The clause that choosing a field starts. */
export function clauseOn({ name, field }: Term): Clause {
  const suitable = operatorsFor(field);
  const preferred = isText(field) ? "contains" : field.type === "dateTime" ? "gte" : "eq";
  const operator = suitable.includes(preferred) ? preferred : (suitable[0] ?? "empty");
  return { left: name, operator, right: operator === "empty" || field.type === "boolean" ? true : null };
}

/** The clause with another operator, keeping as much of what it compares with as still fits. */
export function withOperator(clause: Clause, operator: Operator): Clause {
  const { right } = clause;
  if (clause.operator === "empty") return { ...clause, operator, right: null };
  if ((operator === "in") === (clause.operator === "in")) return { ...clause, operator };
  if (refOf(clause) || right === null) return { ...clause, operator, right: null };
  return { ...clause, operator, right: Array.isArray(right) ? (right[0] ?? null) : [right] };
}

/** The other fields that it makes sense to compare this one with. `check` accepts each of them. */
export function comparableTerms(left: Term, operator: Operator, terms: readonly Term[]): Term[] {
  return terms.filter(
    (term) =>
      term.name !== left.name &&
      !isObscure(term) &&
      isList(term.field) === (operator === "in") &&
      kindOf(term.field) === kindOf(left.field),
  );
}

export function takesNow(field: Field, operator: Operator): boolean {
  return isTime(field) && operator !== "in";
}

function kindOf(field: Field): string {
  if (field.to) return `row of ${field.to}`;
  if (field.options) return field.ofRoles ? "role" : "option";
  if (field.type === "money") return "number";
  return isText(field) ? "text" : field.type;
}
