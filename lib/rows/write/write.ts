import { type Database, sqlState } from "@/db/client";
import { withLongTimeout } from "@/db/time-limit";
import { collectedIn, LOCK_NOT_AVAILABLE, transact, transactionOf } from "@/db/transaction";
import type { LongWrite } from "@/lib/platform/locks";
import type { Actor } from "../actor";
import { recordRefusals } from "../audit/attempts";
import { hooksOf } from "../registry";
import { affectedByChange } from "./affects";
import { type Attempt, attemptBatch } from "./attempt";
import type { Change, Outcome, WriteOptions, Written } from "./change";
import { busy } from "./lock";
import { throttle } from "./throttle";

/** A deadlock, or something that another transaction changed meanwhile. The next attempt sees it and says so. */
const WORTH_RETRYING = ["40001", "40P01", "23505", "23503"];
const MAX_ATTEMPTS = 4;
const BULKY_BATCH = 100;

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
  const { identity } = actor.access;
  if (identity.kind === "operator" && identity.isReadOnly) throw new Error("A reader of all rows cannot write.");
  const throttled = await throttle(actor, changes);
  if (throttled) return { ok: false, outcomes: changes.map(() => throttled) };
  try {
    return await writeBatch(actor, changes, options);
  } catch (error) {
    // If this is part of a larger transaction, that may yet be tried again as a whole.
    if (sqlState(error) !== LOCK_NOT_AVAILABLE || transactionOf(actor.db)?.ifBlocked === "again") throw error;
    // The callers of a system actor would take a refusal for the answer, such as "there is no account".
    if (identity.kind === "system") throw error;
    const refused = await busy(actor.db);
    return { ok: false, outcomes: changes.map(() => refused) };
  }
}

/** What kind of long write a batch is, or is part of. */
function longKindOf(db: Database, changes: readonly Change[]): LongWrite | undefined {
  const slow = changes.find(({ resource, action }) => hooksOf(db, resource).isSlow?.(action));
  if (slow && affectedByChange(db, slow) === "policy") return "types";
  return slow || changes.length > BULKY_BATCH || collectedIn(db) ? "batch" : undefined;
}

/** One attempt, unless refused changes are to be skipped and tainted it: then those are set aside, and the rest go again. */
async function writeBatch(actor: Actor, changes: readonly Change[], options: WriteOptions): Promise<Written> {
  const { dryRun, skipRefused } = options;
  const stands = ({ outcomes, isTainted }: Attempt): boolean =>
    !isTainted && (skipRefused || outcomes.every((each) => each?.ok));
  const long = longKindOf(actor.db, changes);
  const setAside = new Map<number, Outcome>();
  for (;;) {
    const open = [...changes.entries()].filter(([index]) => !setAside.has(index));
    const batch = open.map(([, change]) => change);
    const onProgress = (done: number): void => options.onProgress?.(setAside.size + done);
    const pass = (tx: Database): Promise<Attempt> =>
      attemptBatch(tx, actor.access.identity, batch, { ...options, onProgress }, long);
    const work = (tx: Database): Promise<Attempt> => (long ? withLongTimeout(() => pass(tx)) : pass(tx));
    const attempt = await retrying(() => transact(actor.db, work, dryRun ? false : stands));
    if (!dryRun) await recordRefusals(actor.db, actor.access.identity, attempt.refusals);
    const isLast = !(attempt.isTainted && skipRefused);
    for (const [position, [index]] of open.entries()) {
      const outcome = attempt.outcomes[position];
      if (outcome && (isLast || !outcome.ok)) setAside.set(index, outcome);
    }
    if (isLast) break;
  }
  const outcomes = changes.flatMap((_, index) => setAside.get(index) ?? []);
  return { ok: outcomes.every(({ ok }) => ok), outcomes };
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
