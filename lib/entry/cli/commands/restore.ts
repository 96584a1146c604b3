import { Command } from "commander";
import { readMigrations } from "@/db/migrate";
import { twoStepKey } from "@/lib/accounts/two-step/secrets";
import { quantity } from "@/lib/model/resources/words";
import { config } from "@/lib/platform/config";
import { checkBackup } from "@/lib/tools/backup/read-backup";
import { restore } from "@/lib/tools/backup/restore";
import { generatedSecret } from "../data-folder";
import { withDatabase } from "../open-database";
import { checkRereadable } from "../read-input";
import { migrationsFolder } from "../release";

export const restoreCommand = new Command("restore")
  .description("fill an empty database from a backup, whole or not at all")
  .argument("<file>", "a file that `stagedoor backup` wrote")
  .action(restoreFrom);

async function restoreFrom(file: string): Promise<void> {
  const { authSecret, dataFolder } = config();
  // Read twice, so that a bad file is refused for what it is before any database is started.
  await checkRereadable(file);
  const { takenAt, release } = await checkBackup(file, readMigrations(migrationsFolder()));
  console.error(`Restoring the backup of ${takenAt}, from Stagedoor ${release}…`);

  const rows = await withDatabase(config(), async (db) => {
    const key = twoStepKey(authSecret ?? (await generatedSecret(dataFolder)));
    return restore(db, file, { migrationsFolder: migrationsFolder(), twoStepKey: key });
  });
  console.log(`Restored ${quantity(rows, "row", "rows")}. Everyone signs in anew.`);
}
