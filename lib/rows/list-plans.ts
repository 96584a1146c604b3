import { and, type Query, type SQL, sql } from "drizzle-orm";
import { MAX, NIL } from "uuid";
import { executePrepared, statementOf } from "@/db/prepared";
import type { Access } from "@/lib/access/access";
import type { Leaf, Predicate } from "@/lib/access/predicate";
import { splitProjects } from "@/lib/access/split-projects";
import { compareBy } from "@/lib/base/compare-by";
import { all, any, leaves, mapLeaves, not } from "@/lib/model/conditions/logic";
import type { Field } from "@/lib/model/resources/resource";
import type { Actor } from "./actor";
import { asText, isAmong } from "./condition-sql";
import { idArray, maskedColumn, predicateToSql } from "./filter";
import { fromHeld } from "./holdings";
import { firstListed, someListed, type Entries } from "./link-indexes/read";
import type { Stretch } from "./list-order";
import { type Raw, selection } from "./select";
import { at, fromRows, idColumn, tableOf, type Alias } from "./tables";

// The ways to read a page. All give the same rows: each keeps PostgreSQL from a plan that grows with the workspace.

/** With more projects than this, a person's rows are dense enough for the plain order to find a page quickly. */
const MAX_MERGED = 2000;
/** With more matches than this, the plain order soon meets a page of them. */
export const MAX_SORTED = 10_000;

/** The rows of a list: those that pass `test`, which includes the person's access, and of which `where` holds. */
export interface Criteria {
  alias: Alias;
  test: Predicate;
  where?: SQL;
  /** The person asked for more than an order. */
  isNarrowed?: boolean;
  /** A test that an index serves and that every match passes, such as that of a search. */
  candidates?: SQL;
  /** A part of `test` that every candidate passes. */
  implied?: Leaf;
  /** The entries of a link index that name exactly the matches. Only a list in the order of ids can have them. */
  entries?: Entries;
  /** Lists that are each quick to read, and that together have exactly the matches. */
  parts?: Criteria[];
}

/** One stretch, read in one direction. */
export interface Leg extends Stretch {
  isDescending: boolean;
}

/** `found` is how many rows the leg has, up to one more than `MAX_SORTED`, where reading it has counted them. */
export type Scanned = Raw & { id: string; sort_value: string | null; found?: number };

export async function readLeg(actor: Actor, given: Criteria, leg: Leg, count: number): Promise<Scanned[]> {
  const { db, access } = actor;
  const { alias, where, parts } = given;
  const read = (from: SQL): SQL => page(access, alias, leg, from, count);
  if (parts) {
    const pages = await Promise.all(parts.map((part) => readLeg(actor, { ...part, where }, leg, count)));
    const ids = new Set(pages.flat().map(({ id }) => id));
    const found = sql`${fromRows(alias)} and ${isAmong(idColumn(alias), ids)}`;
    const rows = await db.execute<Scanned>(page(access, alias, leg, found, ids.size));
    // Rows that were deleted meanwhile leave their part short, so the page could skip others or end the list.
    return rows.length < ids.size ? readLeg(actor, given, leg, count) : rows.slice(0, count);
  }
  const criteria = { ...given, test: all([given.test, leg.shown]) };
  if (criteria.candidates) {
    const rows = await db.execute<Scanned>(read(sortedMatches(access, criteria, leg, count)));
    const found = rows[0]?.found ?? 0;
    if (found <= MAX_SORTED) return rows;
    const walked = await db.execute<Scanned>(read(matching(access, { ...criteria, candidates: undefined })));
    return walked.map((row) => ({ ...row, found }));
  }
  const build = (): SQL => read(firstRows(access, criteria, leg, count));
  return hasOnePlan(criteria, leg)
    ? executePrepared<Scanned>(db, statementFor(criteria, `first ${count}`, build))
    : db.execute<Scanned>(build());
}

/** Whether the best plan is the same whatever the projects and the shared rows are, so that it can be kept. */
function hasOnePlan(criteria: Criteria, leg: Leg): boolean {
  if (criteria.entries) return true;
  if (criteria.isNarrowed || !leg.isIndexedByProject) return false;
  const test = leg.key ? criteria.test : splitShared(criteria.test).others;
  return test === false || projectsToMerge({ ...criteria, test }, leg) !== undefined;
}

/** Rows that were shared are read apart from the others, as no one index holds both in order. */
function firstRows(access: Access, criteria: Criteria, leg: Leg, count: number): SQL {
  const { alias, test, where = sql`true`, isNarrowed, entries } = criteria;
  if (entries) return fromIds(alias, firstListed(entries, where, leg.isDescending, whole(count)));
  const projects = projectsToMerge(criteria, leg);
  if (projects) return mergedProjects(access, { ...criteria, test: splitProjects(test).rest }, leg, projects, count);
  const { shared, others } = splitShared(test);
  if (isNarrowed || !shared || others === false) return matching(access, criteria);
  const first = sql`${orderBy(leg, leg.key?.sql, at(alias, "id"))} limit ${whole(count)}`;
  const idsOf = (part: Predicate): SQL =>
    sql`(select ${at(alias, "id")} ${firstRows(access, { ...criteria, test: part }, leg, count)} ${first})`;
  return fromIds(alias, sql`${idsOf(shared)} union ${idsOf(others)}`);
}

function fromIds(alias: Alias, ids: SQL): SQL {
  return sql`${fromRows(alias)} and ${at(alias, "id")} = any(array(${ids}))`;
}

function projectsToMerge({ test, isNarrowed }: Criteria, leg: Leg): ReadonlySet<string> | undefined {
  const { projects } = !isNarrowed && leg.isIndexedByProject ? splitProjects(test) : {};
  return projects && projects.size <= MAX_MERGED ? projects : undefined;
}

/** The longest list of rows that pass by their ids alone, and the test that lets other rows pass. */
function splitShared(test: Predicate): { shared?: Extract<Leaf, { kind: "among" }>; others: Predicate } {
  const parts = typeof test === "object" && test.kind === "any" ? test.parts : [test];
  const lists = parts.flatMap((part) => (typeof part === "object" && part.kind === "among" ? part : []));
  const [shared] = lists.sort(compareBy(({ rows }) => rows.size, true));
  return { shared, others: any(parts.filter((part) => part !== shared)) };
}

export async function countMatches(actor: Actor, criteria: Criteria, most: number): Promise<number> {
  const { db, access } = actor;
  const { alias, test, isNarrowed, entries, parts } = criteria;
  const { shared, others } = splitShared(test);
  if (shared && !isNarrowed && !parts) {
    // A share goes with its row, so the shared rows need no looking up.
    const rest = others === false ? 0 : await countMatches(actor, { alias, test: all([others, not(shared)]) }, most);
    return Math.min(shared.rows.size + rest, most);
  }
  const matches = (): SQL =>
    entries || parts ? someIds(access, criteria, most) : sql`${counted(access, criteria)} limit ${whole(most)}`;
  const build = (): SQL => sql`select count(*)::int as total from (${matches()}) matches`;
  const isPlain = !isNarrowed && !alias.resource.builtIn && splitProjects(test).rest === true;
  const [count] = await (isPlain || entries
    ? executePrepared(db, statementFor(criteria, `count ${most}`, build))
    : db.execute(build()));
  return Number(count?.total);
}

/** The ids of at most so many matches, in no order. */
function someIds(access: Access, criteria: Criteria, most: number): SQL {
  const { alias, entries, parts } = criteria;
  if (entries) return someListed(entries, whole(most));
  const each = parts?.map((part) => sql`(${someIds(access, part, most)})`);
  const ids = each ? sql.join(each, sql` union `) : sql`select ${at(alias, "id")} ${matching(access, criteria)}`;
  return sql`${ids} limit ${whole(most)}`;
}

/** For a list that has no more than `MAX_SORTED` matches. */
export async function sumMatches(
  { db, access }: Actor,
  criteria: Criteria,
  fields: readonly Field[],
): Promise<Record<string, number>> {
  if (fields.length === 0) return {};
  const sums = fields.map((field) => sql`coalesce(sum(${maskedColumn(access, criteria.alias, field).sql}), 0)`);
  const { alias, entries, parts } = criteria;
  const from = entries || parts ? fromIds(alias, someIds(access, criteria, MAX_SORTED)) : matching(access, criteria);
  const [found] = await db.execute<{ sums: number[] }>(
    sql`select to_json(array[${sql.join(sums, sql`, `)}]) as sums ${from}`,
  );
  return Object.fromEntries(fields.map(({ key }, index) => [key, found?.sums[index] ?? 0]));
}

function counted(access: Access, criteria: Criteria): SQL {
  const { alias, test, where } = criteria;
  if (where) return sql`select ${matching(access, criteria)}`;
  // Asking for an order keeps PostgreSQL on the index, where it would otherwise read the rows themselves.
  if (test === true) return sql`select ${matching(access, criteria)} order by ${at(alias, "id")} desc`;
  // The people of some projects can be counted without looking at everyone else.
  if (test && test.kind === "within" && alias.resource.belongs === "crews")
    return sql`select distinct held.person ${fromHeld(access.clock.now)} and held.project = any(${idArray(test.projects)})`;
  return sql`select ${matching(access, criteria)}`;
}

const statements = new WeakMap<object, Map<string, Query>>();

/** Most requests ask for the newest rows of a person's projects and shares. Those statements last as long as their access does. */
function statementFor({ alias, test, where, entries }: Criteria, name: string, build: () => SQL): Query {
  const isTimeless = entries || leaves(test).every(({ kind }) => kind === "within" || kind === "among");
  if (where || typeof test === "boolean" || !isTimeless) return statementOf(build());
  const [known, key] = [statements.get(test) ?? new Map<string, Query>(), `${alias.resource.key} ${name}`];
  const statement = known.get(key) ?? statementOf(build());
  statements.set(test, known.set(key, statement));
  return statement;
}

/**
 * The page lies in the projects whose first rows come first, and the nth of those has at most `count - n + 1` rows on
 * it. PostgreSQL itself would either walk over everyone else's rows, or sort all of this person's.
 */
function mergedProjects(
  access: Access,
  criteria: Criteria,
  leg: Leg,
  projects: ReadonlySet<string>,
  count: number,
): SQL {
  const { alias } = criteria;
  const inProject = sql`${matching(access, criteria)} and ${at(alias, "project")} = own.project`;
  const [inOrder, byHead] = [orderBy(leg, leg.key?.sql, at(alias, "id")), orderBy(leg, leg.key && sql`key`, sql`id`)];
  // Where the order is by id, the page also ends no later than the last of those first rows.
  const [sign, end] = leg.isDescending ? [">=", NIL] : ["<=", MAX];
  const inReach = leg.key ? sql`true` : sql`${at(alias, "id")} ${sql.raw(sign)} coalesce(own.last, '${sql.raw(end)}')`;
  return sql`from (
      select project, row_number() over places as place, nth_value(id, ${whole(count)}) over places as last from (
        select own.project, head.* from unnest(${idArray(projects)}) own (project), lateral (
          select ${at(alias, "id")}, ${leg.key?.sql ?? sql`null`} as key ${inProject} ${inOrder} limit 1) head
        ${byHead} limit ${whole(count)}) heads
      window places as (${byHead} rows between unbounded preceding and unbounded following)) own,
    lateral (select ${sql.raw(alias.name)}.* ${inProject} and ${inReach} ${inOrder} limit ${whole(count + 1)} - own.place) ${sql.raw(alias.name)}`;
}

/** Finds the matches first, and says how many as `found`. In the order, names that match may all stand far down. */
function sortedMatches(access: Access, criteria: Criteria, leg: Leg, count: number): SQL {
  const { alias } = criteria;
  const [t, id] = [sql.raw(alias.name), at(alias, "id")];
  const matches = sql`select ${id}, ${leg.key?.sql ?? sql`null`} as key ${matching(access, criteria)} limit ${whole(MAX_SORTED + 1)}`;
  return sql`from (select ${t}.*, found from (
      select id, (count(*) over ())::int as found from (${matches}) matches
      ${orderBy(leg, leg.key && sql`key`, sql`id`)} limit ${whole(count)}) first
    join ${tableOf(alias.resource)} ${t} using (id)) ${t}`;
}

function page(access: Access, alias: Alias, leg: Leg, from: SQL, count: number): SQL {
  return sql`select ${selection(alias, access.clock)}, ${leg.key ? asText(leg.key) : sql`null`} as sort_value
    ${from} ${orderBy(leg, leg.key?.sql, at(alias, "id"))} limit ${whole(count)}`;
}

function matching(access: Access, criteria: Criteria): SQL {
  const { alias, where, candidates, implied } = criteria;
  const test = candidates && implied ? mapLeaves(criteria.test, (leaf) => leaf === implied || leaf) : criteria.test;
  // The planner would take two lists of the same projects for independent, and expect far too few rows.
  const { projects, rest } = alias.resource.belongs === "project" ? splitProjects(test) : { rest: test };
  const merged = projects ? all<Leaf>([{ kind: "within", projects }, rest]) : rest;
  return sql`${fromRows(alias)} and ${predicateToSql(access, alias, merged)} and ${and(candidates, where) ?? sql`true`}`;
}

function orderBy({ isDescending }: Leg, key: SQL | undefined, id: SQL): SQL {
  const direction = sql.raw(isDescending ? "desc" : "asc");
  return key ? sql`order by ${key} ${direction}, ${id} ${direction}` : sql`order by ${id} ${direction}`;
}

/** In the query's text, because a plan that is kept must know its limits. */
function whole(number: number): SQL {
  return sql.raw(number.toFixed(0));
}
