import type { Matches } from "../report";
import type { Offered } from "./context";

/** A field takes one column, or one for each part of a name. So a column that had it is left out instead. */
export function withMatch(targets: Offered[], matches: Matches, column: number, key: string | null): Matches {
  const chosen = targets.find((target) => target.key === key);
  const rivals = targets
    .filter((other) => other === chosen || (other.field === chosen?.field && !(other.isPart && chosen.isPart)))
    .map((other) => other.key);
  return matches.map((held, each) => (each === column ? key : held !== null && rivals.includes(held) ? null : held));
}

/** What a new row needs, and no column gives. A file with ids is taken to be one of rows that exist. */
export function missingTargets(targets: Offered[], matches: Matches): Offered[] {
  const given = targets.filter(({ key }) => matches.includes(key)).map(({ field }) => field);
  return given.includes("id") ? [] : targets.filter(({ isNeeded, field }) => isNeeded && !given.includes(field));
}
