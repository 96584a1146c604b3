import { type ChildProcess, execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { promisify } from "node:util";
import { acquire } from "@/lib/entry/cli/cleanup";
import { appPath } from "@/lib/platform/config";
import type { Call } from "./http";

export interface Baseline {
  call: Call;
  pid: number;
}

const NEXT = appPath("node_modules", "next", "dist", "bin", "next");

let built: Promise<unknown> | undefined;

/** Builds the one-route app, and serves it with `next start`. */
export async function startBaseline(databaseUrl: string, person: string): Promise<Baseline> {
  const options = {
    cwd: appPath("bench", "baseline"),
    env: { ...process.env, NODE_ENV: "production", DATABASE_URL: databaseUrl, BASELINE_PERSON: person } as const,
  };
  await (built ??= promisify(execFile)(process.execPath, [NEXT, "build"], options));
  const args = [NEXT, "start", "--hostname=127.0.0.1", "--port=0"];
  const child = await acquire(
    async () => spawn(process.execPath, args, { ...options, stdio: ["ignore", "pipe", "inherit"] }),
    stop,
  );
  for await (const line of createInterface(child.stdout)) {
    const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(line) ?? [];
    if (url && child.pid) return { call: { url: `${url}/lines` }, pid: child.pid };
  }
  throw new Error("The baseline did not start.");
}

async function stop(child: ChildProcess): Promise<void> {
  if (child.kill("SIGKILL")) await once(child, "exit");
}
