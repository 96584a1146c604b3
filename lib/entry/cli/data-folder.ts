import { randomBytes } from "node:crypto";
import { mkdir, readFile, rename, writeFile } from "node:fs/promises";
import path from "node:path";
import { Failure } from "@/lib/base/failure";
import { withLock } from "@/lib/platform/file-lock";

const SECRET_FILE = "auth-secret";
const NOT_WRITABLE = ["EACCES", "EPERM", "EROFS", "EEXIST", "ENOTDIR"];

/** Runs work on the data folder, which it creates, while no other Stagedoor process does. */
export async function inDataFolder<Result>(folder: string, work: () => Promise<Result>): Promise<Result> {
  try {
    await mkdir(folder, { recursive: true, mode: 0o700 });
    return await withLock(path.join(folder, "lock"), work);
  } catch (error) {
    const { code = "" } = error as NodeJS.ErrnoException;
    if (!NOT_WRITABLE.includes(code)) throw error;
    throw new Failure(`Cannot write to ${folder} (${code}). Set STAGEDOOR_DATA_DIR to a folder that this user owns.`);
  }
}

/** Made on the first start and kept, so that sessions survive a restart. */
export function generatedSecret(folder: string): Promise<string> {
  const file = path.join(folder, SECRET_FILE);
  return inDataFolder(folder, async () => {
    const kept = await keptSecret(folder);
    if (kept) return kept;
    const secret = randomBytes(32).toString("base64url");
    await writeFile(`${file}.new`, secret, { mode: 0o600 });
    await rename(`${file}.new`, file);
    return secret;
  });
}

export function keptSecret(folder: string): Promise<string | undefined> {
  return readFile(path.join(folder, SECRET_FILE), "utf8").catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "ENOENT") throw error;
    return undefined;
  });
}
