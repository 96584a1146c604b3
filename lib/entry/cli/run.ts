import { exit, isExiting, onStopRequest } from "./cleanup";

interface Manner {
  /** The exit code after Ctrl-C and its like. */
  whenStopped?: () => number;
  /** What to print of a failure. */
  show?: (error: unknown) => unknown;
}

/** Runs the whole work of a process. However that ends, what it acquired is stopped, and a failure is a message. */
export async function runToExit(
  work: () => Promise<unknown>,
  { whenStopped = () => 130, show = messageOf }: Manner = {},
): Promise<never> {
  onStopRequest(() => void exit(whenStopped()));
  try {
    await work();
    return await exit(0);
  } catch (error) {
    if (!isExiting()) console.error(show(error));
    return exit(1);
  }
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
