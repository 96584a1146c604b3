import type { Value } from "@/lib/model/resources/value";
import { isRef } from "../resources/value";
import type { Condition, Operator } from "./condition";

/** A condition as people build and read it: groups of clauses. */
export type Outline = Group | Clause;

export interface Group {
  match: "all" | "any" | "none" | "notAll";
  parts: Outline[];
}

export interface Clause {
  /** A name such as `status`, `actor.verified` or `project.status`. */
  left: string;
  operator: Operator | "can" | "some";
  /** A value, or `{ ref }`. Null until one is chosen. For `can` it is an action, and for `some` a condition. */
  right: Value;
}

export function isGroup(outline: Outline): outline is Group {
  return "parts" in outline;
}

/** The name that the right side refers to, if it is not a value. */
export function refOf({ right }: Clause): string | undefined {
  return isRef(right) ? right.ref : undefined;
}

/** The condition that a `some` puts to the other rows. */
export function innerOf({ operator, right }: Clause): Condition | undefined {
  return operator === "some" ? (right as Condition) : undefined;
}

export function clausesOf(outline: Outline): Clause[] {
  return isGroup(outline) ? outline.parts.flatMap(clausesOf) : [outline];
}

/** The names that a condition reads, such as `amount` and `project.status`. */
export function namesIn(...conditions: (Condition | undefined)[]): string[] {
  const clauses = conditions.flatMap((condition) => clausesOf(outlineOf(condition)));
  return [...new Set(clauses.flatMap((clause) => [clause.left, refOf(clause) ?? clause.left]))];
}

/** Whether every clause has been given something to compare with. */
export function isComplete(condition: Condition | undefined): boolean {
  const isBlank = (value: Value): boolean => value === null || String(value).trim() === "";
  return clausesOf(outlineOf(condition)).every((clause) => {
    const { right } = clause;
    const inner = innerOf(clause);
    return inner ? isComplete(inner) : !(Array.isArray(right) ? right : [right]).some(isBlank);
  });
}

export function outlineOf(condition: Condition = {}): Group {
  const outline = partOf(condition);
  return isGroup(outline) ? outline : { match: "all", parts: [outline] };
}

function partOf(condition: Condition): Outline {
  const parts = Object.entries(condition).flatMap(([name, body]): Outline[] => {
    if (name === "all" || name === "any") return [{ match: name, parts: (body as Condition[]).map(partOf) }];
    if (name === "not") return [negated(partOf(body as Condition))];
    return Object.entries(body as Condition).map(([operator, right = null]) => ({
      left: name,
      operator: operator as Clause["operator"],
      right,
    }));
  });
  return parts.length === 1 && parts[0] ? parts[0] : { match: "all", parts };
}

function negated(outline: Outline): Group {
  if (isGroup(outline) && outline.match === "any") return { ...outline, match: "none" };
  if (isGroup(outline) && outline.match === "all") return { ...outline, match: "notAll" };
  return { match: "none", parts: [outline] };
}

/** An unfinished clause stays in, for `check` to refuse: leaving it out could widen a permission. */
export function conditionOf(outline: Outline): Condition {
  if (!isGroup(outline)) return { [outline.left]: { [outline.operator]: outline.right } };
  const parts = outline.parts.map(conditionOf);
  const isAll = outline.match === "all" || outline.match === "notAll";
  const joined = isAll ? (merged(parts) ?? { all: parts }) : { any: parts };
  if (outline.match === "all" || outline.match === "any") return joined;
  return { not: parts.length === 1 ? parts[0] : joined };
}

/** Conditions that must all hold, as the entries of one, unless two would be the same entry. */
function merged(parts: readonly Condition[]): Condition | undefined {
  const entries = new Map<string, Value | undefined>();
  for (const [name, body] of parts.flatMap((part) => Object.entries(part))) {
    const earlier = entries.get(name) as Condition | undefined;
    if (earlier && (["all", "any", "not"].includes(name) || Object.keys(body ?? {}).some((key) => key in earlier))) {
      return undefined;
    }
    entries.set(name, earlier ? { ...earlier, ...(body as Condition) } : body);
  }
  return Object.fromEntries(entries);
}

/** The parts of a condition that must each hold. */
export function requiredBy(outline: Outline): Condition[] {
  return isGroup(outline) && outline.match === "all" ? outline.parts.flatMap(requiredBy) : [conditionOf(outline)];
}
