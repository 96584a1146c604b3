import { type Database, sqlState } from "@/db/client";
import { withLongTimeout } from "@/db/time-limit";
import { transact } from "@/db/transaction";
import type { Actor } from "../actor";
import { recordRefusals } from "../audit/attempts";
import { hooksOf } from "../registry";
import { type Attempt, attemptBatch } from "./attempt";
import type { Change, Outcome, WriteOptions, Written } from "./change";
import { throttle } from "./throttle";

/** A deadlock, or a row that another transaction added or removed meanwhile. The next attempt sees it and says so. */
const WORTH_RETRYING = ["40P01", "23505", "23503"];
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
  const isSlow =
    changes.length > BULKY_BATCH ||
    changes.some(({ resource, action }) => hooksOf(actor.db, resource).isSlow?.(action));
  return isSlow ? withLongTimeout(() => writeBatch(actor, changes, options)) : writeBatch(actor, changes, options);
}

/** One attempt, unless refused changes are to be skipped and tainted it: then those are set aside, and the rest go again. */
async function writeBatch(actor: Actor, changes: readonly Change[], options: WriteOptions): Promise<Written> {
  const { dryRun, skipRefused } = options;
  const stands = ({ outcomes, isTainted }: Attempt): boolean =>
    !isTainted && (skipRefused || outcomes.every((each) => each?.ok));
  const setAside = new Map<number, Outcome>();
  for (;;) {
    const open = [...changes.entries()].filter(([index]) => !setAside.has(index));
    const batch = open.map(([, change]) => change);
    const onProgress = (done: number): void => options.onProgress?.(setAside.size + done);
    const work = (tx: Database): Promise<Attempt> =>
      attemptBatch(tx, actor.access.identity, batch, { ...options, onProgress });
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
