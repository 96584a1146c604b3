import { setTimeout as sleep } from "node:timers/promises";

type Step = () => Promise<unknown>;

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const steps: Step[] = [];
let acquiring: Promise<unknown> = Promise.resolve();
let exiting: Promise<never> | undefined;

/** Starts something that must be stopped before the process ends, even if a signal arrives while it is starting. */
export function acquire<Thing>(start: () => Promise<Thing>, stop: (thing: Thing) => Promise<unknown>): Promise<Thing> {
  if (exiting) return exiting;
  const started = start().then((thing) => {
    steps.push(() => stop(thing));
    return thing;
  });
  acquiring = Promise.allSettled([acquiring, started]);
  return started;
}

/** Gives a function that stops, last first, whatever has been acquired from now on. */
export function releaseFromHere(): () => Promise<void> {
  const kept = steps.length;
  return async () => {
    while (steps.length > kept && !exiting) await steps.pop()?.();
  };
}

/** Stops what was acquired, last first, and ends the process. */
export function exit(code: number): Promise<never> {
  return (exiting ??= (async () => {
    await acquiring;
    for (const step of steps.reverse()) {
      await step().catch((error: Error) => console.error(`Could not stop cleanly: ${error.message}`));
    }
    // Output to a pipe may still be on its way.
    await drained(process.stdout);
    // A log that nobody reads must not keep a server alive.
    await Promise.race([drained(process.stderr), sleep(2000)]);
    return process.exit(code);
  })());
}

function drained(stream: NodeJS.WriteStream): Promise<unknown> {
  return new Promise((resolve) => stream.write("", resolve));
}

export function isExiting(): boolean {
  return exiting !== undefined;
}

/** Calls `stop` on Ctrl-C and its like. */
export function onStopRequest(stop: () => void): void {
  for (const signal of SIGNALS) process.on(signal, stop);
  // A reader that has gone, as with `| head`, must not end the process before it has cleaned up.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

  // npx passes a signal only to the shell that it put between itself and this process.
  if (process.env.npm_command !== "exec") return;
  const parent = process.ppid;
  setInterval(() => process.ppid !== parent && process.kill(process.pid, "SIGTERM"), 250).unref();
}
