import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { withLock } from "../../lib/platform/file-lock.js";
import { root } from "../launch.js";
import { npm } from "./run.js";

/** @typedef {Record<string, { version?: string, optional?: boolean }>} Packages */

/** Installing and building take turns: each replaces files that the other reads. */
export const CHECKOUT_LOCK = fileURLToPath(new URL("dist/.lock", root));

/** @type {() => Promise<void>} */
export async function ensureInstalled() {
  if (isInstalled()) return;
  await withLock(CHECKOUT_LOCK, async () => {
    if (isInstalled()) return;
    console.error("Installing dependencies…");
    if (!(await npm(["install", "--no-save"]))) {
      throw new Error("The dependencies could not be installed. Mend what npm reports above, and run this again.");
    }
  });
}

/**
 * npm writes its record of node_modules last, so an install that was cut short does not count.
 * @type {() => boolean}
 */
function isInstalled() {
  const installed = packagesIn("node_modules/.package-lock.json");
  return Object.entries(packagesIn("package-lock.json")).every(
    ([folder, { version, optional }]) =>
      folder === "" || optional || (installed[folder]?.version === version && existsSync(new URL(folder, root))),
  );
}

/** @type {(lockFile: string) => Packages} */
function packagesIn(lockFile) {
  const file = new URL(lockFile, root);
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")).packages : {};
}
