import { sql } from "drizzle-orm";
import { personId } from "@/lib/access/access";
import { may } from "@/lib/access/decide";
import { hasEnded } from "@/lib/access/holdings";
import { mask } from "@/lib/access/mask";
import { resourceOf } from "@/lib/access/policy";
import type { StoredRow } from "@/lib/access/stored-row";
import { groupBy } from "@/lib/base/group-by";
import { isolate } from "@/lib/model/resources/isolate";
import { type Row, textsOf } from "@/lib/model/resources/resource";
import type { Actor } from "@/lib/rows/actor";
import { isAmong } from "@/lib/rows/condition-sql";
import { loadRows } from "@/lib/rows/load";
import { at, idColumn } from "@/lib/rows/tables";
import type { CheckedJob } from "./check-job";
import type { Planned, Skipped } from "./task";

interface Held {
  row: Row;
  /** It serves to decide, never to show. */
  stored: StoredRow;
}

/** A step for each role that the selected people hold in the job's place. Those held through a project above stay. */
export async function planOnRoles(
  actor: Actor,
  { task, project, end }: CheckedJob,
  people: readonly { id: string; title: string }[],
): Promise<(Planned | Skipped)[]> {
  const { access } = actor;
  const { roles } = access.policy;
  const only = task.kind === "end" ? task.role : undefined;
  const ids = people.map(({ id }) => id);
  const held = (await loadHeld(actor, project, ids))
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

async function loadHeld(actor: Actor, project: string | null, ids: readonly string[]): Promise<Held[]> {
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
