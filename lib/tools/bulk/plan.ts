import { resourceOf } from "@/lib/access/policy";
import { noSuchRow, type Refusal } from "@/lib/model/problems/refusal";
import { titleOf } from "@/lib/model/resources/title";
import { capitalize } from "@/lib/model/resources/words";
import type { Actor } from "@/lib/rows/actor";
import type { CheckedJob } from "./check-job";
import { planOnRoles } from "./plan-on-roles";
import { matchingRows, visibleRows } from "./select-rows";
import type { Planned, Selection, Skipped } from "./task";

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
    row ? { id, version: row.version, title } : { title, reason: noSuchRow(resource), isRefused: true },
  );
}
