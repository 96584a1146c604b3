import { Failure } from "@/lib/base/failure";
import { runToExit } from "@/lib/entry/cli/run";

/** As a command, but a check that fails is shown with its stack and its difference. */
export function script(work: () => Promise<void>): Promise<never> {
  return runToExit(work, { show: (error) => (error instanceof Failure ? error.message : error) });
}
