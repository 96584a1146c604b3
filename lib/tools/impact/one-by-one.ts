import { setImmediate } from "node:timers/promises";
import { type SQL, sql } from "drizzle-orm";
import { type Difference, keyOf } from "@/lib/access/abilities";
import { type Access, reachedProjects } from "@/lib/access/access";
import { may, passes } from "@/lib/access/decide";
import { grantsOf } from "@/lib/access/grants";
import { asDescribedIn } from "@/lib/access/policy";
import { textOf } from "@/lib/access/possible";
import { matches, predicate, type Predicate } from "@/lib/access/predicate";
import { unitsBehind } from "@/lib/access/project-fields";
import { type Question, unitsOf, WHOLE } from "@/lib/access/role-grants";
import type { StoredRow } from "@/lib/access/stored-row";
import { groupBy } from "@/lib/base/group-by";
import { fieldOf, type Resource } from "@/lib/model/resources/resource";
import { type Alias, aliasOf, fromRows } from "@/lib/rows/tables";
import { type AccessDiff, type DiffInput, type KeptByShare, loadAccesses, rowsIn } from "./state";

export const MAX_PEOPLE = 1000;
export const MAX_ROWS = 5000;
const MAX_DECISIONS = 5_000_000;

/** Some people and some rows of one resource, to be decided person by person and row by row. */
export interface Task {
  resource: Resource;
  /** It is called only if there are rows. */
  people: () => Promise<ReadonlySet<string>>;
  rows: (alias: Alias) => SQL;
}

type Pair<Item> = Record<"before" | "after", Item>;

/** A task's rows in both states, and how many decisions have been made on them. */
interface Work {
  resource: Resource;
  rows: Pair<StoredRow>[];
  /** Those that the change alters, which an unchanged predicate can decide differently. */
  altered: Pair<StoredRow>[];
  decisions: number;
}

interface Found {
  difference: Difference;
  project: string | null;
  people: [string];
}

/** Decides each task for each person on each row, before and after. A task that is too much work is left unchecked. */
export async function decideOneByOne(input: DiffInput, tasks: readonly Task[]): Promise<AccessDiff> {
  const diff: AccessDiff = { changes: [], unchecked: [], shared: [] };
  for (const task of tasks) {
    const result = await decideTask(input, task);
    if (!result && !diff.unchecked.includes(task.resource.key)) diff.unchecked.push(task.resource.key);
    diff.shared.push(...(result?.shared ?? []));
    const alike = groupBy(result?.found ?? [], ({ difference, project }) =>
      [keyOf(difference), difference.isWhole, difference.isPartial, project === null].join(),
    );
    for (const cohorts of alike.values())
      diff.changes.push({ status: "now", differences: cohorts.slice(0, 1).map((each) => each.difference), cohorts });
  }
  return diff;
}

async function decideTask(input: DiffInput, task: Task): Promise<{ found: Found[]; shared: KeptByShare[] } | null> {
  const { before, after, touched } = input;
  const { resource } = task;
  const alias = aliasOf(resource);
  const selected = sql`select id ${fromRows(alias)} and ${task.rows(alias)} limit ${MAX_ROWS + 1}`;
  const ids = (await after.db.execute<{ id: string }>(selected)).map(({ id }) => id);
  const people = ids.length > 0 ? [...(await task.people())] : [];
  const [found, shared]: [Found[], KeptByShare[]] = [[], []];
  if (people.length === 0) return { found, shared };
  if (ids.length > MAX_ROWS || people.length > MAX_PEOPLE) return null;

  const [rows, earlier, later] = await Promise.all([
    loadPairs(input, resource.key, ids),
    loadAccesses(before, people),
    loadAccesses(after, people),
  ]);
  const altered = rows.filter((row) => touched?.get(resource.key)?.has(row.after.id));
  const work = { resource: input.withFields?.(resource) ?? resource, rows, altered, decisions: 0 };
  for (const person of people) {
    const access = { before: earlier(person), after: later(person) };
    const theirs = changesFor(person, access, work);
    const kinds = new Map(theirs.map(({ difference }) => [`${difference.direction} ${difference.action}`, difference]));
    for (const each of theirs) found.push(each);
    for (const difference of kinds.values()) {
      const state = difference.direction === "gain" ? "before" : "after";
      const stateRows = rows.map((row) => row[state]);
      if (isGivenByShare(access[state], difference, stateRows)) shared.push({ ...difference, person });
    }
    if (work.decisions > MAX_DECISIONS) return null;
    // Other requests get their turn.
    await setImmediate();
  }
  return { found, shared };
}

/** Loads each row as it was and as it is. One that the change adds is taken as it is added, under both policies. */
async function loadPairs({ before, after }: DiffInput, key: string, ids: string[]): Promise<Pair<StoredRow>[]> {
  const [was, is] = await Promise.all([rowsIn(before, key, ids), rowsIn(after, key, ids)]);
  const addedIds = ids.filter((id) => !was.has(id));
  const added = await rowsIn({ db: after.db, access: before.access }, key, addedIds);
  return [...is.values()].map((row) => ({ before: was.get(row.id) ?? added.get(row.id) ?? row, after: row }));
}

/** Finds each action and field whose decision changes for one person, once for each place and direction. */
function changesFor(person: string, { before, after }: Pair<Access>, work: Work): Found[] {
  const { resource } = work;
  const reached = new Set([...reachedProjects(before), ...reachedProjects(after)]);
  const placeOf = ({ places: [place] }: StoredRow): string | null =>
    place !== undefined && resource.belongs !== "crews" && reached.has(place) ? place : null;

  // Most fields share their predicates, so each two of those meet the rows once.
  const known = new Map<string, Map<string, { isGain: boolean; row: Pair<StoredRow> }>>();
  const changedRows = (was: Predicate, is: Predicate): { isGain: boolean; row: Pair<StoredRow> }[] => {
    const [from, to] = [textOf(was), textOf(is)];
    let changed = known.get(`${from} ${to}`);
    if (!changed) {
      known.set(`${from} ${to}`, (changed = new Map()));
      for (const row of from === to ? work.altered : work.rows) {
        work.decisions++;
        const isGain = passes(is, row.after, after.clock);
        if (isGain !== passes(was, row.before, before.clock))
          changed.set(`${isGain} ${placeOf(row.after)}`, { isGain, row });
      }
    }
    return [...changed.values()];
  };

  const actions = resource.actions.filter((action) => action !== "create");
  return actions.flatMap((action) =>
    unitsOf({ resource, action }).flatMap((unit) => {
      const changed = unitsBehind([before, after], resource, unit).flatMap(({ resource: variant, unit: key }) => {
        const [was, is] = [testOf(before, variant, action, key), testOf(after, variant, action, key)];
        return changedRows(was, is)
          .filter(({ row }) => !fieldOf(variant, key)?.project || fieldOf(row.after.resource, key))
          .map((each) => ({ ...each, is }));
      });
      return changed.map(({ isGain, row, is }): Found => {
        const isWhole = isGain ? !may(before, action, row.before) : !may(after, action, row.after);
        const direction = isGain ? "gain" : "lose";
        const difference = { direction, resource, action, unit, isWhole, isPartial: is !== isGain } as const;
        return { difference, project: placeOf(row.after), people: [person] };
      });
    }),
  );
}

function testOf(access: Access, resource: Resource, action: string, unit: string): Predicate {
  if (!access.policy.resources.has(resource.key)) return false;
  return predicate(access, asDescribedIn(access.policy, resource), action, unit === WHOLE ? undefined : unit);
}

/** Whether a share allows the action on one of these rows, and no deny takes that back. */
function isGivenByShare(access: Access, { resource, action }: Question, rows: readonly StoredRow[]): boolean {
  if (!access.policy.resources.has(resource.key)) return false;
  return grantsOf(access, { resource, action })
    .allow.filter(({ source }) => source.kind === "share")
    .map((grant) => matches(access, resource, grant))
    .some((test) => rows.some((row) => passes(test, row, access.clock) && may(access, action, row)));
}
