import type { Difference } from "@/lib/access/abilities";
import { groupBy } from "@/lib/group-by";
import type { Shift } from "./shifts";

/** What the same people gain, or lose, in the same places. */
export interface Line {
  direction: Difference["direction"];
  differences: Difference[];
  /** Empty for visitors. */
  people: string[];
  /** Empty for "across the workspace". */
  projects: string[];
}

/** Gains first, as they expose something, and the widest first. */
export function linesOf(shifts: readonly Shift[]): Line[] {
  const found = shifts.flatMap((shift, index) => shift.differences.map((difference) => ({ difference, shift, index })));
  const changes = groupBy(found, ({ difference: { resource, ...rest }, shift }) =>
    JSON.stringify([resource.key, rest, shift.person === null, shift.project === null]),
  );
  const audiences = groupBy(
    [...changes.values()],
    (same) => `${same[0]?.difference.direction} ${same.map(({ index }) => index)}`,
  );
  return [...audiences.values()]
    .flatMap((alike): Line[] => {
      const differences = alike.flatMap(([first]) => first?.difference ?? []);
      const [first] = differences;
      const union = (list: "people" | "projects"): string[] => {
        const ids = new Set<string>();
        for (const { shift } of alike[0] ?? []) for (const id of shift[list]) ids.add(id);
        return [...ids];
      };
      return first
        ? [{ direction: first.direction, differences, people: union("people"), projects: union("projects") }]
        : [];
    })
    .sort((a, b) => a.direction.localeCompare(b.direction) || sizeOf(b) - sizeOf(a));
}

function sizeOf({ people }: Line): number {
  return people.length || Number.MAX_SAFE_INTEGER;
}
