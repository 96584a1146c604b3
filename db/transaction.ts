import { setTimeout as sleep } from "node:timers/promises";
import { is, sql } from "drizzle-orm";
import { PgTransaction } from "drizzle-orm/pg-core";
import { type Database, sqlState, timeLimitOf } from "./client";
import { hasLongTimeout } from "./time-limit";

type Task = (pool: Database) => Promise<void>;

/** What the outermost `transact` knows. Its savepoints share it. */
export interface Transaction {
  tasks: Set<Task>;
  /**
   * A request's transaction does not wait long for a lock, because that would keep a connection from others. With
   * `again` it is rolled back and waits outside the database. With `last` its time is up.
   */
  ifBlocked: "wait" | "again" | "last";
  /** It has changed someone's access, and has not replaced the stamps yet. */
  hasChangedAccess: boolean;
}

interface Scope {
  transaction: Transaction;
  isTrial: boolean;
  /** Set inside `collecting`. A savepoint that is rolled back takes its items out again. */
  collected?: unknown[];
}

export const LOCK_NOT_AVAILABLE = "55P03";

/** All that are blocked in this process take turns to try again, so together they hold only a connection or two. */
const BETWEEN_TRIES_MS = 100;
let nextTry = 0;

const scopes = new WeakMap<Database, Scope>();

class Discarded<Result> extends Error {
  constructor(readonly result: Result) {
    super("The transaction was rolled back on purpose.");
  }
}

/**
 * Runs work in a transaction, or in a savepoint of one, and commits only if `keep` accepts its result. With `false`
 * it is a trial, which leaves no trace at all. Work that is blocked may be run again, so it must change only the database.
 */
export async function transact<Result>(
  db: Database,
  work: (tx: Database) => Promise<Result>,
  keep: boolean | ((result: Result) => boolean) = true,
): Promise<Result> {
  const seconds = is(db, PgTransaction) || hasLongTimeout() ? undefined : timeLimitOf(db);
  if (seconds === undefined) return runOnce(db, work, keep, "wait");
  for (const deadline = Date.now() + seconds * 1000; Date.now() < deadline;) {
    try {
      return await runOnce(db, work, keep, "again");
    } catch (error) {
      if (sqlState(error) !== LOCK_NOT_AVAILABLE) throw error;
    }
    nextTry = Math.min(Math.max(nextTry + BETWEEN_TRIES_MS, Date.now()), deadline);
    await sleep(nextTry - Date.now());
  }
  return runOnce(db, work, keep, "last");
}

async function runOnce<Result>(
  db: Database,
  work: (tx: Database) => Promise<Result>,
  keep: boolean | ((result: Result) => boolean),
  ifBlocked: Transaction["ifBlocked"],
): Promise<Result> {
  const outer = scopes.get(db);
  const transaction = outer?.transaction ?? { tasks: new Set<Task>(), ifBlocked, hasChangedAccess: false };
  const earlier = outer?.collected?.length ?? 0;
  try {
    return await begin(db, async (tx) => {
      scopes.set(tx, { ...outer, transaction, isTrial: keep === false || Boolean(outer?.isTrial) });
      const result = await work(tx);
      if (typeof keep === "boolean" ? !keep : !keep(result)) throw new Discarded(result);
      return result;
    });
  } catch (error) {
    outer?.collected?.splice(earlier);
    if (error instanceof Discarded) return error.result as Result;
    if (!outer) transaction.tasks.clear();
    throw error;
  } finally {
    if (!outer) for (const task of transaction.tasks) await afterwards(db, task);
  }
}

/** As `transact`, for work that may be refused. A refusal leaves nothing behind. */
export function allOrNothing<Result extends { ok: boolean }>(
  db: Database,
  work: (tx: Database) => Promise<Result>,
): Promise<Result> {
  return transact(db, work, ({ ok }) => ok);
}

export function transactionOf(db: Database): Transaction | undefined {
  return scopes.get(db)?.transaction;
}

/** Gives this `transact` a list, which the savepoints inside it find with `collectedIn`. */
export function collecting<Item>(tx: Database): Item[] {
  const collected: Item[] = [];
  Object.assign(scopes.get(tx) ?? {}, { collected });
  return collected;
}

export function collectedIn(db: Database): unknown[] | undefined {
  return scopes.get(db)?.collected;
}

/**
 * The driver never releases a savepoint. Each would keep a lock until the transaction ends, and some thousands fill
 * PostgreSQL's table of locks. Releasing an earlier one of our own takes the driver's with it.
 */
async function begin<Result>(db: Database, work: (tx: Database) => Promise<Result>): Promise<Result> {
  if (!is(db, PgTransaction)) return db.transaction(work);
  await db.execute(sql`savepoint transact`);
  try {
    return await db.transaction(work);
  } finally {
    // If this fails the driver fails the whole transaction, and the work's own error says more.
    await db.execute(sql`release savepoint transact`).catch(() => {});
  }
}

/**
 * Runs a task on the pool: now, or once the outermost `transact` has committed or rolled back. It is dropped in a
 * trial, and in a transaction that something else began. Its failure is logged, since it cannot undo what came before.
 */
export async function afterwards(db: Database, task: Task): Promise<void> {
  if (is(db, PgTransaction)) {
    const scope = scopes.get(db);
    if (scope && !scope.isTrial) scope.transaction.tasks.add(task);
    return;
  }
  await task(db).catch((error: Error) => console.error(`The work after a transaction failed: ${error.message}`));
}
