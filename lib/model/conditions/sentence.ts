import { type Field, isList, isText } from "@/lib/model/resources/resource";
import { textsOf, type Value } from "@/lib/model/resources/value";
import { type RowName, type Titles, valueWords } from "@/lib/model/resources/value-words";
import { inSentence, listOf } from "@/lib/model/resources/words";
import { looksPlural, verb } from "../resources/words";
import { CREW_OF, type Condition } from "./condition";
import { clausesOf, innerOf, isGroup, outlineOf, refOf, type Clause, type Outline } from "./outline";
import { isTime, termsOf, vocabularyWithin, type Term, type Vocabulary } from "./terms";

export interface Wording extends Vocabulary {
  /** Of the rows that `rowsNamed` gives. */
  titles?: Titles;
  timeZone?: string;
}

const MAX_LISTED = 8;
const UNKNOWN = "a condition is met that you cannot see";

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
    if (parts.length === 1 && !isGroup(only)) {
      const [opposite, term] = [oppositeOf(only), terms.get(only.left)];
      if (opposite) return say(opposite, isNested);
      if (term && (only.operator === "can" || only.operator === "some")) return sayLink(only, term, wording, true);
    }

    const joined = parts.map((part) => say(part, true)).join(match === "all" || match === "notAll" ? " and " : " or ");
    if (isNegated) return `it is not true that ${parts.length > 1 || isNested ? `(${joined})` : joined}`;
    return isNested ? `(${joined})` : joined;
  }
  return say(outlineOf(condition), Boolean(wording.nesting));
}

/** The rows that a condition names, whose titles its sentence needs. */
export function rowsNamed(condition: Condition | undefined, vocabulary: Vocabulary): RowName[] {
  const terms = termsOf(vocabulary);
  return clausesOf(outlineOf(condition)).flatMap((clause) => {
    const term = terms.find(({ name }) => name === clause.left);
    const resource = term?.field.to;
    if (!resource || clause.operator === "can") return [];
    const within = clause.operator === "some" && vocabularyWithin(term, vocabulary);
    return within ? rowsNamed(innerOf(clause), within) : textsOf(clause.right).map((name) => ({ resource, name }));
  });
}

export function operatorWords(operator: Exclude<Clause["operator"], "empty">, field: Field): string {
  const [time, day] = [isTime(field), field.type === "date" ? "on" : "at"];
  const include = looksPlural(field.label) ? "include" : "includes";
  return {
    eq: "is",
    ne: "is not",
    lt: time ? "is before" : "is less than",
    lte: time ? `is ${day} or before` : "is at most",
    gt: time ? "is after" : "is more than",
    gte: time ? `is ${day} or after` : "is at least",
    in: "is one of",
    contains: isList(field) ? include : "contains",
    can: isList(field) ? `${include} one they can` : "is one they can",
    some: `${include} one where`,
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
  if (!term) return UNKNOWN;
  if (operator === "can" || operator === "some") return sayLink(clause, term, wording, false);
  const { field } = term;
  const words = field === CREW_OF ? "the projects that they are on" : term.words;
  if (operator === "empty")
    return `${words} ${isList(field) && looksPlural(field.label) ? "are" : "is"} ${right ? "empty" : "not empty"}`;

  const is = operatorWords(operator, field);
  const ref = refOf(clause);
  if (ref === "now") return `${words} ${is} ${field.type === "date" ? "today" : "now"}`;
  if (ref === "actor.id" && wording.actor) {
    if (field.key !== "id" && (operator === "eq" || operator === "ne"))
      return `${wording.actor} ${operator === "eq" ? "are" : "are not"} ${words}`;
    return `${words} ${is} ${wording.actor === "you" ? "you" : "them"}`;
  }
  if (ref) return `${words} ${is} ${terms.get(ref)?.words ?? "something that you cannot see"}`;
  if (typeof right === "boolean") return `${term.holder} ${is} marked ${right ? "" : "not "}${inSentence(field.label)}`;

  const item = (value: Value): string => {
    if (value === null) return "…";
    return isText(field) ? `“${String(value)}”` : valueWords(field, value, wording.titles, wording.timeZone);
  };
  if (!Array.isArray(right)) return `${words} ${is} ${item(right)}`;
  if (right.length === 0) return `${words} is in an empty list`;
  const rest = right.length > MAX_LISTED ? [`one of ${right.length - MAX_LISTED + 1} others`] : [];
  return `${words} is ${listOf([...right.slice(0, MAX_LISTED - rest.length).map(item), ...rest], "disjunction")}`;
}

/** Words `can` and `some`, which ask about the rows that a field leads to. */
function sayLink(clause: Clause, term: Term, wording: Wording, isNegated: boolean): string {
  if (clause.operator === "can") {
    const rows = isList(term.field) ? `${isNegated ? "any" : "one"} of ${term.words}` : term.words;
    return `${wording.actor ?? "the person acting"} ${isNegated ? "cannot" : "can"} ${verb(String(clause.right))} ${rows}`;
  }
  const [within, inner] = [vocabularyWithin(term, wording), innerOf(clause)];
  if (!within) return UNKNOWN;
  const lead = `among ${term.words} there is`;
  if (outlineOf(inner).match === "all" && outlineOf(inner).parts.length === 0)
    return `${lead} ${isNegated ? "none" : "at least one"}`;
  const [words, own] = [sentence(inner, { ...wording, ...within }), `that ${within.resource.singular}’s `];
  const relative = words.startsWith(own) ? `whose ${words.slice(own.length)}` : `where ${words}`;
  return `${lead} ${isNegated ? "none" : "one"} ${relative}`;
}
