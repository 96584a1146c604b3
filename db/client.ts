import type { PgDatabase } from "drizzle-orm/pg-core";
import { drizzle, type PostgresJsQueryResultHKT } from "drizzle-orm/postgres-js";
import postgres from "postgres";
import { keepParametersOutOfErrors } from "./query-error";

export { sqlState } from "./query-error";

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

keepParametersOutOfErrors();

export function connect(url: string, { max = 10, onQuery }: ConnectionOptions = {}): Connection {
  const client = postgres(url, { max, connect_timeout: 10, onnotice: () => {}, connection: { TimeZone: "UTC" } });
  const db = drizzle(client, { logger: onQuery && { logQuery: onQuery } });
  return { db, close: () => client.end({ timeout: 5 }) };
}
