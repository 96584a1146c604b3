import type { Access } from "./access";
import type { Assignment, Lineage } from "./holdings";
import type { Policy } from "./policy";

/** A person's rank on a project is that of their highest role that applies there. With no project, in the workspace. */
export function rankOn(access: Access, lineage: Lineage = []): number {
  return highestRank(access.policy, [...access.workspaceRoles, ...rolesOn(access.assignments, lineage)]);
}

export function rolesOn(assignments: readonly Assignment[], lineage: Lineage): string[] {
  return assignments.filter(({ project }) => project === null || lineage.includes(project)).map(({ role }) => role);
}

export function highestRank(policy: Policy, roles: readonly string[]): number {
  return roles.reduce((highest, key) => Math.max(highest, policy.roles.get(key)?.rank ?? 0), 0);
}
