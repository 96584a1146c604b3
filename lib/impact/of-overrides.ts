import type { Override } from "@/lib/access/holdings";
import { rolesGiving } from "@/lib/access/policy";
import type { Reader } from "@/lib/rows/load";
import { type Shift, supposedShifts } from "./shifts";

/** What a click has just done, given the overrides that the project itself had before it. */
export function shiftsOfOverriding(
  reader: Reader,
  project: string,
  role: string,
  earlier: readonly Override[],
): Promise<Shift[]> {
  const { policy } = reader.access;
  return supposedShifts(
    reader,
    { roles: rolesGiving(policy, [role]), project },
    {
      before: {
        policy,
        adjust: (holdings) => ({
          ...holdings,
          overrides: [...holdings.overrides.filter((each) => each.project !== project), ...earlier],
        }),
      },
    },
  );
}
