import { type SQL, sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { importJobs } from "@/db/schema";

/** Each takes two of a server's ten connections, and may hold 200,000 rows in memory. */
const MAX_RUNNING = 3;

export const NO_TURN = "Several other imports are running. Try again when one of them has finished.";

const JOBS = sql`hashtext('stagedoor:import-job')`;

/**
 * A job runs exactly as long as a transaction holds its lock. PostgreSQL lets go when that commits, rolls back or
 * loses its server, so no timer is needed, and a pooler makes no difference.
 */
export function lockJob(tx: Database, id: string): Promise<boolean> {
  return tryLock(tx, sql`${JOBS}, hashtext(${id})`);
}

/** Looks at a job's lock without taking it, so that asking can never make a start fail. */
export const IS_LOCKED = sql<boolean>`exists (select from pg_locks where locktype = 'advisory' and granted
  and database = (select oid from pg_database where datname = current_database())
  and objsubid = 2 and classid = ${JOBS}::oid and objid = hashtext(${importJobs.id}::text)::oid)`;

/** Keeps one person from taking every turn. */
export function lockImporter(tx: Database, person: string): Promise<boolean> {
  return tryLock(tx, sql`hashtext('stagedoor:importer'), hashtext(${person})`);
}

/** False if as many files are being worked on as may be, on all servers together. */
export async function takeTurn(tx: Database): Promise<boolean> {
  for (let turn = 0; turn < MAX_RUNNING; turn++) {
    if (await tryLock(tx, sql`hashtext('stagedoor:import-turn'), ${turn}::int`)) return true;
  }
  return false;
}

async function tryLock(tx: Database, key: SQL): Promise<boolean> {
  const [row] = await tx.execute<{ taken: boolean }>(sql`select pg_try_advisory_xact_lock(${key}) as taken`);
  return row?.taken === true;
}
