import { NIL } from "uuid";
import type { Access } from "@/lib/access/access";
import { mayEver, mayPossibly } from "@/lib/access/decide";
import { FOR_EVER, heldUntil, idOf, type ProjectPath } from "@/lib/access/holdings";
import { newRow } from "@/lib/access/new-row";
import { includesRole, resourceOf, type Role } from "@/lib/access/policy";
import type { Field } from "@/lib/model/resources/resource";
import { textsOf } from "@/lib/model/resources/value";
import { listOf, quantity } from "@/lib/model/resources/words";
import type { Actor } from "@/lib/rows/actor";
import { loadProjectPaths } from "@/lib/rows/project-tree";

/** The roles that this person could ask for on a project, or with an empty path in the workspace, and has not got for good. */
export function rolesToAskFor({ policy, holdings, clock }: Access, projectPath: ProjectPath): Role[] {
  const there = holdings.assignments.filter(({ project }) => project === null || projectPath.includes(project));
  const isKept = (key: string): boolean =>
    heldUntil(
      there.filter(({ role }) => includesRole(policy, role, key)),
      clock.now,
    ) === FOR_EVER;
  const scope = projectPath.length > 0 ? "project" : "workspace";
  return [...policy.roles.values()].filter((role) => role.requestable && role.scope === scope && !isKept(role.key));
}

/** Whether a project's page offers to ask. Someone who gives the roles there has no use for that. */
export function isAskingOffered(access: Access, projectPath: ProjectPath): boolean {
  const blank = newRow(access, resourceOf(access.policy, "assignments"), NIL, { project: idOf(projectPath) });
  return (
    mayEver(access, resourceOf(access.policy, "_requests"), "create") &&
    rolesToAskFor(access, projectPath).length > 0 &&
    !mayPossibly(
      access,
      "create",
      blank,
      blank.resource.fields.map(({ key }) => key),
    )
  );
}

export async function offerRequestable(
  { db, access }: Actor,
  fields: Field[],
  project: string | null,
): Promise<Field[]> {
  const roles = rolesToAskFor(access, (await loadProjectPaths(db, textsOf(project))).get(project) ?? []);
  const none = project ? "There is no role that you can ask for on this project." : "Choose a project first.";
  const limits = roles.flatMap(({ name, maxDays }) => (maxDays ? `${quantity(maxDays, "day")} for ${name}` : []));
  const fitted: Record<string, Partial<Field>> = {
    role: {
      options: roles.map(({ key, name }) => ({ value: key, label: name })),
      help: roles.length > 0 ? undefined : none,
    },
    until: {
      help: limits.length > 0 ? `Leave empty for the longest allowed: ${listOf(limits)}.` : "Leave empty for no end.",
    },
  };
  return fields.map((field) => ({ ...field, ...fitted[field.key] }));
}
