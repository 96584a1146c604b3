import { sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { appliedMigrations, readMigrations, tablesAfter } from "@/db/migrate";
import { Failure } from "@/lib/base/failure";
import { REFUSED } from "@/lib/model/resources/audit-actions";
import { takeLock } from "@/lib/platform/locks";
import { hasMigrations, presentTables } from "./catalog";
import { LEFT_OUT } from "./left-out";
import { quotedList } from "./sql-names";

/** What a first start fills, or a failed sign-in adds to. Any change to these shows in the audit log. */
const NEVER_EMPTY = ["stamps", "settings", "types", "roles", "audit", "audit_links", "audit_head"];

/**
 * Leaves the database with no tables, or throws if it holds anything. One that a server has started on, and nobody has
 * set up, counts as empty. That server may still be running: its queries wait for the transaction.
 */
export async function makeRoom(tx: Database, migrationsFolder: string): Promise<void> {
  const present = await presentTables(tx);
  if (present.length === 0) return;
  const applied = (await hasMigrations(tx)) ? await appliedMigrations(tx, readMigrations(migrationsFolder)) : [];
  const own = applied.length > 0 ? [...tablesAfter(applied.length, migrationsFolder), "migrations"] : [];
  const foreign = present.find((name) => !own.includes(name));
  if (foreign) throw notEmpty(`another program's table, ${foreign}`);

  // First with no lock, so that a mistake does not hold up a workspace in use.
  await refuseWorkspace(tx, present);
  await takeLock(tx, "policy");
  await tx.execute(sql`lock table ${quotedList(present)}`);
  await refuseWorkspace(tx, present);
  await tx.execute(sql`drop table ${quotedList(present)}`);
}

async function refuseWorkspace(db: Database, present: string[]): Promise<void> {
  const signs = present
    .filter((name) => ![...NEVER_EMPTY, ...LEFT_OUT, "migrations"].includes(name))
    .map((name) => sql`exists (select from ${quotedList([name])})`);
  const changes = sql`exists (select from audit where action not like ${`${REFUSED}%`})`;
  const found = await db.execute(sql`select where ${sql.join([...signs, changes], sql` or `)}`);
  if (found.length > 0) throw notEmpty("a workspace");
}

function notEmpty(content: string): Failure {
  return new Failure(
    `The database is not empty: it holds ${content}. Restore into a new STAGEDOOR_DATA_DIR, or name an empty ` +
      "database in DATABASE_URL. Nothing was changed.",
  );
}
