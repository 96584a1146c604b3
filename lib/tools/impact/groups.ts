import { groupBy } from "@/lib/base/group-by";
import type { Comparing } from "./comparing";
import { type Cell, VISITORS } from "./shift";
import { loadStandings } from "./standings";

/** People who hold the same things in these places, before and after, so that the first speaks for them all. */
export type Group = [Cell, ...Cell[]];

type Sorted = Cell & { kind: string };

export async function groupsOf({ before, after, concerned }: Comparing): Promise<Group[]> {
  const cells: Sorted[] =
    before.db === after.db
      ? await loadStandings(before, concerned, after)
      : crossed(await loadStandings(before, concerned, after), await loadStandings(after, concerned, before));
  const kinds = [...groupBy(cells, ({ kind }) => kind).values()] as Cell[][] as Group[];
  return [[{ project: null, people: [VISITORS] }], ...kinds];
}

/** Between two states, people are alike only if they are of one kind in each. */
function crossed(earlier: readonly Sorted[], later: readonly Sorted[]): Sorted[] {
  const [was, is] = [byPair(earlier), byPair(later)];
  const cells = new Map<string, Sorted & { people: string[] }>();
  for (const { person, project } of new Map([...was, ...is]).values()) {
    const kind = [was, is]
      .map((state) => (state.get(`${person} ${project}`) ?? state.get(`${person} null`))?.kind)
      .join(project === null ? " >> " : " > ");
    const cell = cells.get(`${project} ${kind}`) ?? { kind, project, people: [] };
    cell.people.push(person);
    cells.set(`${project} ${kind}`, cell);
  }
  return [...cells.values()];
}

function byPair(standings: readonly Sorted[]): Map<string, Omit<Sorted, "people"> & { person: string }> {
  return new Map(
    standings.flatMap(({ kind, project, people }) =>
      people.map((person) => [`${person} ${project}`, { kind, project, person }] as const),
    ),
  );
}
