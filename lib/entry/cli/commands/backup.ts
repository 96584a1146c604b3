import { existsSync } from "node:fs";
import { stat } from "node:fs/promises";
import path from "node:path";
import { Command } from "commander";
import { countLostTwoSteps, twoStepKey } from "@/lib/accounts/two-step/secrets";
import { Failure } from "@/lib/base/failure";
import { quantity } from "@/lib/model/resources/words";
import { config } from "@/lib/platform/config";
import { backUp, draftOf } from "@/lib/tools/backup/back-up";
import { acquire } from "../cleanup";
import { keptSecret } from "../data-folder";
import { whyUnwritable } from "../file-errors";
import { withDatabase } from "../open-database";
import { migrationsFolder, release } from "../release";

const TAKEN = "it exists. Choose another name, or add --overwrite";

export const backupCommand = new Command("backup")
  .description("copy the whole workspace to a file, also while a server runs")
  .argument("<file>", "the file to write")
  .option("--overwrite", "replace the file if it exists, once the new one is whole")
  .action(backup);

async function backup(file: string, { overwrite = false }: { overwrite?: boolean }): Promise<void> {
  const { databaseUrl, dataFolder, authSecret } = config();
  // A scheduled job in the wrong folder must not go on saving an empty workspace.
  if (!databaseUrl && !existsSync(path.join(dataFolder, "postgres"))) {
    throw new Failure(
      `There is no workspace in ${dataFolder}. Set STAGEDOOR_DATA_DIR or DATABASE_URL as for the server.`,
    );
  }
  const existing = await stat(file).catch(() => undefined);
  if (existing && !existing.isFile()) throw cannotWrite(file, "it is a folder or a device. Name a file");
  if (existing && !overwrite) throw cannotWrite(file, TAKEN);

  const explain = (error: NodeJS.ErrnoException): never => {
    const reason = error.code === "EEXIST" ? TAKEN : whyUnwritable(error);
    throw reason ? cannotWrite(file, reason) : error;
  };
  const draft = await acquire(
    () => draftOf(file, overwrite).catch(explain),
    ({ discard }) => discard(),
  );
  const secret = authSecret ?? (await keptSecret(dataFolder));
  const source = { migrationsFolder: migrationsFolder(), release: release().version };
  const key = secret ? twoStepKey(secret) : null;
  const lost = await withDatabase(config(), async (db) => {
    await backUp(db, { ...source, twoStepKey: key }, (bytes) => draft.save(bytes).catch(explain));
    return countLostTwoSteps(db, key);
  });

  if (lost > 0) {
    console.error(
      `Warning: the two-step sign-in of ${quantity(lost, "person", "people")} was set up under an AUTH_SECRET that ` +
        "this command does not have, and will work only if it is restored under that one. Give it the server's settings.",
    );
  }
  console.log(`Backed up to ${file}: ${quantity((await stat(file)).size, "byte", "bytes")}.`);
}

function cannotWrite(file: string, reason: string): Failure {
  return new Failure(`Cannot write ${file}: ${reason}. No backup was made.`);
}
