import { type Field, isList, isText, textsOf, type Value } from "@/lib/model/resources/resource";
import { type RowName, type Titles, valueWords } from "@/lib/model/resources/value-words";
import { inSentence, listOf } from "@/lib/model/resources/words";
import type { Condition, Operator } from "./condition";
import { type Clause, clausesOf, isGroup, type Outline, outlineOf, refOf } from "./outline";
import { isTime, type Term, termsOf, type Vocabulary } from "./terms";

export interface Wording extends Vocabulary {
  /** Of the rows that `rowsNamed` gives. */
  titles?: Titles;
  timeZone?: string;
}

const MAX_LISTED = 8;

/** A condition in people's words, to follow "when": "its owner is the person acting and its status is Draft". */
export function sentence(condition: Condition | undefined, wording: Wording): string {
  const terms = new Map(termsOf(wording).map((term) => [term.name, term]));

  function say(outline: Outline, isNested: boolean): string {
    if (!isGroup(outline)) return sayClause(outline, terms, wording);
    const { match, parts } = outline;
    const [only] = parts;
    if (!only) return match === "all" || match === "none" ? "always" : "never";
    const isNegated = match === "none" || match === "notAll";
    if (parts.length === 1 && !isNegated) return say(only, isNested);
    const opposite = parts.length === 1 && !isGroup(only) && oppositeOf(only);
    if (opposite) return say(opposite, isNested);

    const joined = parts.map((part) => say(part, true)).join(match === "all" || match === "notAll" ? " and " : " or ");
    if (isNegated) return `it is not true that ${parts.length > 1 || isNested ? `(${joined})` : joined}`;
    return isNested ? `(${joined})` : joined;
  }
  return say(outlineOf(condition), false);
}

/** The rows that a condition names, whose titles its sentence needs. */
export function rowsNamed(condition: Condition | undefined, vocabulary: Vocabulary): RowName[] {
  const terms = termsOf(vocabulary);
  return clausesOf(outlineOf(condition)).flatMap(({ left, right }) => {
    const resource = terms.find(({ name }) => name === left)?.field.to;
    return resource ? textsOf(right).map((name) => ({ resource, name })) : [];
  });
}

export function operatorWords(operator: Exclude<Operator, "empty">, field: Field): string {
  const [time, day] = [isTime(field), field.type === "date" ? "on" : "at"];
  return {
    eq: "is",
    ne: "is not",
    lt: time ? "is before" : "is less than",
    lte: time ? `is ${day} or before` : "is at most",
    gt: time ? "is after" : "is more than",
    gte: time ? `is ${day} or after` : "is at least",
    in: "is one of",
    contains: isList(field) ? "include" : "contains",
  }[operator];
}

/** Only these have an exact opposite: an empty amount is neither less than 5 nor at least 5. */
function oppositeOf(clause: Clause): Clause | undefined {
  if (clause.operator === "empty") return { ...clause, right: !clause.right };
  if (clause.operator === "eq") return { ...clause, operator: "ne" };
  return clause.operator === "ne" ? { ...clause, operator: "eq" } : undefined;
}

function sayClause(clause: Clause, terms: ReadonlyMap<string, Term>, wording: Wording): string {
  const { operator, right } = clause;
  const term = terms.get(clause.left);
  if (!term) return "something that you cannot see holds";
  const { field, words } = term;
  if (operator === "empty") return `${words} ${isList(field) ? "are" : "is"} ${right ? "empty" : "not empty"}`;

  const verb = operatorWords(operator, field);
  const ref = refOf(clause);
  if (ref === "now") return `${words} ${verb} ${field.type === "date" ? "today" : "now"}`;
  if (ref) return `${words} ${verb} ${terms.get(ref)?.words ?? "something that you cannot see"}`;
  if (typeof right === "boolean")
    return `${term.holder} ${verb} marked ${right ? "" : "not "}${inSentence(field.label)}`;

  const item = (value: Value): string => {
    if (value === null) return "…";
    return isText(field) ? `“${String(value)}”` : valueWords(field, value, wording.titles, wording.timeZone);
  };
  if (!Array.isArray(right)) return `${words} ${verb} ${item(right)}`;
  if (right.length === 0) return `${words} is in an empty list`;
  const rest = right.length > MAX_LISTED ? [`one of ${right.length - MAX_LISTED + 1} others`] : [];
  return `${words} is ${listOf([...right.slice(0, MAX_LISTED - rest.length).map(item), ...rest], "disjunction")}`;
}
