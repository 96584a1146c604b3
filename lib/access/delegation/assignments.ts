import { isSame } from "@/lib/model/resources/value";
import { type Access, personId, reachedProjects } from "../access";
import {
  covers,
  hasEnded,
  idOf,
  type Assignment,
  type ProjectPath,
  type ProjectSubtree,
  type Share,
  type StoredAssignment,
} from "../holdings";
import { assignmentFieldsRead } from "../own-assignment";
import { ADMINISTRATOR, includesRole, resourceOf, type Role, roleOf, withIncluded } from "../policy";
import { rankOn } from "../rank";
import { roleAllows, roleAllowsAcross, WHOLE } from "../role-grants";
import { firstUnheld, inWords, throughout, undoingOverrides, type Wanted } from "./holds";
import { questionsToCompare } from "./project-fields";
import { turnsInFavour } from "./role-conditions";
import { wantedByShares } from "./shares";

const ASK = "Ask someone else to do it.";

// Each function here gives the reason for a refusal, or nothing if the change may go ahead.

export function whyNotAssign(access: Access, role: Role, projectPath: ProjectPath): string | undefined {
  if (role.key === ADMINISTRATOR && !access.isAdministrator)
    return "Only an administrator can make someone an administrator.";
  return rankOn(access, projectPath) >= role.rank
    ? undefined
    : `${role.name} ranks above your own role here. Ask someone with a higher role.`;
}

/** For changing or ending an assignment that exists. */
export function whyNotUnassign(
  access: Access,
  assignment: Pick<StoredAssignment, "person" | "role" | "project">,
  projectPath: ProjectPath,
): string | undefined {
  const role = roleOf(access.policy, assignment.role);
  if (assignment.project === null && assignment.person !== personId(access) && rankOn(access) <= role.rank) {
    return `Only someone who ranks above ${role.name} can change or end it for another person.`;
  }
  return whyNotAssign(access, role, projectPath);
}

/** What one's own role is worth where it would be held: on these projects, and through these shares. */
export interface Stakes {
  subtree: ProjectSubtree;
  projectPath: ProjectPath;
  shares: readonly Share[];
}

/** One may take a role only if one already holds all that it gives, there, for as long as it would last. */
export function whyNotTake(
  access: Access,
  assignment: Assignment,
  { subtree, projectPath, shares }: Stakes,
): string | undefined {
  const { policy, clock } = access;
  if (hasEnded(assignment, clock.now)) return undefined;
  const role = roleOf(policy, assignment.role);
  const refusal = `You cannot give yourself ${role.name}`;
  const sure = throughout(undoingOverrides(access), assignment);
  const alreadyHeld = sure.assignments.some(
    (each) =>
      each.role === role.key &&
      (each.project === null || projectPath.includes(each.project)) &&
      assignmentFieldsRead(policy, role.key).every((key) => isSame(each.added?.[key], assignment.added?.[key])),
  );
  if (alreadyHeld) return undefined;
  if (rankOn(sure, projectPath) < role.rank) return `${refusal}: you would keep it after your own role here ends.`;

  const wanted = questionsToCompare(policy, subtree.overrides).flatMap((question): Wanted[] => {
    const grants =
      role.scope === "project" ? roleAllowsAcross(policy, role, question, subtree) : roleAllows(policy, role, question);
    return grants.map((grant) => ({ ...question, ...grant }));
  });
  const heldRoles = [
    ...sure.workspaceRoles,
    ...sure.assignments.filter((each) => projectPath.includes(each.project ?? "")).map((each) => each.role),
  ];
  const newShares = shares.filter((share) => !heldRoles.some((key) => includesRole(policy, key, share.role ?? "")));
  const unheld =
    firstUnheld(sure, [...wanted, ...wantedByShares(access, newShares)], "self") ??
    // A deny of `view-private` would not bind what the crew shows, so it counts as it would for someone else.
    firstUnheld(sure, wantedByJoining(sure, projectPath), "others");
  return unheld && `${refusal}: it would let you ${inWords(unheld)}, which widens your own access. ${ASK}`;
}

/** Why giving, changing or ending this assignment, whoever holds it, could lift a limit on the person who does it. */
export function whyNotLift(access: Access, before: Assignment | null, after: Assignment | null): string | undefined {
  const { policy, clock } = access;
  const { lost, gained } = lostAndGained(before, after, clock.now);
  if (lost?.person === personId(access) && withIncluded(policy, [lost.role]).some((role) => role.deny?.length)) {
    return `You cannot end your own ${roleOf(policy, lost.role).name} role, because it also restricts what you may do. ${ASK}`;
  }
  if (lost && isLimitedOnPeopleOf(access, lost.project)) {
    return `Your role here restricts what you may do with this crew, and this would get round that. ${ASK}`;
  }
  const turns = (lost && turnsInFavour(access, lost, "lost")) || (gained && turnsInFavour(access, gained, "gained"));
  return turns
    ? `What you may do depends on who holds this role, so this could widen your own access. ${ASK}`
    : undefined;
}

/** What a change of an assignment takes from its holder, and what it gives. Shortening one gives nothing. */
export function lostAndGained<Held extends Assignment>(
  before: Held | null,
  after: Held | null,
  now: string,
): { lost: Held | null; gained: Held | null } {
  return {
    lost: before && !isWithin(before, after, now) ? before : null,
    gained: after && !isWithin(after, before, now) ? after : null,
  };
}

/** Whether `other` gives the same role to the same person, at every moment of the assignment that is still to come. */
function isWithin(assignment: Assignment, other: Assignment | null, now: string): boolean {
  const { person, role, project } = assignment;
  const isSamePlace = other?.person === person && other.role === role && other.project === project;
  return hasEnded(assignment, now) || (isSamePlace && covers(other, assignment, now));
}

/** A deny on people that a project role brings binds only while they are on that project. */
function isLimitedOnPeopleOf({ policy, holdings }: Access, project: string | null): boolean {
  const shared = new Set(holdings.projects.filter((projectPath) => projectPath.includes(project ?? "")).flat());
  const roles = holdings.assignments.filter((own) => shared.has(own.project ?? "")).map(({ role }) => role);
  return withIncluded(policy, roles).some((role) =>
    role.deny?.some(({ resource }) => policy.resources.get(resource)?.belongs === "crews"),
  );
}

/** Joining a project shows the personal fields that its people keep to their crew. */
function wantedByJoining(access: Access, projectPath: ProjectPath): Wanted[] {
  const people = resourceOf(access.policy, "people");
  const isThere = reachedProjects(access).has(idOf(projectPath));
  if (projectPath.length === 0 || isThere || !people.fields.some((field) => field.personal)) return [];
  return [{ resource: people, action: "view-private", fields: [WHOLE] }];
}
