import { brokenExclusion, type PlacedAssignment } from "@/lib/access/constraints";
import { isCurrent } from "@/lib/access/holdings";
import type { Policy, Role } from "@/lib/access/policy";
import { groupBy } from "@/lib/base/group-by";

/** Assignments that cannot all stand, and the constraint that they break. */
export interface Conflict {
  kind: "maxHolders" | "maxProjects" | "excludes";
  assignments: PlacedAssignment[];
}

/** One conflict for each place with too many holders of the role, and each person with it on too many projects. */
export function overLimits(role: Role, assignments: readonly PlacedAssignment[], now: string): Conflict[] {
  const direct = assignments.filter((each) => each.role === role.key);
  return (["maxHolders", "maxProjects"] as const).flatMap((kind) => {
    const limit = role[kind];
    if (limit === null) return [];
    return [...groupBy(direct, (each) => (kind === "maxHolders" ? each.project : each.person)).values()]
      .map((group): Conflict => ({ kind, assignments: firstCrowd(group, limit, now) }))
      .filter((conflict) => conflict.assignments.length > 0);
  });
}

/** One conflict for each two assignments of a person that exclude each other, among the pairs of roles asked about. */
export function excludedPairs(
  policy: Policy,
  assignments: readonly PlacedAssignment[],
  now: string,
  isAsked: (a: string, b: string) => boolean,
): Conflict[] {
  return [...groupBy(assignments, ({ person }) => person).values()].flatMap((held) =>
    held.flatMap((first, index) =>
      held
        .slice(index + 1)
        .filter((second) => isAsked(first.role, second.role) && brokenExclusion(policy, first, [second], now))
        .map((second): Conflict => ({ kind: "excludes", assignments: [first, second] })),
    ),
  );
}

/** Those that hold at the first moment when too many do. A count only rises when an assignment starts. */
function firstCrowd(group: readonly PlacedAssignment[], limit: number, now: string): PlacedAssignment[] {
  if (group.length <= limit) return [];
  for (const moment of new Set(group.map(({ from }) => (from !== null && from > now ? from : now)).sort())) {
    const current = group.filter((each) => isCurrent(each, moment));
    if (current.length > limit) return current;
  }
  return [];
}
