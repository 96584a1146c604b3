import { roleOf } from "@/lib/access/policy";
import { endOfDay } from "@/lib/base/time/moments";
import { DAY_HAS_PASSED, endsBeforeToday, valuesOfTerms } from "@/lib/domain/assignments/terms";
import { keptAccessInWords } from "@/lib/domain/groups/kept-access";
import { warnOfLastOwners } from "@/lib/domain/projects/ownerless";
import { whyNotTakeBack } from "@/lib/domain/roles/taking-back";
import { codeOf, refusal, type Refusal } from "@/lib/model/problems/refusal";
import { effectOf, type Resource } from "@/lib/model/resources/resource";
import { isEmpty, textsOf, type Value } from "@/lib/model/resources/value";
import { warningAbout } from "@/lib/model/resources/warning";
import { inSentence } from "@/lib/model/resources/words";
import type { Actor } from "@/lib/rows/actor";
import { consequencesOfDeleting } from "@/lib/rows/deletion";
import { findRow } from "@/lib/rows/get";
import type { Change, Outcome } from "@/lib/rows/write/change";
import { write } from "@/lib/rows/write/write";
import { type Matches, matchesOf } from "./matches";
import { plan, type Step, tooMany } from "./plan";
import {
  type Applied,
  type Job,
  MAX_BULK,
  type Planned,
  type Preview,
  type Selection,
  type Skipped,
  type Task,
  type Ticket,
} from "./task";

const UNSEEN = "It has changed since you selected it. Reload the list to see how.";

const NOT_READY = "This has been done to it already, or it is not ready.";
const STALE = "Someone else has changed it since the preview.";

/** Does the job and rolls it back, so every row gets the write path's own answer. */
export async function previewBulk(actor: Actor, job: Job, selection: Selection): Promise<Preview | Refusal> {
  const checked = await checkJob(actor, job);
  if ("ok" in checked) return checked;
  const current = await plan(actor, checked, selection);
  if ("ok" in current) return current;
  const steps = current.map((step): Step =>
    "id" in step && (selection.seen?.[step.id] ?? step.version) !== step.version
      ? { title: step.title, reason: UNSEEN, isRefused: true }
      : step,
  );
  const tried = steps.filter((step) => "id" in step);
  if (tried.length > MAX_BULK) return tooMany("changes");

  const { outcomes } = await write(actor, tried.map(checked.changeFor), { dryRun: true, skipRefused: true });
  const planned: Planned[] = [];
  const skipped: Skipped[] = steps.filter((step) => "reason" in step);
  for (const [index, step] of tried.entries()) {
    const outcome = outcomes[index];
    if (outcome?.ok === false && codeOf(outcome) === "not-ready")
      skipped.push({ title: step.title, reason: NOT_READY, isRefused: false });
    else if (!outcome?.ok) skipped.push({ title: step.title, reason: outcome?.message ?? "", isRefused: true });
    else if (outcome.status === "unchanged")
      skipped.push({ title: step.title, reason: alreadyDone(job.task), isRefused: false });
    else planned.push(step);
  }
  return {
    ok: true,
    planned,
    skipped,
    consequences: [
      ...warningsAfter(checked, outcomes).map((warning) => `Expected result for ${warning}`),
      ...(await consequencesOf(
        actor,
        checked,
        planned.map(({ id }) => id),
      )),
    ],
  };
}

function warningsAfter({ task, matches }: CheckedJob, outcomes: readonly Outcome[]): string[] {
  const rows = task.kind === "act" ? outcomes.flatMap((outcome) => (outcome.ok ? outcome.row : null) ?? []) : [];
  return [...new Set(rows.flatMap((row) => warningAbout(matches.resource, row) ?? []))];
}

async function consequencesOf(actor: Actor, { task, matches, isCrew }: CheckedJob, ids: string[]): Promise<string[]> {
  if (ids.length === 0) return [];
  if (task.kind === "deactivate") return warnOfLastOwners(actor, ids);
  if (task.kind === "give") return textsOf(whyNotTakeBack(actor.access, roleOf(actor.access.policy, task.role)));
  if (task.kind === "end") return keptAccessInWords(actor, "assignments", ids);
  if (task.kind !== "delete") return [];
  const { resource } = matches;
  const kept = isCrew || resource.key === "_memberships" ? await keptAccessInWords(actor, resource.key, ids) : [];
  return [...(await consequencesOfDeleting(actor, resource, ids)), ...kept];
}

function alreadyDone(task: Task): string {
  if (task.kind === "deactivate") return "Deactivated already.";
  return task.kind === "edit" && isEmpty(task.value as Value) ? "It is empty already." : "It already has that value.";
}

/** Does what a preview promised, in one transaction. Each row is checked again, and one that has changed is left alone. */
export async function applyBulk(actor: Actor, job: Job, tickets: readonly Ticket[]): Promise<Applied | Refusal> {
  const checked = await checkJob(actor, job);
  if ("ok" in checked) return checked;
  const { outcomes } = await write(actor, tickets.map(checked.changeFor), { skipRefused: true });
  const refused = tickets.flatMap(({ id }, index) => {
    const outcome = outcomes[index];
    return outcome?.ok === false ? [[id, outcome.reason === "stale" ? STALE : outcome.message] as const] : [];
  });
  return { ok: true, refused: Object.fromEntries(refused), warnings: warningsAfter(checked, outcomes) };
}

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

async function checkJob(actor: Actor, { list, task }: Job): Promise<CheckedJob | Refusal> {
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
      case "act":
        return { ...row, action: task.action };
      case "deactivate":
        return { ...row, action: "edit", values: { active: false } };
      case "delete":
        return { ...row, action: "delete" };
    }
  };
  return { task, matches, isCrew, project, end, changeFor };
}

function fits(task: Task, resource: Resource, isCrew: boolean): boolean {
  const [{ kind }, { key, builtIn, pages }] = [task, resource];
  if (task.kind === "act") return effectOf(resource, task.action) !== undefined;
  if (key === "people") return true;
  if (isCrew) return kind !== "deactivate";
  if (key === "invitations") return kind === "delete";
  return (kind === "edit" || kind === "delete") && (!builtIn || key === "projects" || pages !== undefined);
}
