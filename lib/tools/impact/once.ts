import { groupBy } from "@/lib/base/group-by";
import { keyOf, only, type Shift } from "./shift";

/**
 * Tells each change once: not on a project if it holds across the workspace, and not as something that could or may
 * happen if it does. What `decided` holds was found one by one, and may overlap with anything.
 */
export function toldOnce(grouped: readonly Shift[], decided: readonly Shift[]): Shift[] {
  const decidedFor = new Set(decided.flatMap(({ cells }) => cells.flatMap(({ people }) => people)));
  const split = decided.flatMap((shift) =>
    [...groupBy(shift.cells, ({ project }) => project === null).values()].map((cells) => ({ ...shift, cells })),
  );
  const parts = [...grouped, ...split]
    .sort((a, b) => +(a.status !== "now") - +(b.status !== "now") || +isWide(b) - +isWide(a))
    .flatMap((shift) => shift.differences.map((difference) => ({ shift, difference })));

  return [...groupBy(parts, ({ difference }) => keyOf(difference)).values()].flatMap((same) => {
    const told = new Set<string>();
    return same.flatMap(({ shift, difference }): Shift[] => {
      const isNew = (person: string, project: string | null): boolean =>
        !told.has(`${person} null`) && !told.has(`${person} ${project}`);
      const cells = told.size > 0 ? only(shift.cells, isNew) : shift.cells;
      // Groups do not overlap on their projects, so most of those need not be remembered.
      for (const { project, people } of isWide(shift) || decidedFor.size > 0 ? cells : [])
        for (const person of people) if (project === null || decidedFor.has(person)) told.add(`${person} ${project}`);
      return cells.length > 0 ? [{ status: shift.status, differences: [difference], cells }] : [];
    });
  });
}

function isWide({ cells }: Shift): boolean {
  return cells[0]?.project === null;
}
