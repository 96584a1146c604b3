import { sql } from "drizzle-orm";
import { groupBy } from "@/lib/group-by";
import type { Reader } from "@/lib/rows/load";
import type { Comparing } from "./change";
import { type Cell, VISITORS } from "./shift";
import { type Concerned, standingsOf } from "./standings";

/** People who hold the same things in these places, before and after, so that the first speaks for them all. */
export type Group = [Cell, ...Cell[]];

type Standing = Cell & { kind: string };

export async function groupsOf({ before, after, concerned }: Comparing): Promise<Group[]> {
  const cells =
    before.db === after.db
      ? await loadStandings(before, concerned, after)
      : crossed(await loadStandings(before, concerned, after), await loadStandings(after, concerned, before));
  const kinds = [...groupBy(cells, ({ kind }) => kind).values()] as Cell[][] as Group[];
  return [[{ project: null, people: [VISITORS] }], ...kinds];
}

function loadStandings(reader: Reader, concerned: Concerned, other: Reader): Promise<Standing[]> {
  return reader.db.transaction(async (tx) => {
    // With the default `work_mem`, grouping half a million assignments spills to disk.
    // The planner also expects few groups, and would sort them all in place of reading an index in order.
    await tx.execute(sql`select set_config('work_mem', '128MB', true), set_config('jit', 'off', true),
      set_config('enable_sort', 'off', true)`);
    const rows = await tx.execute<{ kind: string; project: string | null; people: string }>(
      standingsOf(reader, concerned, other.access.policy),
    );
    // Inside a longer transaction the setting would outlast this savepoint.
    await tx.execute(sql`set local enable_sort to default`);
    return rows.map(({ kind, project, people }) => ({ kind, project, people: JSON.parse(people) as string[] }));
  });
}

/** Between two states, people are alike only if they are of one kind in each. */
function crossed(earlier: readonly Standing[], later: readonly Standing[]): Standing[] {
  const [was, is] = [byPair(earlier), byPair(later)];
  const cells = new Map<string, Standing & { people: string[] }>();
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

function byPair(standings: readonly Standing[]): Map<string, Standing & { person: string }> {
  return new Map(
    standings.flatMap((each) =>
      each.people.map((person) => [`${person} ${each.project}`, { ...each, person }] as const),
    ),
  );
}
