import { type SQL, sql, type SQLWrapper } from "drizzle-orm";
import type { Database } from "@/db/client";

/**
 * The advisory locks that are waited for, in the order in which a transaction must take them. Before them all comes
 * `migrate`, which db/migrate.ts takes. Each ends with its transaction, so it works through a pooler.
 */
type Lock =
  | "import-room"
  | `idempotency:${string}`
  | `uploads:${string}`
  | "single-sign-on"
  | `two-step:${string}`
  | "policy"
  | "access"
  | `count:${string}`
  // Whoever holds one of these takes no other lock.
  | "throttles"
  | "audit";

/** The locks that are only tried. Nobody waits for one, so they need no order. */
type TriedLock = "import-job" | "importer" | "import-turn";

export async function takeLock(tx: Database, name: Lock): Promise<void> {
  await tx.execute(sql`select pg_advisory_xact_lock(${keyOf(name)})`);
}

/** Any number of transactions can share a lock. They keep out only one that takes it. */
export async function shareLock(tx: Database, name: Lock): Promise<void> {
  await tx.execute(sql`select pg_advisory_xact_lock_shared(${keyOf(name)})`);
}

/** Takes the lock of this name for one id or number, unless another transaction has it. */
export async function tryLock(tx: Database, name: TriedLock, id: string | number): Promise<boolean> {
  const key = sql`${keyOf(name)}, ${typeof id === "number" ? sql`${id}::int` : sql`hashtext(${id})`}`;
  const [row] = await tx.execute<{ taken: boolean }>(sql`select pg_try_advisory_xact_lock(${key}) as taken`);
  return row?.taken === true;
}

/** Looks at a lock without taking it, so that asking never makes `tryLock` fail. */
export function isLocked(name: TriedLock, id: SQLWrapper): SQL<boolean> {
  return sql<boolean>`exists (select from pg_locks where locktype = 'advisory' and granted
    and database = (select oid from pg_database where datname = current_database())
    and objsubid = 2 and classid = ${keyOf(name)}::oid and objid = hashtext(${id}::text)::oid)`;
}

/** The keys are those of 0.1.0, which spelt one of them with a space. */
function keyOf(name: Lock | TriedLock): SQL {
  return sql`hashtext(${name === "throttles" ? "stagedoor throttles" : `stagedoor:${name}`})`;
}
