// Plain JavaScript with no dependencies, because it also guards the first install.
import { randomUUID } from "node:crypto";
import { mkdir, readdir, rm, stat, utimes, writeFile } from "node:fs/promises";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const HEARTBEAT_MS = 2000;
/** A process id can be reused, so a claim that nobody has touched for this long is dead too. */
const ABANDONED_MS = 30_000;

/**
 * Runs work in one process at a time. Each contender leaves a claim in `folder` and goes ahead only if it then sees no
 * other live one. A dead process's claim is ignored, so a crash needs no repair.
 * @template Result
 * @param {string} folder
 * @param {() => Promise<Result>} work
 * @returns {Promise<Result>}
 */
export async function withLock(folder, work) {
  const claim = path.join(folder, `${process.pid}-${randomUUID()}`);
  await mkdir(folder, { recursive: true });
  while (!(await tryClaim(claim))) await sleep(50 + Math.random() * 150);

  const heartbeat = setInterval(() => void utimes(claim, new Date(), new Date()).catch(() => {}), HEARTBEAT_MS);
  try {
    return await work();
  } finally {
    clearInterval(heartbeat);
    await rm(claim, { force: true });
  }
}

/** @type {(claim: string) => Promise<boolean>} */
async function tryClaim(claim) {
  const folder = path.dirname(claim);
  await writeFile(claim, "");
  for (const name of await readdir(folder)) {
    const other = path.join(folder, name);
    if (other === claim) continue;
    if (await isLive(other)) {
      await rm(claim, { force: true });
      return false;
    }
    await rm(other, { force: true });
  }
  return true;
}

/** @type {(claim: string) => Promise<boolean>} */
async function isLive(claim) {
  try {
    if (Date.now() - (await stat(claim)).mtimeMs > ABANDONED_MS) return false;
    return process.kill(Number.parseInt(path.basename(claim), 10), 0);
  } catch (error) {
    return /** @type {NodeJS.ErrnoException} */ (error).code === "EPERM";
  }
}
