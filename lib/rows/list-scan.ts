import { type SQL, sql } from "drizzle-orm";
import type { Predicate } from "@/lib/access/predicate";
import { splitProjects } from "@/lib/access/split-projects";
import { all } from "@/lib/conditions/logic";
import { arrayOf, asText } from "@/lib/conditions/to-sql";
import type { Actor } from "./actor";
import { predicateToSql } from "./filter";
import type { Position } from "./list-cursor";
import type { Order, Stretch } from "./list-order";
import { type Raw, selection } from "./load";
import { type Alias, at, fromRows } from "./tables";

/** With more projects than this, a person's rows are dense enough for the plain order to find a page quickly. */
const MAX_PROBED = 2000;

/** The rows of a list: those that are `visible`, and of which `where` holds. */
export interface Matches {
  alias: Alias;
  visible: Predicate;
  where: SQL;
}

export type Scanned = Raw & { id: string; sort_value: string | null };

/** One stretch, read in one direction. */
interface Leg extends Stretch {
  isDescending: boolean;
}

/** The rows after the cursor. */
export function scanForward(actor: Actor, matches: Matches, order: Order, count: number): Promise<Scanned[]> {
  const { stretches, isDescending, start } = order;
  const legs = stretches.slice(start?.value === null ? -1 : 0).map((stretch) => ({ ...stretch, isDescending }));
  return scan(actor, matches, legs, count, start && ((leg) => compared(matches.alias, leg, "after", start)));
}

/** The cursor's own row, and those before it, nearest first. */
export function scanBack(actor: Actor, matches: Matches, order: Order, count: number): Promise<Scanned[]> {
  const { stretches, isDescending, start } = order;
  const passed = stretches.slice(0, start?.value === null ? undefined : 1);
  const legs = passed.map((stretch) => ({ ...stretch, isDescending: !isDescending })).reverse();
  return scan(actor, matches, legs, count, start && ((leg) => compared(matches.alias, leg, "from", start)));
}

async function scan(
  actor: Actor,
  matches: Matches,
  legs: readonly Leg[],
  count: number,
  startOf?: (leg: Leg) => SQL,
): Promise<Scanned[]> {
  const rows: Scanned[] = [];
  for (const leg of legs) {
    const start = startOf && leg === legs[0] ? startOf(leg) : sql`true`;
    const where = sql`${matches.where} and ${leg.where} and ${start}`;
    const inLeg = { ...matches, visible: all([matches.visible, leg.shown]), where };
    rows.push(...(await read(actor, inLeg, leg, count - rows.length)));
    if (rows.length === count) break;
  }
  return rows;
}

async function read(actor: Actor, matches: Matches, leg: Leg, count: number): Promise<Scanned[]> {
  const { db, access } = actor;
  const { alias, visible, where } = matches;
  const end = leg.isIndexedByProject ? await probeEnd(actor, matches, leg, count) : undefined;
  return db.execute<Scanned>(sql`
    select ${selection(alias, access.clock)}, ${leg.key ? asText(leg.key) : sql`null`} as sort_value
    ${fromRows(alias)} and ${predicateToSql(access, alias, visible)} and ${where}
      and ${end ? compared(alias, leg, "until", end) : sql`true`}
    order by ${orderBy(leg, leg.key?.sql, at(alias, "id"))} limit ${count}`);
}

/**
 * A position that the page cannot go past, found from the first rows of each of the person's projects. Without it,
 * PostgreSQL either walks over everyone else's rows or sorts all of this person's, and both grow with the workspace.
 */
async function probeEnd(
  { db, access }: Actor,
  matches: Matches,
  leg: Leg,
  count: number,
): Promise<Position | undefined> {
  const { alias, where } = matches;
  const { projects, rest } = splitProjects(matches.visible);
  if (!projects || projects.size < 2 || projects.size > MAX_PROBED) return undefined;
  const key = leg.key && { ...leg.key, sql: sql`sort_key` };
  const [end] = await db.execute<Position>(sql`
    select id, ${key ? asText(key) : sql`null`} as value
    from unnest(${arrayOf([...projects], "uuid")}) probed (project), lateral (
      select ${at(alias, "id")}, ${leg.key?.sql ?? sql`null`} as sort_key
      ${fromRows(alias)} and ${at(alias, "project")} = probed.project and ${predicateToSql(access, alias, rest)} and ${where}
      order by ${orderBy(leg, leg.key?.sql, at(alias, "id"))} limit ${Math.ceil(count / projects.size)}) firsts
    order by ${orderBy(leg, key?.sql, sql`id`)} offset ${count - 1} limit 1`);
  return end;
}

function orderBy({ isDescending }: Leg, key: SQL | undefined, id: SQL): SQL {
  const direction = sql.raw(isDescending ? "desc" : "asc");
  return key ? sql`${key} ${direction}, ${id} ${direction}` : sql`${id} ${direction}`;
}

const SIGNS = { after: [">", "<"], from: [">=", "<="], until: ["<=", ">="] } as const;

function compared(alias: Alias, { key, isDescending }: Leg, how: keyof typeof SIGNS, { value, id }: Position): SQL {
  const sign = sql.raw(SIGNS[how][isDescending ? 1 : 0]);
  if (!key) return sql`${at(alias, "id")} ${sign} ${id}::text::uuid`;
  return sql`(${key.sql}, ${at(alias, "id")}) ${sign} (${value}::text::${sql.raw(key.type)}, ${id}::text::uuid)`;
}
