import { spawn } from "node:child_process";
import { appPath, type Environment, SETTING_NAMES } from "@/lib/platform/config";

export interface Ended {
  code: number | null;
  stdout: string;
  stderr: string;
}

export interface Running {
  pid: number;
  /** Everything that it has printed so far. */
  output: () => string;
  /** Waits for output that matches, and fails with the whole output if the command ends first. */
  printed: (pattern: RegExp) => Promise<string>;
  ended: Promise<Ended>;
  stop: (signal?: NodeJS.Signals) => Promise<Ended>;
}

/** Runs `stagedoor` with these settings and none of the developer's own, which could name a real database. */
export function stagedoorCommand(args: string[], settings: Environment): Running {
  const unset = Object.fromEntries(SETTING_NAMES.map((name) => [name, undefined]));
  const child = spawn(process.execPath, [appPath("bin", "stagedoor.js"), ...args], {
    env: { ...process.env, ...unset, FORCE_COLOR: undefined, ...settings },
    stdio: ["ignore", "pipe", "pipe"],
  });
  const text = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name].setEncoding("utf8").on("data", (chunk: string) => (text[name] += chunk));
  }
  const output = (): string => text.stdout + text.stderr;
  const ended = new Promise<Ended>((resolve) => child.on("close", (code) => resolve({ code, ...text })));

  const printed = (pattern: RegExp): Promise<string> =>
    new Promise((resolve, reject) => {
      const look = (): void => {
        const [match] = pattern.exec(output()) ?? [];
        if (!match) return;
        for (const stream of [child.stdout, child.stderr]) stream.off("data", look);
        resolve(match);
      };
      for (const stream of [child.stdout, child.stderr]) stream.on("data", look);
      look();
      void ended.then(() => reject(new Error(`stagedoor ended without printing ${pattern}:\n${output()}`)));
    });

  const stop = (signal: NodeJS.Signals = "SIGTERM"): Promise<Ended> => {
    child.kill(signal);
    return ended;
  };
  return { pid: Number(child.pid), output, printed, ended, stop };
}

/** Starts the production server, on a free port unless the settings name one. */
export async function startServer(settings: Environment, args: string[] = []): Promise<Running & { url: string }> {
  const running = stagedoorCommand(["start", ...args], { PORT: "0", ...settings });
  return { ...running, url: await running.printed(/(?<=running at )\S+(?=\s)/) };
}
