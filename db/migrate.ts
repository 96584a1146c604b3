import { sql } from "drizzle-orm";
import { readMigrationFiles } from "drizzle-orm/migrator";
import type { Database } from "./client";
import journal from "./migrations/meta/_journal.json" with { type: "json" };
import { seed } from "./seed";

const NEWER = "This database was written by a newer release of Stagedoor. Upgrade Stagedoor; nothing was changed.";
const DIFFERENT =
  "This database was made by a version of Stagedoor with other migrations. Use that version, or start on an empty " +
  "database or data folder; nothing was changed.";

/**
 * Applies the Drizzle migrations that are missing. Drizzle's own runner takes no lock, and two servers may start at
 * once; a lock that ends with the transaction also works through a pooler.
 */
export async function migrate(db: Database, migrationsFolder: string): Promise<void> {
  const migrations = readMigrationFiles({ migrationsFolder });
  await db.transaction(async (tx) => {
    await tx.execute(sql`select pg_advisory_xact_lock(hashtext('stagedoor:migrate'))`);
    await tx.execute(sql`create table if not exists migrations (position integer primary key, hash text not null)`);
    const applied = await tx.execute(sql`select hash from migrations order by position`);
    if (applied.length > migrations.length) throw new Error(NEWER);
    if (applied.some(({ hash }, position) => hash !== migrations[position]?.hash)) throw new Error(DIFFERENT);

    for (const [position, migration] of migrations.entries()) {
      if (position < applied.length) continue;
      for (const statement of migration.sql) await tx.execute(sql.raw(statement));
      await tx.execute(sql`insert into migrations values (${position}, ${migration.hash})`);
    }
    if (applied.length === 0) await seed(tx);
  });
}

export async function isMigrated(db: Database): Promise<boolean> {
  const applied = await db.execute(sql`select position from migrations`);
  return applied.length === journal.entries.length;
}
