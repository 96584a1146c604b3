import type { Access } from "@/lib/access/access";
import { withIncluded } from "@/lib/access/policy";

/** Whether a role that the person holds now, anywhere, directly or by inclusion, requires two-step sign-in. */
export function needsTwoStep({ policy, workspaceRoles, assignments }: Access): boolean {
  return withIncluded(policy, [...workspaceRoles, ...assignments.map(({ role }) => role)]).some((role) => role.twoStep);
}
