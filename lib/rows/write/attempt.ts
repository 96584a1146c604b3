import type { Database } from "@/db/client";
import { keepPlansIn } from "@/db/prepared";
import { collectedIn, transactionOf } from "@/db/transaction";
import { personId, type Access, type Identity } from "@/lib/access/access";
import { whyNotGiveUp } from "@/lib/access/delegation/giving-up";
import { mapPaced } from "@/lib/base/pace";
import type { LongWrite } from "@/lib/platform/locks";
import { actAs } from "../actor";
import type { NewEntry } from "../audit/append";
import { followPolicy } from "../link-indexes/keep";
import { hooksOf, registryOf } from "../registry";
import { withTotals } from "../totals";
import { affectedByEffect, groupsIn, holdersIn } from "./affects";
import { recordInAudit, refusalEntries } from "./audit";
import { type Change, COMES_ALONG, type Outcome, type WriteOptions } from "./change";
import { checkAcrossRows, prepareToCommit } from "./commit";
import { draftOf, forbid, isValid, kept, type Batch, type Draft, type Effect, type Run } from "./draft";
import { lock } from "./lock";
import { moveHistory } from "./moves";
import { outcomeOf } from "./outcome";
import { perform, splitIntoRuns } from "./run";
import { replacePolicyStamp } from "./stamps";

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
  { skipRefused, skipLinkIndexes, onProgress }: WriteOptions,
  long: LongWrite | undefined,
): Promise<Attempt> {
  if (changes.length === 1 && !long) keepPlansIn(db);
  await lock(db, changes, long);
  // Read after the locks, so that it is judged by the policy that they keep steady.
  const { access: began } = await actAs(db, identity);
  let batch: Batch = { db, access: began, changes, effects: [] };
  const drafts = changes.map((change): Draft => draftOf(change));

  const runs = await splitIntoRuns(db, drafts);
  const performed: Run[] = [];
  let done = 0;
  for (const run of runs) {
    const earlier = batch.effects.length;
    const actor = run[0]?.change[COMES_ALONG] ? await actAs(db, { kind: "operator" }) : batch;
    const judged = await perform({ ...batch, ...actor }, run);
    if (judged) performed.push(judged);
    const [before, effects] = [batch.access, batch.effects.slice(earlier)];
    batch = await withOwnChanges(batch, effects);
    if (!skipLinkIndexes && effects.some((effect) => affectedByEffect(db, effect) === "policy"))
      await followPolicy(before.policy, batch);
    if (judged && batch.access !== before) checkGivenUp(judged, before, batch.access);
    onProgress?.((done += run.length));
  }
  const stored = { batch, began, drafts, runs: performed };
  const ofLongWrite = collectedIn(db);
  ofLongWrite?.push(stored);
  // A long write does this again at its end, with the locks. Doing it now tells which of its rows are at fault.
  if (ofLongWrite) await checkAcrossRows(batch, async () => {});
  else await prepareToCommit(db, [stored], long !== undefined);
  if (!ofLongWrite) Object.assign(transactionOf(db) ?? {}, { hasChangedAccess: false });
  for (const { hooks } of registryOf(db).values()) await hooks.atEnd?.(batch);
  await recordInAudit(batch);
  await moveHistory(batch);
  // A total cannot be worked out if the type that it reads was refused.
  const answered = ofLongWrite || runs.some((run) => leansOnRefused(db, run)) ? [] : performed;
  for (const run of answered)
    await withTotals(
      batch,
      kept(run).map(({ after }) => after),
    );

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

/** The rest of a batch, and its answer, go by the access that the actor has left themselves. */
async function withOwnChanges(batch: Batch, effects: readonly Effect[]): Promise<Batch> {
  const { db, access } = batch;
  const affected = new Set(effects.map((effect) => affectedByEffect(db, effect)));
  if (affected.has("policy")) await replacePolicyStamp(db);
  const isOwn = (holder: string): boolean => holder === personId(access) || access.policy.roles.has(holder);
  const groups = groupsIn(db, effects);
  const isConcerned =
    affected.has("policy") ||
    affected.has("projects") ||
    [...holdersIn(db, effects)].some(isOwn) ||
    access.groups.some(({ group }) => groups.has(group));
  return isConcerned ? { ...batch, ...(await actAs(db, access.identity)) } : batch;
}

/** What a change of a person, a project or a record does to a condition comes under the trusted rights. */
function checkGivenUp({ resource, drafts }: Run, before: Access, after: Access): void {
  if (!resource.builtIn || ["crews", "itself"].includes(resource.belongs)) return;
  const reason = whyNotGiveUp(before, after);
  for (const draft of drafts.filter(isValid)) forbid(draft, reason);
}

/** Moving a deny from one role to another is safe only if both halves are stored. */
function leansOnRefused(db: Database, run: readonly Draft[]): boolean {
  return Boolean(hooksOf(db, run[0]?.change.resource ?? "").together) && run.some(isValid) && !run.every(isValid);
}
