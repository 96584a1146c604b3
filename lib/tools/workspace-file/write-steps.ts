import type { Database } from "@/db/client";
import { setPassword, whyWeak } from "@/lib/accounts/password/set-password";
import type { Problem } from "@/lib/model/problems/problem";
import type { Refusal } from "@/lib/model/problems/refusal";
import { actAs, type Actor } from "@/lib/rows/actor";
import type { Change, Done } from "@/lib/rows/write/change";
import { write } from "@/lib/rows/write/write";
import type { WorkspaceFile } from "./file-schema";
import type { Listed, Step } from "./listed";

/** The size of Node's thread pool, which does the hashing. More at once would only keep other requests waiting. */
const AT_ONCE = 4;

/** What has become of the file's rows so far. */
export interface Progress {
  done: Map<Listed, Pick<Done, "id" | "status">>;
  refused: Map<Listed, Refusal[]>;
  stored: Set<Step>;
}

/**
 * Writes the batches, and then what was refused again for as long as that gets further. A rule can read any row that a
 * reference leads to, so no order of the steps could be known to suit every rule.
 */
export async function writeInAnyOrder(start: Actor, batches: readonly Step[][], progress: Progress): Promise<Actor> {
  const { refused, stored } = progress;
  for (let actor = start; ;) {
    const [earlier, left] = [stored.size, batches.map((steps) => steps.filter((step) => !stored.has(step)))];
    for (const { row } of left.flat()) refused.delete(row);
    for (const steps of left) actor = await writeSteps(actor, steps, progress);
    if (stored.size === earlier || left.flat().every((step) => stored.has(step))) return actor;
  }
}

/**
 * Sends steps down the write path as one batch, and gives the actor as they stand afterwards. Refused steps are
 * skipped, so that the later ones can be judged too; the caller then rolls everything back.
 */
export async function writeSteps(
  actor: Actor,
  steps: readonly Step[],
  { done, refused, stored }: Progress,
  allowDataLoss?: boolean,
): Promise<Actor> {
  const open = steps.filter(({ row }) => !refused.has(row));
  if (open.length === 0) return actor;
  const changes = open.map((step) => ({ ...changeOf(step, done.get(step.row)?.id), allowDataLoss }));
  const { outcomes } = await write(actor, changes, { skipRefused: true });

  for (const [index, outcome] of outcomes.entries()) {
    const step = open[index];
    if (!step) continue;
    const { row } = step;
    if (!outcome.ok) {
      if (!refused.has(row) || outcome.reason !== "not-found") refused.set(row, [...(refused.get(row) ?? []), outcome]);
      continue;
    }
    stored.add(step);
    const earlier = done.get(row)?.status ?? "unchanged";
    const status = earlier === "unchanged" ? outcome.status : earlier === "deleted" ? "changed" : earlier;
    done.set(row, { id: outcome.id, status });
  }
  return actAs(actor.db, actor.access.identity);
}

/** What these steps would need consent to delete. */
export async function lossesOf(actor: Actor, steps: readonly Step[]): Promise<string[]> {
  const changes = steps.map((step) => changeOf(step));
  const { outcomes } = await write(actor, changes, { dryRun: true });
  return outcomes
    .flatMap((outcome) => (outcome.ok ? [] : outcome.problems))
    .flatMap(({ code, params }) => (code === "data-loss" ? (params?.what ?? []) : []));
}

function changeOf({ row, action, values }: Step, id = row.stored?.id): Change {
  return { resource: row.resource, action, row: action === "create" ? undefined : (id ?? row.name), values };
}

export function checkPasswords({ people }: WorkspaceFile): Problem[] {
  return (people ?? []).flatMap(({ password }, index) => {
    const message = password === undefined ? undefined : whyWeak(password);
    return message ? [{ path: ["people", index, "password"], message }] : [];
  });
}

/** Only a person whom the file created gets its password, so a file never takes over an account. */
export async function setPasswords(db: Database, { people }: WorkspaceFile, { done }: Progress): Promise<void> {
  const passwords = new Map((people ?? []).map(({ email, password }) => [email, password]));
  const queue = [...done]
    .filter(([{ resource }, { status }]) => resource === "people" && status === "created")
    .values();
  const work = async (): Promise<void> => {
    for (const [{ name }, { id }] of queue) {
      const password = passwords.get(name);
      if (password !== undefined) await setPassword(db, id, password);
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
}
