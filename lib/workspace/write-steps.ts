import { type Actor, actAs } from "@/lib/rows/actor";
import type { Refusal } from "@/lib/rows/refusal";
import type { Done } from "@/lib/rows/write/change";
import { write } from "@/lib/rows/write/write";
import type { Listed, Step } from "./listed";

/** What has become of the file's rows so far. */
export interface Progress {
  done: Map<Listed, Pick<Done, "id" | "status">>;
  refused: Map<Listed, Refusal[]>;
}

/**
 * Sends steps down the write path as one batch, and gives the actor as they stand afterwards. Refused steps are
 * skipped, so that the later ones can be judged too; the caller then rolls everything back.
 */
export async function writeSteps(
  actor: Actor,
  steps: readonly Step[],
  { done, refused }: Progress,
  allowDataLoss?: boolean,
): Promise<Actor> {
  const open = steps.filter(({ row }) => !refused.has(row));
  if (open.length === 0) return actor;
  const changes = open.map(({ row, action, values }) => ({
    resource: row.resource,
    action,
    row: action === "create" ? undefined : (done.get(row)?.id ?? row.stored?.id ?? row.name),
    values,
    allowDataLoss,
  }));
  const { outcomes } = await write(actor, changes, { skipRefused: true });

  for (const [index, outcome] of outcomes.entries()) {
    const row = open[index]?.row;
    if (!row) continue;
    if (!outcome.ok) {
      if (!refused.has(row) || outcome.reason !== "not-found") refused.set(row, [...(refused.get(row) ?? []), outcome]);
      continue;
    }
    const earlier = done.get(row)?.status ?? "unchanged";
    const status = earlier === "unchanged" ? outcome.status : earlier === "deleted" ? "changed" : earlier;
    done.set(row, { id: outcome.id, status });
  }
  return actAs(actor.db, actor.access.identity);
}
