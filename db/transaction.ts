import { is, sql } from "drizzle-orm";
import { PgTransaction } from "drizzle-orm/pg-core";
import type { Database } from "./client";

type Task = (pool: Database) => Promise<void>;

/** What waits for a transaction to end. Its savepoints share the tasks. */
interface Scope {
  tasks: Set<Task>;
  isTrial: boolean;
}

const scopes = new WeakMap<Database, Scope>();

class Discarded<Result> extends Error {
  constructor(readonly result: Result) {
    super("The transaction was rolled back on purpose.");
  }
}

/**
 * Runs work in a transaction, or in a savepoint of one, and commits only if `keep` accepts its result. With `false`
 * it is a trial, which leaves no trace at all.
 */
export async function transact<Result>(
  db: Database,
  work: (tx: Database) => Promise<Result>,
  keep: boolean | ((result: Result) => boolean) = true,
): Promise<Result> {
  const outer = scopes.get(db);
  const scope = { tasks: outer?.tasks ?? new Set<Task>(), isTrial: keep === false || Boolean(outer?.isTrial) };
  try {
    return await begin(db, async (tx) => {
      scopes.set(tx, scope);
      const result = await work(tx);
      if (typeof keep === "boolean" ? !keep : !keep(result)) throw new Discarded(result);
      return result;
    });
  } catch (error) {
    if (error instanceof Discarded) return error.result as Result;
    scope.tasks = new Set();
    throw error;
  } finally {
    if (!outer) for (const task of scope.tasks) await afterwards(db, task);
  }
}

/** As `transact`, for work that may be refused. A refusal leaves nothing behind. */
export function allOrNothing<Result extends { ok: boolean }>(
  db: Database,
  work: (tx: Database) => Promise<Result>,
): Promise<Result> {
  return transact(db, work, ({ ok }) => ok);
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
    if (scope && !scope.isTrial) scope.tasks.add(task);
    return;
  }
  await task(db).catch((error: Error) => console.error(`The work after a transaction failed: ${error.message}`));
}
