import type { Comparison, Test } from "@/lib/model/conditions/condition";
import { apply } from "@/lib/model/conditions/evaluate";
import { isBranch, leaves, mapLeaves } from "@/lib/model/conditions/logic";
import { PRIVACY_LEVELS } from "@/lib/model/resources/definitions";
import type { Value } from "@/lib/model/resources/value";
import type { Leaf, Predicate } from "./predicate";

/** Past this many cases the answer is yes. */
const MAX_CASES = 2000;
const ORDERED = ["number", "money", "date", "dateTime"];

/** A leaf that compares one value of the row with a constant. */
interface Bound {
  subject: string;
  holdsFor: (value: Value) => boolean;
  /** Values on each side of the constant. */
  samples: Value[];
}

/**
 * Could some row pass this test? A no is certain. Comparisons of one field with constants are solved together, so
 * nothing is over 5 and not over 3. Any others are taken to be independent of each other.
 */
export function isPossible(test: Predicate): boolean {
  let cases = 0;
  const search = (left: Predicate): boolean => {
    const open = leaves(left);
    const [first] = open;
    if (!first) return left === true;
    if (++cases > MAX_CASES) return true;
    const subject = boundOf(first)?.subject;
    if (subject === undefined) {
      const text = textOf(first);
      return [true, false].some((answer) => search(mapLeaves(left, (leaf) => (textOf(leaf) === text ? answer : leaf))));
    }
    const about = (leaf: Leaf): Bound | null | undefined => [boundOf(leaf)].find((each) => each?.subject === subject);
    return [...new Set(open.flatMap((leaf) => about(leaf)?.samples ?? []))].some((value) =>
      search(mapLeaves(left, (leaf) => about(leaf)?.holdsFor(value) ?? leaf)),
    );
  };
  return search(test);
}

const texts = new WeakMap<object, string>();

/** Gives a text that is the same for two predicates that are built alike, also under two policies. */
export function textOf(test: Predicate | Test): string {
  if (typeof test === "boolean") return String(test);
  if (isBranch(test)) return `${test.kind}(${test.parts.map((part) => textOf(part)).join()})`;
  const text =
    texts.get(test) ??
    JSON.stringify(test, (name, value: unknown) => {
      if (value instanceof Set) return [...value].sort();
      return ["field", "through", "resource"].includes(name) ? ((value as { key?: string })?.key ?? value) : value;
    });
  texts.set(test, text);
  return text;
}

function boundOf(leaf: Leaf): Bound | null {
  switch (leaf.kind) {
    case "comparison":
      return boundOfComparison(leaf);
    case "privacy":
      return {
        subject: `privacy ${leaf.field}`,
        holdsFor: (level) => level === leaf.level,
        samples: [...PRIVACY_LEVELS],
      };
    case "within":
    case "among":
    case "about":
    case "some":
      return null;
  }
}

function boundOfComparison({ operator, left, right }: Comparison): Bound | null {
  if (left.from !== "row" || right.from !== "value" || right.bound || operator === "contains") return null;
  const constants = operator === "empty" ? [] : ([right.value].flat() as Value[]);
  const { type, options } = left.field;
  const others: Value[] = type === "boolean" ? [true, false] : (options?.map(({ value }) => value) ?? ["\0"]);
  return {
    subject: `${left.through?.key}.${left.field.key}`,
    holdsFor: (value) => apply(operator, value, right.value),
    samples: [null, ...constants, ...(ORDERED.includes(type) ? around(constants, type) : others)],
  };
}

/** One value below all, and one just above each constant. Dates are texts, which sort as they should. */
function around(constants: readonly Value[], type: string): Value[] {
  if (type === "date" || type === "dateTime") return ["0", ...constants.map((each) => `${each} `)];
  const above = (number: number): number => number + Math.max(Math.abs(number) * Number.EPSILON, Number.MIN_VALUE);
  return [-Infinity, ...constants.map((each) => above(Number(each)))];
}
