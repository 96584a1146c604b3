import { AsyncLocalStorage } from "node:async_hooks";
import type { Sql } from "postgres";

const LONG_SECONDS = 60 * 60;

// Next.js loads a module once for each kind of route, and they share one pool.
const shared = globalThis as { stagedoorLongTimeout?: AsyncLocalStorage<true> };
const isLong = (shared.stagedoorLongTimeout ??= new AsyncLocalStorage());

/** Runs work whose queries may rightly be long, such as an import: each gets an hour instead of the pool's limit. */
export function withLongTimeout<Result>(work: () => Promise<Result>): Promise<Result> {
  return isLong.run(true, async () => await work());
}

export function hasLongTimeout(): boolean {
  return isLong.getStore() === true;
}

/**
 * Cancels a query that takes longer than this. The driver keeps the time, because a pooler drops `statement_timeout`
 * and a database that hangs cannot enforce it. The driver has one limit for a pool, but reads it for every query.
 */
export function limitQueries({ options }: Sql, seconds: number): void {
  options.queue_timeout = seconds;
  options.cancel_timeout = 2;
  Object.defineProperty(options, "query_timeout", { get: () => (hasLongTimeout() ? LONG_SECONDS : seconds) });
}
