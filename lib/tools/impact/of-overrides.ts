import type { Holdings, Override } from "@/lib/access/holdings";
import { rolesGiving } from "@/lib/access/policy";
import type { Reader } from "@/lib/rows/load";
import type { Shifts } from "./shift";
import { shiftsOf } from "./shifts";

/** What a click has just done, given the overrides that the project itself had before it. */
export function shiftsOfOverriding(
  reader: Reader,
  project: string,
  role: string,
  earlier: readonly Override[],
): Promise<Shifts> {
  const adjust = (holdings: Holdings): Holdings => ({
    ...holdings,
    overrides: [...holdings.overrides.filter((each) => each.project !== project), ...earlier],
  });
  const concerned = { roles: rolesGiving(reader.access.policy, [role]), project };
  return shiftsOf({ before: { ...reader, adjust }, after: reader, concerned });
}
