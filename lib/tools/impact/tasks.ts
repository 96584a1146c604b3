import { sql } from "drizzle-orm";
import type { Resource } from "@/lib/model/resources/resource";
import { loadProjectPaths } from "@/lib/rows/project-tree";
import { idColumn, literal } from "@/lib/rows/tables";
import { type Claim, isPersonal, isRight, NEVER_ALIKE } from "./claims";
import type { Comparing, RowIds } from "./comparing";
import { testToSql } from "./matching";
import { MAX_PEOPLE, MAX_ROWS, type Task } from "./one-by-one";
import type { Prospect } from "./prospects";
import { type Cell, only } from "./shift";

export interface Findings {
  prospects: readonly Prospect[];
  claims: readonly Claim[];
  recipients: RowIds;
}

/** The concerned people for whom their group cannot speak on this resource, and the rows that could show it. */
export async function taskOf(comparing: Comparing, resource: Resource, findings: Findings): Promise<Task[]> {
  const { before, after } = comparing;
  const cells = cellsApart(comparing, resource.key, findings);
  if (cells.length === 0) return [];

  const projects = new Set(cells.flatMap(({ project }) => project ?? []));
  const isEverywhere =
    resource.key === "shares" || projects.size > MAX_ROWS || cells.some(({ project }) => project === null);
  // A person belongs to the projects below their assignments too.
  if (!isEverywhere && resource.belongs === "crews") {
    const projectPaths = await Promise.all([before, after].map(({ db }) => loadProjectPaths(db, projects)));
    for (const id of projectPaths.flatMap((some) => [...some.values()].flat())) projects.add(id);
  }
  const rows: Task["rows"] = (alias) =>
    isEverywhere
      ? sql`true`
      : sql`(${testToSql(after, alias, { kind: "within", projects })} or ${idColumn(alias).sql} =
          any(array(select "row" from shares where resource = ${literal(resource.key)})))`;
  return [{ resource, rows, people: () => peopleOf(cells) }];
}

function cellsApart({ movesShares }: Comparing, key: string, { prospects, claims, recipients }: Findings): Cell[] {
  const atStake = (resource: string, orAll?: boolean): Cell[] =>
    prospects.filter((each) => orAll || each.atStake.includes(resource)).flatMap(({ cells }) => cells);
  return [
    ...(NEVER_ALIKE.includes(key) ? atStake(key) : []),
    ...claims
      .filter((claim) => claim.first.resource.key === key && !isRight(claim) && isPersonal(claim))
      .flatMap(({ cells }) => cells),
    ...[...recipients]
      .filter(([resource]) => key === resource || key === "shares")
      .flatMap(([resource, people]) => only(atStake(resource, movesShares), (person) => people.has(person))),
  ];
}

function peopleOf(cells: readonly Cell[]): string[] {
  const found = new Set<string>();
  for (const { people } of cells) {
    for (const person of people) if (found.add(person).size > MAX_PEOPLE) return [...found];
  }
  return [...found];
}
