import { exit, onStopRequest } from "@/lib/cli/cleanup";
import { Failure } from "@/lib/failure";

/** Runs a script as a command does: whatever it acquired is stopped, and a failure is a message. */
export async function script(work: () => Promise<void>): Promise<never> {
  onStopRequest(() => void exit(130));
  try {
    await work();
    return await exit(0);
  } catch (error) {
    console.error(error instanceof Failure ? error.message : error);
    return exit(1);
  }
}
