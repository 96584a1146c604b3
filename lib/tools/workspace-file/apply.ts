import { transact } from "@/db/transaction";
import { describeFills } from "@/lib/domain/record-types/stored-rows";
import { takeLock } from "@/lib/platform/locks";
import { actAs, type Actor } from "@/lib/rows/actor";
import { describeImpact, impactInSentences } from "@/lib/tools/impact/impact";
import { diffOfApplying } from "@/lib/tools/impact/previews";
import { explainRefusals } from "./explain-refusals";
import { flattenRows } from "./listed";
import { matchRows, planRows } from "./match-rows";
import { orderSteps } from "./order-steps";
import { planDefinitions } from "./plan-definitions";
import { locate, printable, type Rejected, rejected } from "./problems";
import { type Read, readWorkspace } from "./read";
import { type Changed, changesIn, describeOpenedFields, summarize } from "./summary";
import { checkPasswords, lossesOf, type Progress, setPasswords, writeInAnyOrder, writeSteps } from "./write-steps";

export interface ApplyOptions {
  /** Does everything, and rolls it back. */
  dryRun?: boolean;
  /** Consent to dropping the stored values of what a listed type no longer has. */
  allowDataLoss?: boolean;
  /** Also says who gains and loses what. It reads through a second connection, so the actor must not be in a transaction. */
  withImpact?: boolean;
}

export interface Applied {
  ok: true;
  changes: Changed[];
  /** What changed, ready to print. */
  summary: string;
  impact?: string[];
}

/** Applies a workspace file as this actor, whole or not at all. Give a file's bytes, and its encoding is found. */
export async function applyWorkspace(
  actor: Actor,
  content: string | Uint8Array,
  options: ApplyOptions = {},
): Promise<Applied | Rejected> {
  const read = readWorkspace(content);
  return read.ok ? applyRead(actor, read, options) : read;
}

export function applyRead(actor: Actor, read: Read, options: ApplyOptions = {}): Promise<Applied | Rejected> {
  return transact(
    actor.db,
    async (db) => {
      // What to write is decided from what is stored, so no other write may come between the two.
      await takeLock(db, "policy");
      const start = await actAs(db, actor.access.identity);
      const result = await applyLocked(start, read, options);
      if (!result.ok || !options.withImpact || result.changes.length === 0) return result;
      // Outside the transaction the workspace is still as it was, and the lock keeps it so.
      const after = await actAs(db, actor.access.identity);
      const diff = await diffOfApplying({ ...start, db: actor.db }, after, result.changes);
      return { ...result, impact: impactInSentences(await describeImpact(after, diff)).map(printable) };
    },
    !options.dryRun && (({ ok }) => ok),
  );
}

async function applyLocked(start: Actor, read: Read, options: ApplyOptions): Promise<Applied | Rejected> {
  const { file, source } = read;
  const spelling = { source, timeZone: start.access.policy.settings.timeZone };
  const progress: Progress = { done: new Map(), refused: new Map(), stored: new Set() };

  const definitions = planDefinitions(start.access.policy, file, spelling);
  const losses = options.allowDataLoss ? await lossesOf(start, definitions) : [];
  let actor = await writeSteps(start, definitions, progress, options.allowDataLoss);
  const notes = losses.map((loss) => `Deleted: ${loss}`);
  for (const before of start.access.policy.resources.values()) {
    const fills = await describeFills(actor, before, actor.access.policy.resources.get(before.key));
    notes.push(...fills.map((fill) => `Set: ${fill}`));
  }
  const { rows, problems: unlisted } = flattenRows(actor.access.policy, file, spelling);
  const find = await matchRows(actor, rows);
  const { first, afterwards } = orderSteps(actor, planRows(actor, rows, find));
  actor = await writeInAnyOrder(actor, [first, afterwards], progress);

  const problems = [
    ...read.problems,
    ...unlisted,
    ...checkPasswords(file),
    ...explainRefusals(actor, rows, progress, find),
  ];
  if (problems.length > 0) return rejected(problems.map((problem) => locate(source, problem)));
  if (!options.dryRun) await setPasswords(actor.db, file, progress);
  const changes = changesIn(progress);
  if (changes.some(({ resource }) => resource === "types"))
    notes.push(...(await describeOpenedFields(actor, start.access.policy)));
  return { ok: true, changes, summary: summarize(actor.access.policy, changes, notes) };
}
