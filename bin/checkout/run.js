import { spawn } from "node:child_process";
import { ifKilled } from "../../lib/platform/if-killed.js";
import { root } from "../launch.js";

const SIGNALS = /** @type {const} */ (["SIGINT", "SIGTERM", "SIGHUP"]);

/**
 * Runs a program in the checkout, and says whether it succeeded. A signal stops it, and this throws.
 * @param {string} command
 * @param {string[]} args
 * @param {{ env?: Record<string, string>, output?: 1 | 2 }} [options] Output goes to standard error unless told.
 * @returns {Promise<boolean>}
 */
export function run(command, args, { env, output = 2 } = {}) {
  // A group of its own, so that a signal reaches whatever it has started as well.
  const child = spawn(command, args, {
    cwd: root,
    env: { ...process.env, ...env },
    stdio: ["ignore", output, 2],
    detached: true,
  });
  const callOff = ifKilled('kill -INT "-$1"', String(child.pid));
  let interrupted = false;
  const interrupt = () => {
    // Only once: Ctrl-C arrives from npm as well, and a second signal makes a test runner skip its clean-up.
    if (!interrupted && child.pid) process.kill(-child.pid, "SIGINT");
    interrupted = true;
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);

  return new Promise((resolve, reject) => {
    child.on("error", reject);
    child.on("close", (code) => {
      callOff();
      for (const signal of SIGNALS) process.off(signal, interrupt);
      if (interrupted) reject(new Error("Stopped."));
      else resolve(code === 0);
    });
  });
}

/** @type {(args: string[]) => Promise<boolean>} */
export function npm(args) {
  // With NODE_ENV=production, npm would leave out the tools that the build needs.
  return run("npm", [...args, "--include=dev", "--include=optional", "--no-audit", "--no-fund", "--prefer-offline"]);
}
