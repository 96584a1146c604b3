import { sql } from "drizzle-orm";
import { personId } from "@/lib/access/access";
import { may } from "@/lib/access/decide";
import { hasEnded } from "@/lib/access/holdings";
import { mask, maskAll } from "@/lib/access/mask";
import { resourceOf } from "@/lib/access/policy";
import type { StoredRow } from "@/lib/access/stored-row";
import { groupBy } from "@/lib/base/group-by";
import { refusal, rowIsGone, type Refusal } from "@/lib/model/problems/refusal";
import { isolate } from "@/lib/model/resources/isolate";
import type { Resource } from "@/lib/model/resources/resource";
import { titleOf } from "@/lib/model/resources/title";
import { type Row, textsOf } from "@/lib/model/resources/value";
import { capitalize, inSentence } from "@/lib/model/resources/words";
import type { Actor } from "@/lib/rows/actor";
import { isAmong } from "@/lib/rows/condition-sql";
import { loadByIds, loadRows } from "@/lib/rows/load";
import { at, idColumn } from "@/lib/rows/tables";
import type { CheckedJob } from "./bulk";
import { listMatches, type Matches } from "./matches";
import { MAX_BULK, type Planned, type Selection, type Skipped } from "./task";

export type Step = Planned | Skipped;

/** What would be tried for each selected row. It reads only masked rows, and leaves every decision to the write path. */
export async function plan(actor: Actor, job: CheckedJob, chosen: Selection): Promise<Step[] | Refusal> {
  const { task, matches, isCrew } = job;
  const but = new Set("allBut" in chosen ? chosen.allBut : []);
  const selection =
    "allBut" in chosen && matches.members ? { ids: matches.members.filter((id) => !but.has(id)) } : chosen;
  const resource = isCrew ? resourceOf(actor.access.policy, "people") : matches.resource;
  const rows =
    "ids" in selection ? await visibleRows(actor, resource, selection.ids) : await matchingRows(actor, matches, but);
  if ("ok" in rows) return rows;

  const selected = ("ids" in selection ? [...new Set(selection.ids)] : [...rows.keys()]).map((id) => {
    const row = rows.get(id);
    return { id, row, title: row ? titleOf(resource, row) : capitalize(resource.singular) };
  });
  if (task.kind === "end" || (isCrew && task.kind !== "give")) return planOnRoles(actor, job, selected);
  return selected.map(({ id, row, title }) =>
    row ? { id, version: row.version, title } : { title, reason: rowIsGone(resource).message, isRefused: true },
  );
}

/** The masked rows with these ids, by id. A hidden one is left out, as a missing one is. */
export async function visibleRows(actor: Actor, resource: Resource, ids: readonly string[]): Promise<Map<string, Row>> {
  const rows = maskAll(actor.access, await loadByIds(actor, resource, ids));
  return new Map(rows.map((row) => [row.id, row]));
}

/** Every match but some, by id and in the list's order. Past the limit it is none of them, never the first few. */
async function matchingRows(
  actor: Actor,
  matches: Matches,
  but: ReadonlySet<string>,
): Promise<Map<string, Row> | Refusal> {
  const rows = new Map<string, Row>();
  let cursor: string | undefined;
  do {
    const page = await listMatches(actor, matches, cursor ? { cursor } : { maxTotal: MAX_BULK + but.size });
    if (!page.ok) return page;
    for (const row of page.items) if (!but.has(row.id)) rows.set(row.id, row);
    if (rows.size > MAX_BULK || (!cursor && page.totalCapped)) return tooMany(inSentence(matches.resource.label));
    cursor = page.next ?? undefined;
  } while (cursor);
  return rows;
}

export function tooMany(what: string): Refusal {
  const most = MAX_BULK.toLocaleString("en");
  return refusal(
    "invalid",
    `This is more than ${most} ${what}, which is the most for one action. Narrow the list, and do it in parts.`,
  );
}

interface Held {
  row: Row;
  /** It serves to decide, never to show. */
  stored: StoredRow;
}

/** A step for each role that the selected people hold in the job's place. Those held through a project above stay. */
async function planOnRoles(
  actor: Actor,
  { task, project, end }: CheckedJob,
  people: readonly { id: string; title: string }[],
): Promise<(Planned | Skipped)[]> {
  const { access } = actor;
  const { roles } = access.policy;
  const only = task.kind === "end" ? task.role : undefined;
  const ids = people.map(({ id }) => id);
  const held = (await loadAssignments(actor, project, ids))
    .filter(({ row }) => only === undefined || row.role === only)
    .filter(({ row }) => task.kind === "delete" || !hasEnded({ until: textsOf(row.until)[0] ?? null }, end));
  // On a crew, someone who is hidden goes by the id of their assignment.
  const byPerson = groupBy(held, ({ row }) => row.person ?? row.id);

  const isEnding = task.kind === "end";
  const endsLater = isEnding && task.lastDay !== undefined;
  const removes = ({ row, stored }: Held): boolean =>
    (typeof row.from === "string" && row.from >= end) ||
    (!endsLater && !may(access, "edit", stored, "until") && may(access, "delete", stored));
  const what = only === undefined ? "hold no role" : `are not ${roles.get(only)?.name ?? "that"}`;
  const when = `${project ? " on this project itself" : ""}${endsLater ? " after that day" : ""}`;
  const reason = `As far as you can see, they ${what}${when}.`;

  const steps = people.flatMap(({ id, title }) =>
    (byPerson.get(id) ?? []).map((each) => ({
      isOwn: id === personId(access),
      id: each.row.id,
      version: each.row.version,
      title: `${isolate(title)} as ${isolate(roles.get(String(each.row.role))?.name ?? "a role that you cannot see")}`,
      removes: isEnding && removes(each),
    })),
  );
  // One's own roles go last, since the others may need them. Like changes stand together, to be written as one run.
  steps.sort((a, b) => Number(a.isOwn) - Number(b.isOwn) || Number(b.removes) - Number(a.removes));
  return [
    ...steps.map(({ isOwn, ...step }) => step),
    ...people.filter(({ id }) => !byPerson.has(id)).map(({ title }) => ({ title, reason, isRefused: false })),
  ];
}

async function loadAssignments(actor: Actor, project: string | null, ids: readonly string[]): Promise<Held[]> {
  const rows = await loadRows(actor, resourceOf(actor.access.policy, "assignments"), (alias) => {
    const isTheirs = isAmong({ sql: at(alias, "person"), type: "uuid" }, ids);
    const isThere = project ? sql`${at(alias, "project")} = ${project}` : sql`${at(alias, "project")} is null`;
    return sql`(${isTheirs} or ${isAmong(idColumn(alias), ids)}) and ${isThere}`;
  });
  return rows
    .sort((a, b) => (a.id < b.id ? -1 : 1))
    .flatMap((stored) => {
      const row = mask(actor.access, stored);
      return row ? { row, stored } : [];
    });
}
