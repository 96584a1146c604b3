import { randomBytes } from "node:crypto";
import { sql } from "drizzle-orm";
import { connect, type ConnectionOptions, type Database } from "@/db/client";
import { connectToWorkspace } from "@/lib/domain/registry";
import { actAs } from "@/lib/rows/actor";
import { applyWorkspace } from "@/lib/tools/workspace-file/apply";
import { copyRows } from "./row-copy";

/**
 * A database that serves one test after another. Putting its rows back keeps its connections, and what PostgreSQL has
 * cached for them, which is many times cheaper than a new database.
 */
export interface ReusableDatabase {
  url: string;
  db: Database;
  /**
   * Leaves it holding this workspace file, or with `null` nothing. A server on it needs no restart: all that it
   * remembers is tied to stamps, which are random.
   */
  reset: (workspaceText: string | null) => Promise<void>;
  close: () => Promise<void>;
}

/** Deleted rows keep their room, and past this a new database is the cheaper. */
const MAX_GROWTH_BYTES = 4_000_000;
const CATALOGUES = ["pg_namespace", "pg_class", "pg_attribute", "pg_constraint", "pg_trigger", "pg_statistic"];

/** The rows that each workspace file leaves, so that a process applies it only once. */
const copies = new Map<string | null, string>();

export async function reusableDatabase(postgresUrl: string, options?: ConnectionOptions): Promise<ReusableDatabase> {
  const name = `test_${randomBytes(8).toString("hex")}`;
  const url = new URL(`/${name}`, postgresUrl).href;
  await create(postgresUrl, name);
  let keeper = connect(url, { max: 1 });
  const blank = await stateOf(keeper.db);
  if (!copies.has(null)) copies.set(null, await copyRows(keeper.db));
  const { db, close } = connectToWorkspace(url, options);

  async function reset(text: string | null): Promise<void> {
    const { shape, bytes } = await stateOf(keeper.db);
    if (shape !== blank.shape || bytes > blank.bytes + MAX_GROWTH_BYTES) {
      await keeper.close();
      await create(postgresUrl, name);
      keeper = connect(url, { max: 1 });
    }
    // A transaction that the last test left open would hold its locks for ever.
    await keeper.db.execute(sql`
      select pg_terminate_backend(pid) from pg_stat_activity
      where datname = current_database() and state like 'idle in%'`);
    await keeper.db.execute(sql.raw(copies.get(text) ?? copies.get(null) ?? ""));
    if (text === null || copies.has(text)) return;

    const applied = await applyWorkspace(await actAs(db, { kind: "operator" }), text);
    if (!applied.ok) throw new Error(`The workspace file was refused.\n${applied.message}`);
    // A file that makes an index leaves more than rows.
    if ((await stateOf(keeper.db)).shape === blank.shape) copies.set(text, await copyRows(keeper.db));
  }

  return { url, db, reset, close: async () => void (await Promise.all([keeper.close(), close()])) };
}

async function create(postgresUrl: string, name: string): Promise<void> {
  const { db, close } = connect(postgresUrl, { max: 1 });
  try {
    await db.execute(sql.raw(`drop database if exists ${name} with (force)`));
    await db.execute(sql.raw(`create database ${name} template blank strategy file_copy`));
  } finally {
    await close();
  }
}

type State = { shape: string; bytes: number };

/** `shape` changes with anything but rows, such as a new index or the planner's statistics. */
async function stateOf(db: Database): Promise<State> {
  const sums = CATALOGUES.map((table) => `(select count(*) || ':' || sum(xmin::text::bigint) from ${table})`);
  const [state] = await db.execute<State>(
    sql.raw(`select concat_ws(' ', ${sums.join(", ")}) as shape, pg_database_size(current_database())::float as bytes`),
  );
  if (!state) throw new Error("PostgreSQL did not describe the test database.");
  return state;
}
