import type { Field, Resource, Values } from "@/lib/model/resources/resource";
import type { CrewAssignment, CrewMember } from "./crew";
import { STANDING_WORDS, STANDINGS } from "./standing";

/** No added field can have these keys. They only filter: a crew is always parted by standing, and always says both. */
export const FILTER_ONLY: Field[] = [
  {
    key: "_standing",
    label: "Standing",
    type: "choice",
    options: STANDINGS.map((value) => ({ value, label: STANDING_WORDS[value] })),
  },
  { key: "_inherited", label: "Inherited from above", type: "boolean" },
];

export const DAYS: Field[] = [
  { key: "from", label: "First day", type: "date" },
  { key: "until", label: "Last day", type: "date" },
];

const AS_LISTED: Field[] = [{ key: "person", label: "Name", type: "text" }, ...DAYS];

/** What a crew is filtered and sorted by. `known` is what the person may know of assignments. */
export function crewResource(known: Resource, projectRoles: readonly string[]): Resource {
  const fields = known.fields.flatMap((field): Field | Field[] => {
    if (field.added) return field;
    if (field.key !== "role") return AS_LISTED.filter(({ key }) => key === field.key);
    return { ...field, options: field.options?.filter(({ value }) => projectRoles.includes(value)) };
  });
  return { ...known, label: "Crew", singular: "role", title: "person", fields: [...fields, ...FILTER_ONLY] };
}

/** One of a member's roles in those fields. It is made from what the page shows, so a hidden value is empty. */
export function listedValues({ name, visible }: CrewMember, assignment: CrewAssignment): Values {
  const { role, firstDay = null, lastDay = null, standing, inheritedFrom } = assignment;
  return {
    ...assignment.values,
    person: visible ? name : null,
    role: role?.key ?? null,
    from: firstDay,
    until: lastDay,
    _standing: standing,
    _inherited: inheritedFrom !== null,
  };
}
