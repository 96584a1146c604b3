import type { Difference } from "@/lib/access/abilities";

/** Stands among the ids of people for anyone who is not signed in. */
export const VISITORS = "";

/** Some people on one project or, with null, wherever no project role of theirs applies. */
export interface Cell {
  project: string | null;
  people: readonly string[];
}

/** The ids of some people, each once. */
export type Crowd = Iterable<string> & { size: number };

export interface Shift {
  /**
   * `now`: a decision changes. `later`: none does, but one could on a row that is added or edited.
   * `unchecked`: it is one of the two, and there were too many people or rows to find out which.
   */
  status: "now" | "later" | "unchecked";
  differences: Difference[];
  cells: readonly Cell[];
}

export interface Shared extends Pick<Difference, "direction" | "resource" | "action"> {
  person: string;
}

export interface Shifts {
  shifts: Shift[];
  /** The keys of the resources on which a bound was reached, so that a change may be missing. */
  unchecked: string[];
  /** The people to whom a share gives an action anyway, before a gain or after a loss. */
  shared: Shared[];
}

export function keyOf({ direction, resource, action, unit }: Difference): string {
  return `${direction} ${resource.key} ${action} ${unit}`;
}

/** The same cells, with only the people who pass. */
export function only(cells: readonly Cell[], passes: (person: string, project: string | null) => boolean): Cell[] {
  return cells
    .map(({ project, people }) => ({ project, people: people.filter((person) => passes(person, project)) }))
    .filter(({ people }) => people.length > 0);
}
