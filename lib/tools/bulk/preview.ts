import type { Refusal } from "@/lib/model/problems/refusal";
import type { Actor } from "@/lib/rows/actor";
import { consequencesOfDeleting } from "@/lib/rows/deletion";
import { write } from "@/lib/rows/write/write";
import { checkJob } from "./check-job";
import { plan, type Step } from "./plan";
import { tooMany } from "./select-rows";
import { type Job, MAX_BULK, type Planned, type Preview, type Selection, type Skipped } from "./task";

const UNSEEN = "Changed since you selected it. Reload the list to see how.";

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
  const already = job.task.kind === "deactivate" ? "Deactivated already." : "The value is that already.";
  for (const [index, step] of tried.entries()) {
    const outcome = outcomes[index];
    if (!outcome?.ok) skipped.push({ title: step.title, reason: outcome?.message ?? "", isRefused: true });
    else if (outcome.status === "unchanged") skipped.push({ title: step.title, reason: already, isRefused: false });
    else planned.push(step);
  }
  const gone = job.task.kind === "delete" ? planned.map(({ id }) => id) : [];
  return {
    ok: true,
    planned,
    skipped,
    consequences: await consequencesOfDeleting(actor, checked.matches.resource, gone),
  };
}
