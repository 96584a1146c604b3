// Plain JavaScript with no dependencies, because it also guards the first install.
import { spawn } from "node:child_process";

/**
 * Leaves a shell script to run if this process dies, which no handler of its own can do for `kill -9`. The shell waits
 * on a pipe that closes with this process.
 * @param {string} script
 * @param {string} argument The script's `$1`.
 * @returns {() => void} Calls it off.
 */
export function ifKilled(script, argument) {
  const shell = spawn("/bin/sh", ["-c", `read -r _; ${script}`, "sh", argument], {
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
  });
  return () => void shell.kill();
}
