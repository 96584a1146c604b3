import type { Compare, Filter } from "scim2-parse-filter";
import { isEmpty, type Value, type Values } from "@/lib/model/resources/value";
import { type AttributePath, parsePath } from "./path";
import { type Attribute, attributeIn } from "./schemas";

export function isComplex(value: unknown): value is Values {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function itemsOf(value: Value | undefined): readonly Value[] {
  return Array.isArray(value) ? value : value === undefined || value === null ? [] : [value];
}

/** How an object spells this name, if it has it in any case. */
export function keyIn(object: Values, name: string): string | undefined {
  return Object.hasOwn(object, name)
    ? name
    : Object.keys(object).find((key) => key.toLowerCase() === name.toLowerCase());
}

export function member(object: Value | undefined, name: string): Value | undefined {
  const key = isComplex(object) ? keyIn(object, name) : undefined;
  return key === undefined ? undefined : (object as Values)[key];
}

/** Every value at a path. */
export function valuesAt(document: Value, path: AttributePath, parent: Attribute | undefined): readonly Value[] {
  let [values, attribute]: [readonly Value[], Attribute | undefined] = [[document], parent];
  for (const step of path) {
    if (typeof step !== "string") values = values.filter(matcher(step, attribute));
    else [values, attribute] = [values.flatMap((value) => itemsOf(member(value, step))), attributeIn(attribute, step)];
  }
  return values;
}

/** The library has a tester too, but it minds case, and lets different values of a list pass the parts of one filter. */
export function matcher(filter: Filter, parent: Attribute | undefined): (document: Value) => boolean {
  if (filter.op === "not") {
    const matches = matcher(filter.filter, parent);
    return (document) => !matches(document);
  }
  if ("filters" in filter) {
    const parts = filter.filters.map((each) => matcher(each, parent));
    return (document) => parts[filter.op === "and" ? "every" : "some"]((matches) => matches(document));
  }
  const path = parsePath(filter.attrPath, parent);
  const attribute = path.reduce((outer, step) => attributeIn(outer, String(step)), parent);
  const some = (test: (value: Value) => boolean) => (document: Value) => valuesAt(document, path, parent).some(test);
  if (filter.op === "[]") return some(matcher(filter.valFilter, attribute));
  if (filter.op === "pr") return some((value) => !isEmpty(value));
  if (filter.op === "ne") return matcher({ op: "not", filter: { ...filter, op: "eq" } }, parent);
  if (filter.compValue === null) return matcher({ op: "not", filter: { ...filter, op: "pr" } }, parent);
  const isTime = /^meta\.(created|lastModified)$/i.test(path.join("."));
  const fold = (value: Value | undefined): string | number => {
    if (typeof value === "number") return value;
    return isTime ? Date.parse(String(value)) : attribute?.caseExact ? String(value) : String(value).toLowerCase();
  };
  const [passes, wanted] = [COMPARISONS[filter.op], fold(filter.compValue)];
  return some((value) => passes(fold(plain(value)), wanted));
}

/** A complex attribute, such as an e-mail or a manager, stands for its `value`. */
export function plain(value: Value | undefined): Value | undefined {
  return isComplex(value) ? member(value, "value") : value;
}

const COMPARISONS: Record<
  Exclude<Compare["op"], "ne">,
  (value: string | number, wanted: string | number) => boolean
> = {
  eq: (value, wanted) => value === wanted,
  co: (value, wanted) => String(value).includes(String(wanted)),
  sw: (value, wanted) => String(value).startsWith(String(wanted)),
  ew: (value, wanted) => String(value).endsWith(String(wanted)),
  gt: (value, wanted) => value > wanted,
  ge: (value, wanted) => value >= wanted,
  lt: (value, wanted) => value < wanted,
  le: (value, wanted) => value <= wanted,
};

/** What every match of a filter has: pairs of a dotted path and the value that it equals. */
export function equalities(filter: Filter): [string, Value][] {
  if (filter.op === "and") return filter.filters.flatMap(equalities);
  if (filter.op === "[]")
    return equalities(filter.valFilter).map(([path, value]) => [`${filter.attrPath}.${path}`, value]);
  return filter.op === "eq" && filter.compValue !== null ? [[filter.attrPath, filter.compValue]] : [];
}
