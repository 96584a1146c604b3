import { sql } from "drizzle-orm";
import type { ProjectPath } from "@/lib/access/holdings";
import { groupBy } from "@/lib/base/group-by";
import type { Reader } from "@/lib/rows/load";
import { type Concerned, type Holders, loadHolders } from "./holders";
import { Roll } from "./roll";
import type { Cell, Crowd } from "./shift";
import { Sorter } from "./sorter";

/** People of one kind have the same access in their places, but for the shares that name a person or a project role. */
export class Standing implements Cell {
  private ids?: string[];

  constructor(
    readonly kind: string,
    readonly project: string | null,
    readonly roll: Roll,
    readonly numbers: readonly number[],
  ) {}

  /** Spelt out on use, which most changes to a widely held role never come to. */
  get people(): readonly string[] {
    return (this.ids ??= this.numbers.map((number) => this.roll.idOf(number)));
  }
}

/**
 * The concerned people on each project where a role of theirs applies, and with an empty project, everywhere else.
 * Their kinds hold under the policy of `other` too.
 */
export async function loadStandings(reader: Reader, concerned: Concerned, other: Reader): Promise<Standing[]> {
  const [{ isWide, crews, traits }, projectPaths, marked] = await Promise.all([
    loadHolders(reader, concerned, other.access.policy),
    loadBelow(reader, concerned),
    loadMarked(reader, concerned),
  ]);
  const roll = new Roll([...crews, ...traits].map(({ people }) => people));
  const standings: Standing[] = [];
  const sorter = new Sorter(isWide ? undefined : concerned.roles);

  for (const { trait, active, people } of traits) {
    const numbers = roll.numbersOf(people);
    sorter.setApart(numbers, trait, active);
    if (isWide && active) standings.push(new Standing(`* ${trait}`, null, roll, numbers));
  }

  const crewsOn = groupBy(crews, ({ project }) => project);
  const stand = (project: string, applying: Holders["crews"], site?: string): void => {
    const numbered = applying.map(({ role, people }) => ({ role, people: roll.numbersOf(people) }));
    for (const [kind, numbers] of sorter.sort(numbered))
      standings.push(new Standing(site ? `${kind} / ${site} ${site === project}` : kind, project, roll, numbers));
  };
  for (const [id, own] of concerned.project ? [] : crewsOn)
    if (!projectPaths.has(id)) stand(id, own, marked.has(id) ? id : undefined);
  for (const [id, projectPath] of projectPaths) {
    const applying = projectPath.flatMap((above) => crewsOn.get(above) ?? []);
    stand(
      id,
      applying,
      projectPath.findLast((above) => marked.has(above)),
    );
  }
  return standings;
}

/** Everyone in these cells, once. Those that still stand as they were loaded are counted without spelling an id. */
export function crowdOf(cells: readonly Cell[]): Crowd {
  const [first] = cells;
  if (
    first instanceof Standing &&
    cells.every((cell): cell is Standing => cell instanceof Standing && cell.roll === first.roll)
  )
    return first.roll.union(cells.map(({ numbers }) => numbers));
  const crowd = new Set<string>();
  for (const { people } of cells) for (const person of people) crowd.add(person);
  return crowd;
}

/** The concerned project and those below it, or else all that have a parent. */
async function loadBelow({ db }: Reader, { project }: Concerned): Promise<Map<string, ProjectPath>> {
  const rows = await db.execute<{ id: string; path: string[] }>(sql`select id, path from projects
    where ${project ? sql`path @> array[${project}::text::uuid]` : sql`parent is not null`}`);
  return new Map(rows.map(({ id, path }) => [id, path]));
}

/** The projects on and below which a role can do something else than usual. */
async function loadMarked({ db, access }: Reader, { project }: Concerned): Promise<Set<string | undefined>> {
  const rows = await db.execute<{ project: string }>(sql`select project from overrides union select project from shares
    where role is not null and (until is null or until > ${access.clock.now}::text::timestamptz)`);
  return new Set([project, ...rows.map((row) => row.project)]);
}
