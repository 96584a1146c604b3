import { type Database, sqlState } from "@/db/client";
import { patiently } from "@/db/time-limit";
import { transact } from "@/db/transaction";
import type { Identity } from "@/lib/access/access";
import type { NewEntry } from "@/lib/audit/append";
import { recordRefusals } from "@/lib/audit/attempts";
import { mailAddedCrew } from "@/lib/mail/added-to-project";
import { mapPaced } from "@/lib/pace";
import { type Actor, actAs } from "../actor";
import { recordInAudit, refusalEntries } from "./audit";
import type { Change, Outcome, WriteOptions, Written } from "./change";
import { type Batch, type Draft, isSound } from "./draft";
import { settle } from "./hooks";
import { lock, restamp } from "./lock";
import { outcomeOf } from "./outcome";
import { perform, splitIntoRuns } from "./run";
import { throttle } from "./throttle";

/** A deadlock, or a row that another transaction added or removed meanwhile. The next attempt sees it and says so. */
const WORTH_RETRYING = ["40P01", "23505", "23503"];
const MAX_ATTEMPTS = 4;
const BULKY_BATCH = 100;
/** Each change of these is judged on the result of its whole run. */
const JUDGED_TOGETHER = ["types", "roles", "overrides"];

/** A form is a batch of one. */
export async function writeOne(actor: Actor, change: Change, options?: WriteOptions): Promise<Outcome> {
  const [outcome] = (await write(actor, [change], options)).outcomes;
  if (!outcome) throw new Error("A change has no outcome.");
  return outcome;
}

/**
 * The one write path: begin, lock, parse, authorize, validate, store, audit, commit. Changes apply in order, so one may
 * name a row that an earlier one creates. If the actor's database is a transaction, the batch becomes part of it.
 */
export async function write(actor: Actor, changes: readonly Change[], options: WriteOptions = {}): Promise<Written> {
  const throttled = await throttle(actor, changes);
  if (throttled) return { ok: false, outcomes: changes.map(() => throttled) };
  return isBulky(changes) ? patiently(() => writeBatch(actor, changes, options)) : writeBatch(actor, changes, options);
}

/** A type's change and a person's deletion can touch every row of a table. */
function isBulky(changes: readonly Change[]): boolean {
  return (
    changes.length > BULKY_BATCH ||
    changes.some(({ resource, action }) => resource === "types" || (resource === "people" && action === "delete"))
  );
}

async function writeBatch(actor: Actor, changes: readonly Change[], options: WriteOptions): Promise<Written> {
  const setAside = new Map<number, Outcome>();
  for (;;) {
    const open = [...changes.entries()].filter(([index]) => !setAside.has(index));
    const attempt = await retrying(() =>
      transact(
        actor.db,
        (tx) =>
          attemptBatch(
            tx,
            actor.access.identity,
            open.map(([, change]) => change),
            { ...options, onProgress: (done) => options.onProgress?.(setAside.size + done) },
          ),
        !options.dryRun &&
          (({ outcomes, isTainted }) => !isTainted && (options.skipRefused || outcomes.every((each) => each?.ok))),
      ),
    );
    if (!options.dryRun) await recordRefusals(actor.db, actor.access.identity, attempt.refusals);
    const isLast = !(attempt.isTainted && options.skipRefused);
    for (const [position, [index]] of open.entries()) {
      const outcome = attempt.outcomes[position];
      if (outcome && (isLast || !outcome.ok)) setAside.set(index, outcome);
    }
    if (isLast) break;
  }
  const outcomes = changes.flatMap((_, index) => setAside.get(index) ?? []);
  return { ok: outcomes.every(({ ok }) => ok), outcomes };
}

interface Attempt {
  /** None for a change that the next attempt must judge afresh. */
  outcomes: (Outcome | undefined)[];
  refusals: NewEntry[];
  /** What was stored includes, or relies on, a change that was refused, so skipping that takes another attempt. */
  isTainted: boolean;
}

async function attemptBatch(
  db: Database,
  identity: Identity,
  changes: readonly Change[],
  { skipRefused, onProgress }: WriteOptions,
): Promise<Attempt> {
  await lock(db, changes);
  // Read after the locks: two administrators who demote each other must each see what the other has done.
  let batch: Batch = { ...(await actAs(db, identity)), changes, effects: [] };
  const drafts = changes.map((change): Draft => ({ change, before: null, after: null, written: [], problems: [] }));

  const runs = splitIntoRuns(drafts);
  let done = 0;
  for (const run of runs) {
    const earlier = batch.effects.length;
    await perform(batch, run);
    if (await restamp(db, batch.effects.slice(earlier))) batch = { ...batch, ...(await actAs(db, identity)) };
    onProgress?.((done += run.length));
  }
  await settle(batch);
  await mailAddedCrew(batch);
  await recordInAudit(batch);
  const undone = new Set(batch.effects.map(({ cause }) => cause).filter((cause) => !isSound(cause)));
  const tainted = runs.findIndex((run) => run.some((draft) => undone.has(draft)) || leansOnRefused(run));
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
function leansOnRefused(run: readonly Draft[]): boolean {
  return JUDGED_TOGETHER.includes(run[0]?.change.resource ?? "") && run.some(isSound) && !run.every(isSound);
}

async function retrying<Result>(attempt: () => Promise<Result>): Promise<Result> {
  for (let count = 1; ; count++) {
    try {
      return await attempt();
    } catch (error) {
      if (count === MAX_ATTEMPTS || !WORTH_RETRYING.includes(sqlState(error) ?? "")) throw error;
    }
  }
}
