import { type SQL, sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { type Difference, differences } from "@/lib/access/abilities";
import type { Access } from "@/lib/access/access";
import { groupBy } from "@/lib/group-by";
import type { Reader } from "@/lib/rows/load";
import { loadSituation, type Supposition } from "./situation";
import { type Concerned, standingsOf } from "./standings";

/** People who hold the same things, and so gain and lose the same. */
interface Group {
  /** Empty for visitors. */
  people: string[];
  /** Empty for "across the workspace". */
  projects: string[];
  /** One of the people, on one of the projects where that person stands so. */
  person: string | null;
  project: string | null;
}

export type Shift = Group & { differences: Difference[] };

type Standing = { person: string; project: string | null; kind: string };

const VISITORS: Group = { people: [], projects: [], person: null, project: null };

/** What a change of roles or overrides does, with the assignments as they are stored. `before` may be supposed too. */
export async function supposedShifts(
  reader: Reader,
  concerned: Concerned,
  { before, after }: { before?: Supposition; after?: Supposition },
): Promise<Shift[]> {
  const rows = await inMemory<{ people: string; projects: string | null }>(
    reader.db,
    sql`select string_agg(person::text, ',') as people, string_agg(project::text, ',') as projects
      from (${standingsOf(reader, concerned, after?.policy)}) standings group by kind`,
  );
  const groups = rows.map((row): Group => {
    // Both lists are gathered in one order, so their first items belong together.
    const [people, projects] = [row.people.split(","), row.projects?.split(",") ?? []];
    return { people, projects, person: people[0] ?? null, project: projects[0] ?? null };
  });
  const accessAt = await situationOf(reader, groups);
  return shiftsOf(groups, (person, project) => [accessAt(person, project, before), accessAt(person, project, after)]);
}

/** What differs between two states of a workspace, whatever has changed. */
export async function shiftsBetween(before: Reader, after: Reader, concerned: Concerned): Promise<Shift[]> {
  const load = async (reader: Reader): Promise<Map<string, Standing>> => {
    const rows = await inMemory<Standing>(reader.db, standingsOf(reader, concerned));
    return new Map(rows.map((row) => [`${row.person} ${row.project}`, row]));
  };
  const [was, is] = await Promise.all([load(before), load(after)]);
  const kindIn = (state: typeof was, { person, project }: Standing): string | undefined =>
    (state.get(`${person} ${project}`) ?? state.get(`${person} null`))?.kind;
  const kinds = groupBy([...new Map([...was, ...is]).values()], (each) => `${kindIn(was, each)} > ${kindIn(is, each)}`);
  const groups = [...kinds.values()].map((some): Group => {
    const [people, projects] = [some.map(({ person }) => person), some.flatMap(({ project }) => project ?? [])];
    return { people, projects, person: people[0] ?? null, project: projects[0] ?? null };
  });
  const [earlier, later] = await Promise.all([situationOf(before, groups), situationOf(after, groups)]);
  return shiftsOf(groups, (person, project) => [earlier(person, project), later(person, project)]);
}

function shiftsOf(
  groups: Group[],
  accesses: (person: string | null, project: string | null) => [Access, Access],
): Shift[] {
  const keyOf = ({ direction, resource, action, unit }: Difference): string =>
    `${direction} ${resource.key} ${action} ${unit}`;
  return [VISITORS, ...groups]
    .map((group) => {
      const { person, project } = group;
      const wide = differences(...accesses(person, null), null);
      if (project === null) return { ...group, differences: wide };
      // What changes for someone across the workspace is not told again for each of their projects.
      const told = new Set(wide.map(keyOf));
      const here = differences(...accesses(person, project), project);
      return { ...group, differences: here.filter((each) => !told.has(keyOf(each))) };
    })
    .filter((shift) => shift.differences.length > 0);
}

function situationOf(reader: Reader, groups: readonly Group[]): ReturnType<typeof loadSituation> {
  const [people, projects] = [
    groups.flatMap(({ person }) => person ?? []),
    groups.flatMap(({ project }) => project ?? []),
  ];
  return loadSituation(reader, people, projects);
}

/** With the default `work_mem`, grouping half a million assignments spills to disk. */
function inMemory<Row extends Record<string, unknown>>(db: Database, query: SQL): Promise<Row[]> {
  return db.transaction(async (tx) => {
    await tx.execute(sql`select set_config('work_mem', '128MB', true), set_config('jit', 'off', true)`);
    return [...(await tx.execute<Row>(query))] as Row[];
  });
}
