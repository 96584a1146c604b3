import type { Query, SQL } from "drizzle-orm";
import { PgDialect } from "drizzle-orm/pg-core";
import type { Sql } from "postgres";
import type { Database } from "./client";
import { poolerSocket } from "./pooler-socket";

const dialect = new PgDialect();

export function statementOf(query: SQL): Query {
  return dialect.sqlToQuery(query);
}

/** For a query that runs on most requests and has one good plan whatever its parameters, which is then kept. */
export function executePrepared<Row = Record<string, unknown>>(
  db: Database,
  statement: Query,
  placeholders?: Record<string, unknown>,
): Promise<Row[]> {
  return db._.session
    .prepareQuery<{ execute: Row[]; all: never; values: never }>(statement, undefined, "kept", false)
    .execute(placeholders);
}

/** Keeps the plan of every query in this transaction. For a write of a few rows, planning takes longer than running. */
export function keepPlansIn({ _: { session } }: Database): void {
  const prepareQuery = session.prepareQuery.bind(session);
  session.prepareQuery = (query, fields, _name, ...rest) => prepareQuery(query, fields, "kept", ...rest);
}

/**
 * Turns prepared statements and pipelining on unless there is a pooler. That would run a statement where it was never
 * prepared, and give a connection away with the next query half sent. A pooler shows by giving its clients another
 * process id than PostgreSQL's.
 */
export async function prepareIfDirect(client: Sql): Promise<void> {
  const { options } = client;
  const direct = { prepare: options.prepare, max_pipeline: options.max_pipeline };
  Object.assign(options, { prepare: false, max_pipeline: 1 });
  // Without an answer they stay off, which is only slower.
  const answer = await client<{ pid: number }[]>`select pg_backend_pid() as pid`.catch(() => undefined);
  if (answer && answer[0]?.pid === answer.state.pid) Object.assign(options, direct);
  // TLS would wrap the socket, and hang up by itself.
  else if (answer && !options.ssl) Object.assign(options, { socket: poolerSocket });
}
