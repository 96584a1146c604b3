import { type SQL, sql } from "drizzle-orm";
import { maskAll } from "@/lib/access/mask";
import { knownOn } from "@/lib/access/project-fields";
import type { StoredRow } from "@/lib/access/stored-row";
import { findMembers, WHOLE_CREW } from "@/lib/domain/assignments/find-members";
import { archivedProblem, isBelow, treeScope } from "@/lib/domain/projects/load-tree";
import { noSuchResource, refusal, rowIsGone, type Refusal } from "@/lib/model/problems/refusal";
import type { Resource } from "@/lib/model/resources/resource";
import type { Row } from "@/lib/model/resources/value";
import type { Actor } from "@/lib/rows/actor";
import { isAmong } from "@/lib/rows/condition-sql";
import { findRow } from "@/lib/rows/get";
import { type ListQuery, listStored, MAX_LIMIT, type Page } from "@/lib/rows/list";
import { parseFilterParam } from "@/lib/rows/listing/load-listing";
import type { ListSource } from "@/lib/rows/listing/params";
import { type Alias, at, idColumn } from "@/lib/rows/tables";

/** Every row of a list, as a query. */
export interface Matches {
  resource: Resource;
  query: Pick<ListQuery, "filter" | "q" | "sort">;
  /** The id of the project that the list keeps to. */
  project?: string;
  narrow?: (alias: Alias) => SQL;
  /** On a crew, the ids of the people whose roles these are. */
  members?: string[];
}

/** The tree of projects comes flat, with its folded branches too. */
export async function matchesOf(actor: Actor, source: ListSource): Promise<Matches | Refusal> {
  const resource = actor.access.policy.resources.get(source.resource);
  if (!resource || resource.external) return noSuchResource();
  const isTree = resource.belongs === "itself";
  if (!isTree && (source.under ?? source.archived) !== undefined) {
    return refusal("malformed", "Only the list of projects takes “under” and “archived”.");
  }
  if (source.project !== undefined && resource.belongs !== "project") {
    return refusal("malformed", "This list does not belong to a project.", "project");
  }
  const name = source.project ?? source.under;
  const project = name === undefined ? undefined : await findRow(actor, "projects", name);
  if (project === null) return rowIsGone({ singular: "project" });
  const fault = archivedProblem(source.archived);
  if (fault) return refusal("malformed", fault, "archived");
  const there = knownOn(actor.access, resource, project?.projectPath ?? []);
  if (project && resource.key === "assignments") return matchCrew(actor, there, project, source);

  const read = parseFilterParam(source, isTree ? treeScope(actor, source.archived !== undefined).filter : undefined);
  if (!read.ok) return read;
  const query = { filter: read.whole, q: source.q, sort: source.sort };
  if (!project) return { resource, query };
  if (isTree) return { resource, query, narrow: (alias) => isBelow(alias, project.id) };
  return { resource: there, query, project: project.id };
}

/** A crew has a search and a filter of its own, which find people and bring all their roles. */
async function matchCrew(
  actor: Actor,
  resource: Resource,
  project: StoredRow,
  { q, filter, sort }: ListSource,
): Promise<Matches | Refusal> {
  const found = await findMembers(actor, project, { q, filter }, WHOLE_CREW);
  if (!found.ok) return found;
  const ids = found.items.flatMap(({ assignments }) => assignments);
  // The whole crew includes a group that has no members.
  const narrow = (q ?? filter) ? (alias: Alias): SQL => isAmong(idColumn(alias), ids) : undefined;
  return { resource, query: { sort }, project: project.id, narrow, members: found.items.map(({ id }) => id) };
}

/** One page of masked rows: a full one, and with no count, unless `paging` asks otherwise. */
export async function listMatches(
  actor: Actor,
  { resource, query, project, narrow }: Matches,
  paging: Pick<ListQuery, "cursor" | "limit" | "maxTotal"> = {},
): Promise<Page<Row> | Refusal> {
  const where = (alias: Alias): SQL =>
    sql`${project ? sql`${at(alias, "project")} = ${project}` : sql`true`} and ${narrow?.(alias) ?? sql`true`}`;
  const page = await listStored(actor, resource, { ...query, limit: MAX_LIMIT, maxTotal: 0, ...paging }, where);
  return page.ok ? { ...page, items: maskAll(actor.access, page.items) } : page;
}
