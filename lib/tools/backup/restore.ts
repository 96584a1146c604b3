import { sql } from "drizzle-orm";
import { type Database, sqlState } from "@/db/client";
import { applyMissing, type Migration, readMigrations, tablesAfter, takeTurnToMigrate } from "@/db/migrate";
import { afterwards } from "@/db/transaction";
import { resealTwoSteps } from "@/lib/accounts/two-step/secrets";
import { Failure } from "@/lib/base/failure";
import { syncIndexes } from "@/lib/rows/indexes";
import { setSequences } from "./catalog";
import { copyIn, fixSpelling } from "./copy";
import { makeRoom } from "./make-room";
import { type Backup, readBackup } from "./read-backup";
import { quotedList } from "./sql-names";
import { withoutChecks } from "./without-checks";

export interface Destination {
  migrationsFolder: string;
  twoStepKey: string;
}

const ADVICE: Record<string, string> = {
  "40P01": "A server on this database got in the way. Stop it, and restore again",
  "53100": "The database's drive is full",
};

/**
 * Fills an empty database from a backup, in one transaction, and gives the number of rows. It builds the schema that
 * the backup was taken at, loads it, and migrates on as an upgrade would, so no release needs to know an older layout.
 */
export async function restore(db: Database, file: string, destination: Destination): Promise<number> {
  const migrations = readMigrations(destination.migrationsFolder);
  const rows = await readBackup(file, migrations, (backup) =>
    db.transaction((tx) => fill(tx, backup, migrations, destination)),
  ).catch((error: unknown) => {
    throw explain(error, file);
  });
  await afterwards(db, syncIndexes);
  return rows;
}

async function fill(
  tx: Database,
  { header, eachTable }: Backup,
  migrations: Migration[],
  { migrationsFolder, twoStepKey }: Destination,
): Promise<number> {
  await takeTurnToMigrate(tx);
  await makeRoom(tx, migrationsFolder);
  await applyMissing(tx, migrations.slice(0, header.migrations.length));
  const rows = await load(tx, tablesAfter(header.migrations.length, migrationsFolder), eachTable);
  await setSequences(tx, header.sequences);
  await applyMissing(tx, migrations);
  if (header.twoStepKey) await resealTwoSteps(tx, header.twoStepKey, twoStepKey);
  // Until PostgreSQL has looked at the rows, it plans every query as for empty tables.
  await tx.execute(sql`analyze ${quotedList(tablesAfter(migrations.length, migrationsFolder))}`);
  return rows;
}

async function load(tx: Database, tables: string[], eachTable: Backup["eachTable"]): Promise<number> {
  let count = 0;
  await fixSpelling(tx);
  await withoutChecks(tx, tables, async () => {
    // A migration may have added rows, and the backup has those too.
    await tx.execute(sql`truncate ${quotedList(tables)}`);
    await eachTable(async (table, rows) => {
      if (!tables.includes(table.name)) {
        throw new Failure(`The backup has a table, ${table.name}, that its migrations do not. Nothing was changed.`);
      }
      count += await copyIn(tx, table, rows);
    });
  });
  return count;
}

function explain(error: unknown, file: string): unknown {
  const code = sqlState(error) ?? "";
  // PostgreSQL's own message may quote a value.
  const advice = /^2[23]/.test(code)
    ? `${file} holds rows that do not fit the schema (SQLSTATE ${code})`
    : ADVICE[code];
  return advice ? new Failure(`${advice}. Nothing was changed.`) : error;
}
