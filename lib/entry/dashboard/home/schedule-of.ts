import type { Field, Resource, Values } from "@/lib/model/resources/resource";

/** The fields that put a record type's rows on a calendar. */
export interface Schedule {
  start: Field;
  end?: Field;
}

/** The first date or time is the start. Another is its end only if a rule of the type keeps it after the start. */
export function scheduleOf(resource: Resource): Schedule | undefined {
  if (resource.builtIn || resource.external) return undefined;
  const dated = resource.fields.filter(({ added, type }) => added && (type === "date" || type === "dateTime"));
  const [first] = dated;
  const spans = dated.flatMap((start) =>
    dated.filter((end) => end.type === start.type && follows(resource, end, start)).map((end) => ({ start, end })),
  );
  return spans.find(({ start, end }) => start === first || end === first) ?? (first && { start: first });
}

function follows({ rules }: Resource, later: Field, earlier: Field): boolean {
  return rules.some(({ require }) => {
    const compares = (field: Field, operators: string[], other: Field): boolean =>
      operators.some((operator) => {
        const operand = (require[field.key] as Values | undefined)?.[operator] as Values | undefined;
        return operand?.ref === other.key;
      });
    return compares(later, ["gt", "gte"], earlier) || compares(earlier, ["lt", "lte"], later);
  });
}
