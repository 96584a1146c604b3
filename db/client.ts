import type { PgDatabase } from "drizzle-orm/pg-core";
import { drizzle, type PostgresJsQueryResultHKT } from "drizzle-orm/postgres-js";
import postgres from "postgres";
import { prepareIfDirect } from "./prepared";
import { keepParametersOutOfErrors } from "./query-error";
import { limitQueries } from "./time-limit";

export { sqlState } from "./query-error";

/** The pool, or a transaction on it. */
export type Database = PgDatabase<PostgresJsQueryResultHKT>;

export interface Connection {
  db: Database;
  close: () => Promise<void>;
}

export interface ConnectionOptions {
  max?: number;
  /** The seconds that a query may take, and that a transaction may wait for a connection. */
  timeLimit?: number;
  onQuery?: (query: string) => void;
}

keepParametersOutOfErrors();

export function connect(url: string, { max = 10, timeLimit, onQuery }: ConnectionOptions = {}): Connection {
  const client = postgres(url, {
    max,
    connect_timeout: 10,
    // The default grows to 20 s, for which a database that is back would still count as away.
    backoff: () => 0.5,
    onnotice: () => {},
    // A server's own habits must not decide how values are spelt. PgBouncer passes these three on.
    connection: { TimeZone: "UTC", DateStyle: "ISO, MDY", standard_conforming_strings: "on" },
  });
  if (timeLimit) limitQueries(client, timeLimit);
  void prepareIfDirect(client);
  const db = drizzle(client, { logger: onQuery && { logQuery: onQuery } });
  return { db, close: () => client.end({ timeout: 5 }) };
}
