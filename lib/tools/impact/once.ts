import { groupBy } from "@/lib/base/group-by";
import { keyOf, only, type Shift } from "./shift";

/** Where people are told of a difference, by person. Null stands for across the workspace, which covers the rest. */
type Told = Map<string, Set<string | null>>;

/**
 * Tells each change once: not on a project if it holds across the workspace, and not as something that could or may
 * happen if it does. What `decided` holds was found one by one, and may overlap with anything.
 */
export function toldOnce(grouped: readonly Shift[], decided: readonly Shift[]): Shift[] {
  const isDecided = new Set(decided);
  const parts = [...grouped, ...decided].flatMap((shift) =>
    shift.differences.map((difference) => ({ shift, difference })),
  );
  return [...groupBy(parts, ({ difference }) => keyOf(difference)).values()].flatMap((same) => {
    // Groups do not overlap on their projects, so those need not be indexed.
    const covering = same.map(({ shift }) => shift).filter((shift) => isDecided.has(shift) || isWide(shift));
    const [certain, any] = [toldBy(covering.filter(({ status }) => status === "now")), toldBy(covering)];
    return same.flatMap(({ shift, difference }): Shift[] => {
      const isNew = (person: string, project: string | null): boolean => {
        if (shift.status === "now") return project === null || !certain.get(person)?.has(null);
        return !certain.get(person)?.has(project) && (project === null || !any.get(person)?.has(null));
      };
      const cells = any.size > 0 ? only(shift.cells, isNew) : shift.cells;
      return cells.length > 0 ? [{ status: shift.status, differences: [difference], cells }] : [];
    });
  });
}

function isWide({ cells }: Shift): boolean {
  return cells[0]?.project === null;
}

function toldBy(shifts: readonly Shift[]): Told {
  const told: Told = new Map();
  for (const { project, people } of shifts.flatMap(({ cells }) => cells))
    for (const person of people) told.set(person, (told.get(person) ?? new Set()).add(project));
  return told;
}
