import type { Access } from "./access";
import type { Assignment, ProjectPath } from "./holdings";
import type { Policy } from "./policy";

/** A person's rank on a project is that of their highest role that applies there. With no project, in the workspace. */
export function rankOn(access: Access, projectPath: ProjectPath = []): number {
  return highestRank(access.policy, [...access.workspaceRoles, ...rolesOn(access.assignments, projectPath)]);
}

export function rolesOn(assignments: readonly Assignment[], projectPath: ProjectPath): string[] {
  return assignments.filter(({ project }) => project === null || projectPath.includes(project)).map(({ role }) => role);
}

export function highestRank(policy: Policy, roles: readonly string[]): number {
  return roles.reduce((highest, key) => Math.max(highest, policy.roles.get(key)?.rank ?? 0), 0);
}
