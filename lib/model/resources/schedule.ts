import type { Field, Resource } from "@/lib/model/resources/resource";
import type { Values } from "@/lib/model/resources/value";
/** The fields that put a record type's rows on a calendar. */
export interface Schedule {
  start: Field;
  end?: Field;
}

/**
 * The first date or time is the start, unless two of them make a period: a rule keeps one after the other, a limit
 * holds during them, or their labels say so.
 */
export function scheduleOf(resource: Resource): Schedule | undefined {
  if (resource.builtIn || resource.external) return undefined;
  const dated = resource.fields.filter(
    ({ added, total, type }) => added && !total && (type === "date" || type === "dateTime"),
  );
  const [first] = dated;
  const pairs = dated.flatMap((start) =>
    dated.filter((end) => end !== start && end.type === start.type).map((end) => ({ start, end })),
  );
  const isFirst = ({ start, end }: Required<Schedule>): boolean => start === first || end === first;
  return (
    pairs.find((pair) => isFirst(pair) && isOrdered(resource, pair)) ??
    pairs.find((pair) => isLimited(resource, pair) || isLabelled(pair)) ??
    (first && { start: first })
  );
}

function isOrdered({ rules }: Resource, { start, end }: Required<Schedule>): boolean {
  return rules.some(({ require }) => {
    const compares = (field: Field, operators: string[], other: Field): boolean =>
      operators.some((operator) => {
        const operand = (require[field.key] as Values | undefined)?.[operator] as Values | undefined;
        return operand?.ref === other.key;
      });
    return compares(end, ["gt", "gte"], start) || compares(start, ["lt", "lte"], end);
  });
}

function isLimited({ limits = [] }: Resource, { start, end }: Required<Schedule>): boolean {
  return limits.some(({ during }) => during?.[0] === start.key && during[1] === end.key);
}

function isLabelled({ start, end }: Required<Schedule>): boolean {
  return (
    /\b(starts?|begins?|from|first day)\b/i.test(start.label) &&
    /\b(ends?|finish(es)?|until|to|last day)\b/i.test(end.label)
  );
}
