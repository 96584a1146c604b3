import { endOfDay } from "@/lib/base/time/moments";
import { DAY_HAS_PASSED, endsBeforeToday, valuesOfTerms } from "@/lib/domain/assignments/terms";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import type { Resource } from "@/lib/model/resources/resource";
import { inSentence } from "@/lib/model/resources/words";
import type { Actor } from "@/lib/rows/actor";
import { findRow } from "@/lib/rows/get";
import type { Change } from "@/lib/rows/write/change";
import { type Matches, matchesOf } from "./matches";
import type { Job, Task, Ticket } from "./task";

/** A job whose names have been looked up. Previewing and applying both start from one, so they make the same changes. */
export interface CheckedJob {
  task: Task;
  matches: Matches;
  isCrew: boolean;
  /** The id of the project on which roles are given or ended. Null is the workspace. */
  project: string | null;
  /** When they end. */
  end: string;
  changeFor: (ticket: Ticket) => Change;
}

export async function checkJob(actor: Actor, { list, task }: Job): Promise<CheckedJob | Refusal> {
  const { policy, clock } = actor.access;
  const { timeZone } = policy.settings;
  const matches = await matchesOf(actor, list);
  if ("ok" in matches) return matches;
  const { resource } = matches;
  const isCrew = resource.key === "assignments" && matches.project !== undefined;
  if (!fits(task, resource, isCrew))
    return refusal("malformed", `This cannot be done to ${inSentence(resource.label)}.`);

  const name = "project" in task && !isCrew ? task.project : undefined;
  const named = name === undefined ? undefined : await findRow(actor, "projects", name);
  if (named === null) return refusal("not-found", "There is no such project.", "project");
  const project = named?.id ?? matches.project ?? null;
  const end = task.kind === "end" && task.lastDay ? endOfDay(task.lastDay, timeZone) : clock.now;
  if (end < clock.now || (task.kind === "give" && endsBeforeToday(task, clock)))
    return refusal("invalid", DAY_HAS_PASSED, "until");

  const terms = task.kind === "give" ? valuesOfTerms(task, timeZone) : {};
  const changeFor = ({ id, version, removes }: Ticket): Change => {
    const row = { resource: task.kind === "end" ? "assignments" : resource.key, row: id, version };
    switch (task.kind) {
      case "edit":
        return { ...row, action: "edit", values: { [task.field]: task.value ?? null } };
      case "give":
        return {
          resource: "assignments",
          action: "create",
          values: { ...terms, person: id, role: task.role, project },
        };
      case "end":
        return removes ? { ...row, action: "delete" } : { ...row, action: "edit", values: { until: end } };
      case "deactivate":
        return { ...row, action: "edit", values: { active: false } };
      case "delete":
        return { ...row, action: "delete" };
    }
  };
  return { task, matches, isCrew, project, end, changeFor };
}

function fits({ kind }: Task, { key, builtIn }: Resource, isCrew: boolean): boolean {
  if (key === "people") return true;
  if (isCrew) return kind !== "deactivate";
  if (key === "invitations") return kind === "delete";
  return (kind === "edit" || kind === "delete") && (!builtIn || key === "projects");
}
