import { setImmediate } from "node:timers/promises";
import { type SQL, sql } from "drizzle-orm";
import type { Difference } from "@/lib/access/abilities";
import { type Access, reachedProjects } from "@/lib/access/access";
import { may, passes } from "@/lib/access/decide";
import { grantsOf } from "@/lib/access/grants";
import { textOf } from "@/lib/access/possible";
import { matches, predicate, type Predicate } from "@/lib/access/predicate";
import { unitsOf, WHOLE } from "@/lib/access/role-grants";
import type { StoredRow } from "@/lib/access/stored-row";
import { groupBy } from "@/lib/base/group-by";
import type { Resource } from "@/lib/model/resources/resource";
import { type Alias, aliasOf, fromRows } from "@/lib/rows/tables";
import { type Comparing, rowsOn } from "./comparing";
import { keyOf, type Shared, type Shift, type Shifts } from "./shift";
import { loadAccesses } from "./situation";

export const MAX_PEOPLE = 1000;
export const MAX_ROWS = 5000;
const MAX_DECISIONS = 5_000_000;

/** Decisions that no kind of people has in common. */
export interface Task {
  resource: Resource;
  /** Called only if there are rows. It may stop at one more than `MAX_PEOPLE`. */
  people: () => Promise<readonly string[]> | readonly string[];
  rows: (alias: Alias) => SQL;
}

type Pair = [before: StoredRow, after: StoredRow];
type Found = { difference: Difference; person: string; project: string | null };

/** Decides for each person on each row, before and after. Null if that is too much work. */
export async function decideOneByOne(comparing: Comparing, task: Task): Promise<Omit<Shifts, "unchecked"> | null> {
  const { before, after, touched } = comparing;
  const alias = aliasOf(task.resource);
  const ids = await after.db.execute<{ id: string }>(
    sql`select id ${fromRows(alias)} and ${task.rows(alias)} limit ${MAX_ROWS + 1}`,
  );
  const people = ids.length > 0 ? await task.people() : [];
  if (people.length === 0) return { shifts: [], shared: [] };
  if (ids.length > MAX_ROWS || people.length > MAX_PEOPLE) return null;

  const [pairs, earlier, later] = await Promise.all([
    loadPairs(
      comparing,
      task.resource.key,
      ids.map(({ id }) => id),
    ),
    loadAccesses(before, people),
    loadAccesses(after, people),
  ]);
  const altered = pairs.filter(([{ id }]) => touched?.get(task.resource.key)?.has(id));
  const [rowsBefore, rowsAfter] = [pairs.map(([row]) => row), pairs.map(([, row]) => row)];
  const found: Found[] = [];
  const shared: Shared[] = [];
  const work = { decisions: 0 };
  for (const person of people) {
    const [was, is] = [earlier(person), later(person)];
    const changes = changesFor(was, is, task.resource, { pairs, altered }, work);
    for (const action of changes.length > 0 ? task.resource.actions : []) {
      const what = { resource: task.resource, action, person };
      if (isGivenByShare(was, action, rowsBefore)) shared.push({ ...what, direction: "gain" });
      if (isGivenByShare(is, action, rowsAfter)) shared.push({ ...what, direction: "lose" });
    }
    for (const change of changes) found.push({ ...change, person });
    if (work.decisions > MAX_DECISIONS) return null;
    // Other requests get their turn.
    await setImmediate();
  }
  const shifts = [
    ...groupBy(
      found,
      ({ difference }) => `${keyOf(difference)} ${difference.isWhole} ${difference.isPartial}`,
    ).values(),
  ].map((same): Shift => ({
    status: "now",
    differences: same.slice(0, 1).map(({ difference }) => difference),
    cells: same.map(({ person, project }) => ({ project, people: [person] })),
  }));
  return { shifts, shared };
}

/** Whether a share allows the action on one of these rows, and no deny takes that back. */
function isGivenByShare(access: Access, action: string, rows: readonly StoredRow[]): boolean {
  const resource = rows[0]?.resource;
  if (!resource || !access.policy.resources.has(resource.key)) return false;
  return grantsOf(access, { resource, action })
    .allow.filter(({ source }) => source.kind === "share")
    .map((grant) => matches(access, resource, grant))
    .some((test) => rows.some((row) => passes(test, row, access.clock) && may(access, action, row)));
}

/** Each row as it was and as it is. One that the change adds is decided on as it is added, under both policies. */
async function loadPairs({ before, after }: Comparing, key: string, ids: readonly string[]): Promise<Pair[]> {
  const [was, is] = await Promise.all([rowsOn(before, key, ids), rowsOn(after, key, ids)]);
  const added = await rowsOn(
    { db: after.db, access: before.access },
    key,
    ids.filter((id) => !was.has(id)),
  );
  return [...is.values()].map((row) => [was.get(row.id) ?? added.get(row.id) ?? row, row]);
}

function changesFor(
  before: Access,
  after: Access,
  resource: Resource,
  { pairs, altered }: Record<"pairs" | "altered", Pair[]>,
  work: { decisions: number },
): Omit<Found, "person">[] {
  const reached = new Set([...reachedProjects(before), ...reachedProjects(after)]);
  const placeOf = ({ places: [place] }: StoredRow): string | null =>
    place !== undefined && resource.belongs !== "crews" && reached.has(place) ? place : null;

  // Most fields share their predicates, so each two of those meet the rows once.
  const known = new Map<string, { isGain: boolean; pair: Pair }[]>();
  const flipsOf = (was: Predicate, is: Predicate): { isGain: boolean; pair: Pair }[] => {
    const [from, to] = [textOf(was), textOf(is)];
    const flips = known.get(`${from} ${to}`) ?? flipsAmong(from === to ? altered : pairs, was, is);
    known.set(`${from} ${to}`, flips);
    return flips;
  };
  const flipsAmong = (some: Pair[], was: Predicate, is: Predicate): { isGain: boolean; pair: Pair }[] => {
    work.decisions += some.length;
    const first = new Map<string, { isGain: boolean; pair: Pair }>();
    for (const pair of some) {
      const isGain = passes(is, pair[1], after.clock);
      if (isGain !== passes(was, pair[0], before.clock)) first.set(`${isGain} ${placeOf(pair[1])}`, { isGain, pair });
    }
    return [...first.values()];
  };

  return resource.actions
    .filter((action) => action !== "create")
    .flatMap((action) =>
      unitsOf({ resource, action }).flatMap((unit) => {
        const [was, is] = [testOf(before, resource, action, unit), testOf(after, resource, action, unit)];
        return flipsOf(was, is).map(({ isGain, pair }) => {
          const isWhole = isGain ? !may(before, action, pair[0]) : !may(after, action, pair[1]);
          const direction = isGain ? ("gain" as const) : ("lose" as const);
          const difference = { direction, resource, action, unit, isWhole, isPartial: is !== isGain };
          return { difference, project: placeOf(pair[1]) };
        });
      }),
    );
}

function testOf(access: Access, { key }: Resource, action: string, unit: string): Predicate {
  const resource = access.policy.resources.get(key);
  return resource ? predicate(access, resource, action, unit === WHOLE ? undefined : unit) : false;
}
