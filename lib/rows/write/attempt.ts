import type { Database } from "@/db/client";
import type { Identity } from "@/lib/access/access";
import { mapPaced } from "@/lib/base/pace";
import { actAs } from "../actor";
import type { NewEntry } from "../audit/append";
import { hooksOf, registryOf } from "../registry";
import { recordInAudit, refusalEntries } from "./audit";
import { type Change, COMES_ALONG, type Outcome, type WriteOptions } from "./change";
import { type Batch, type Draft, draftOf, isValid } from "./draft";
import { invalidateAccessCache, lock } from "./lock";
import { moveHistory } from "./moves";
import { outcomeOf } from "./outcome";
import { perform, splitIntoRuns } from "./run";

export interface Attempt {
  /** None for a change that the next attempt must judge afresh. */
  outcomes: (Outcome | undefined)[];
  refusals: NewEntry[];
  /** What was stored includes, or relies on, a change that was refused, so skipping that takes another attempt. */
  isTainted: boolean;
}

/** One pass over a batch, in a transaction that the caller commits or rolls back. */
export async function attemptBatch(
  db: Database,
  identity: Identity,
  changes: readonly Change[],
  { skipRefused, onProgress }: WriteOptions,
): Promise<Attempt> {
  await lock(db, changes);
  // Read after the locks: two administrators who demote each other must each see what the other has done.
  let batch: Batch = { ...(await actAs(db, identity)), changes, effects: [] };
  const drafts = changes.map((change): Draft => draftOf(change));

  const runs = splitIntoRuns(db, drafts);
  let done = 0;
  for (const run of runs) {
    const earlier = batch.effects.length;
    await perform(run[0]?.change[COMES_ALONG] ? { ...batch, ...(await actAs(db, { kind: "operator" })) } : batch, run);
    if (await invalidateAccessCache(db, batch.effects.slice(earlier)))
      batch = { ...batch, ...(await actAs(db, identity)) };
    onProgress?.((done += run.length));
  }
  for (const { hooks } of registryOf(db).values()) await hooks.atEnd?.(batch);
  await recordInAudit(batch);
  await moveHistory(batch);
  const undone = new Set(batch.effects.map(({ cause }) => cause).filter((cause) => !isValid(cause)));
  const tainted = runs.findIndex((run) => run.some((draft) => undone.has(draft)) || leansOnRefused(db, run));
  // Later runs were judged on changes that will not stand, such as the end of the actor's own role.
  const later = skipRefused && tainted >= 0 ? runs.slice(tainted + 1).flat() : [];
  const inDoubt = new Set(later.filter((draft) => !undone.has(draft)));
  return {
    outcomes: await mapPaced(drafts, (draft) => (inDoubt.has(draft) ? undefined : outcomeOf(batch.access, draft))),
    refusals: refusalEntries(
      batch,
      drafts.filter((draft) => !inDoubt.has(draft)),
    ),
    isTainted: tainted >= 0,
  };
}

/** Moving a deny from one role to another is safe only if both halves are stored. */
function leansOnRefused(db: Database, run: readonly Draft[]): boolean {
  return Boolean(hooksOf(db, run[0]?.change.resource ?? "").together) && run.some(isValid) && !run.every(isValid);
}
