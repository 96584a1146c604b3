import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";

export function postmasterIn(dataFolder) {
  return Number.parseInt(readFileSync(`${dataFolder}/postgres/postmaster.pid`, "utf8"));
}

/** Signals a process and then its children, each of which PostgreSQL puts in a process group of its own. */
export function signalFamily(parent, signal) {
  // Stopped first, so that it starts no more.
  process.kill(parent, "SIGSTOP");
  const children = execFileSync("ps", ["-A", "-o", "pid=,ppid="], { encoding: "utf8" })
    .split("\n")
    .map((line) => line.trim().split(/\s+/).map(Number))
    .flatMap(([pid, ppid]) => (ppid === parent ? [pid] : []));
  for (const pid of [...children, parent]) {
    try {
      process.kill(pid, signal);
    } catch (error) {
      if (error.code !== "ESRCH") throw error;
    }
  }
}
