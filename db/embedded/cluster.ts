import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { chown, mkdir, readdir, readFile, rename, rm, stat, writeFile } from "node:fs/promises";
import path from "node:path";
import { programs, runProgram } from "./programs";

/** The embedded database's files. */
export interface Cluster {
  folder: string;
  log: string;
  password: string;
}

export const SUPERUSER = "stagedoor";
const PASSWORD_FILE = "stagedoor.password";

/** Finds the cluster in a data folder, or creates it. */
export async function openCluster(dataFolder: string): Promise<Cluster> {
  const folder = path.join(dataFolder, "postgres");
  if (!existsSync(folder)) await createCluster(folder);
  const password = await readFile(path.join(folder, PASSWORD_FILE), "utf8");
  return { folder, log: path.join(dataFolder, "postgres.log"), password };
}

/** Root's way of running PostgreSQL can differ from one start to the next, and with it the files' owner. */
export async function claimFiles(folder: string): Promise<void> {
  const { owner } = await programs();
  if (owner === undefined || (await stat(folder)).uid === owner) return;
  for (const name of await readdir(folder, { recursive: true })) await chown(path.join(folder, name), owner, owner);
  await chown(folder, owner, owner);
}

/** Made aside and renamed, so that a start that is cut short leaves no half-made cluster. */
async function createCluster(folder: string): Promise<void> {
  const workshop = `${folder}.new`;
  const [draft, passwordFile] = [path.join(workshop, `${process.pid}`), path.join(workshop, PASSWORD_FILE)];
  await rm(workshop, { recursive: true, force: true, maxRetries: 10 });
  await mkdir(workshop, { recursive: true, mode: 0o700 });
  await writeFile(passwordFile, randomBytes(24).toString("hex"), { mode: 0o600 });
  await claimFiles(workshop);
  await runProgram("initdb", [
    `--pgdata=${draft}`,
    `--username=${SUPERUSER}`,
    `--pwfile=${passwordFile}`,
    "--auth=scram-sha-256",
    "--encoding=UTF8",
    "--locale=C",
  ]);
  await rename(passwordFile, path.join(draft, PASSWORD_FILE));
  await rename(draft, folder);
  await rm(workshop, { recursive: true });
}
