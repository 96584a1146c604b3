import { DrizzleQueryError } from "drizzle-orm";
import { PgPreparedQuery } from "drizzle-orm/pg-core";

/** A failed query, without the values that it carried, so that it is safe to log. */
export class QueryError extends Error {
  /** The SQLSTATE, or the network's code. */
  readonly code: string | undefined;

  constructor({ query, cause }: DrizzleQueryError) {
    const code = sqlState(cause);
    // PostgreSQL quotes the offending value in a data exception (class 22).
    const reason = code?.startsWith("22") ? "a value is not valid" : cause?.message;
    super(`A query failed (${code}): ${reason}\n${query}`);
    this.code = code;
  }
}

export function sqlState(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined;
  return "code" in error && typeof error.code === "string" ? error.code : sqlState(error.cause);
}

type Run = (this: unknown, ...args: unknown[]) => Promise<unknown>;

/**
 * Drizzle puts a query's parameters in its error, and Next.js and next-auth log any error that reaches them. Drizzle has
 * no option for it, so this wraps the one method through which every query runs.
 */
export function keepParametersOutOfErrors(): void {
  const prototype = PgPreparedQuery.prototype as unknown as { queryWithCache: Run };
  const run = prototype.queryWithCache;
  prototype.queryWithCache = function (...args) {
    return run.apply(this, args).catch((error: unknown) => {
      throw error instanceof DrizzleQueryError ? new QueryError(error) : error;
    });
  };
}
