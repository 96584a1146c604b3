import type { PgDatabase } from "drizzle-orm/pg-core";
import { drizzle, type PostgresJsQueryResultHKT } from "drizzle-orm/postgres-js";
import postgres from "postgres";

/** The pool, or a transaction on it. */
export type Database = PgDatabase<PostgresJsQueryResultHKT>;

export interface Connection {
  db: Database;
  close: () => Promise<void>;
}

export interface ConnectionOptions {
  max?: number;
  onQuery?: (query: string) => void;
}

export function connect(url: string, { max = 10, onQuery }: ConnectionOptions = {}): Connection {
  const client = postgres(url, { max, onnotice: () => {}, connection: { TimeZone: "UTC" } });
  const db = drizzle(client, { logger: onQuery && { logQuery: onQuery } });
  return { db, close: () => client.end({ timeout: 5 }) };
}

/** The SQLSTATE of a failed query. Drizzle's own message holds the query's parameters, so it is never shown. */
export function sqlState(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined;
  return "code" in error && typeof error.code === "string" ? error.code : sqlState(error.cause);
}
