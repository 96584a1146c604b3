import { type Access, personId } from "../access";
import { type Assignment, covers, hasEnded, idOf, type Lineage, type Share, type Terrain } from "../holdings";
import { ADMINISTRATOR, includesRole, resourceOf, type Role, roleOf, withIncluded } from "../policy";
import { rankOn } from "../rank";
import { everyQuestion, roleAllows, roleAllowsAcross, WHOLE } from "../role-grants";
import { firstUnheld, inWords, throughout, undoingOverrides, type Wanted } from "./holds";
import { readsActor } from "./implies";
import { wantedByShares } from "./shares";

// Each function here gives the reason for a refusal, or nothing if the change may go ahead.

export function whyNotAssign(access: Access, role: Role, lineage: Lineage): string | undefined {
  if (role.key === ADMINISTRATOR && !access.isAdministrator) return "Only an administrator can make another.";
  return rankOn(access, lineage) >= role.rank ? undefined : `${role.name} ranks above your own role here.`;
}

/** For changing or ending an assignment that exists. */
export function whyNotUnassign(access: Access, assignment: Assignment, lineage: Lineage): string | undefined {
  const role = roleOf(access.policy, assignment.role);
  if (assignment.project === null && assignment.person !== personId(access) && rankOn(access) <= role.rank) {
    return `Only someone who ranks above ${role.name} can change or end it for another person.`;
  }
  return whyNotAssign(access, role, lineage);
}

/** What one's own role is worth where it would be held: on these projects, and through these shares. */
export interface Stakes {
  terrain: Terrain;
  lineage: Lineage;
  shares: readonly Share[];
}

/** One may take a role only if one already holds all that it gives, there, for as long as it would last. */
export function whyNotTake(
  access: Access,
  assignment: Assignment,
  { terrain, lineage, shares }: Stakes,
): string | undefined {
  const { policy, clock } = access;
  if (hasEnded(assignment, clock.now)) return undefined;
  const role = roleOf(policy, assignment.role);
  const refusal = `You cannot give yourself ${role.name}`;
  const sure = throughout(undoingOverrides(access), assignment);
  const alreadyHeld = sure.assignments.some(
    (each) => each.role === role.key && (each.project === null || lineage.includes(each.project)),
  );
  if (alreadyHeld) return undefined;
  if (rankOn(sure, lineage) < role.rank) return `${refusal}: it would outlast your own role here.`;
  if (rolesDecideAccess(access)) return `${refusal}: what you may do depends on which roles you hold.`;

  const wanted = everyQuestion(policy).flatMap((question): Wanted[] => {
    const grants =
      role.scope === "project" ? roleAllowsAcross(policy, role, question, terrain) : roleAllows(policy, role, question);
    return grants.map((grant) => ({ ...question, ...grant }));
  });
  const heldRoles = [
    ...sure.workspaceRoles,
    ...sure.assignments.filter((each) => lineage.includes(each.project ?? "")).map((each) => each.role),
  ];
  const newShares = shares.filter((share) => !heldRoles.some((key) => includesRole(policy, key, share.role ?? "")));
  const unheld = firstUnheld(
    sure,
    [...wanted, ...wantedByShares(policy, newShares), ...wantedByJoining(sure, lineage)],
    "self",
  );
  return (
    unheld &&
    `${refusal}: it would let you ${inWords(unheld)}, which widens your own access. Ask someone else to do it.`
  );
}

/** Leaving a role widens one's access if the role denies something. */
export function whyNotLeave(access: Access, before: Assignment, after: Assignment | null): string | undefined {
  const isSamePlace = after?.person === before.person && after.role === before.role && after.project === before.project;
  if (hasEnded(before, access.clock.now) || (isSamePlace && covers(after, before, access.clock.now))) return undefined;
  const { name } = roleOf(access.policy, before.role);
  const denies = withIncluded(access.policy, [before.role]).some((role) => role.deny?.length);
  if (!denies && !rolesDecideAccess(access)) return undefined;
  return `You cannot end your own ${name} role: that could lift a limit on you. Ask someone else to do it.`;
}

/** Joining a project shows the personal fields that its people keep to their crew. */
function wantedByJoining(access: Access, lineage: Lineage): Wanted[] {
  const people = resourceOf(access.policy, "people");
  const isThere = [...access.reach.values()].flat().some((reached) => idOf(reached) === idOf(lineage));
  if (lineage.length === 0 || isThere || !people.fields.some((field) => field.personal)) return [];
  return [{ resource: people, action: "view-private", fields: [WHOLE] }];
}

/** Whether any condition that this person is subject to reads the list of their own roles. */
function rolesDecideAccess({ policy, workspaceRoles, holdings }: Access): boolean {
  return withIncluded(policy, [...workspaceRoles, ...holdings.assignments.map((each) => each.role)])
    .flatMap((role) => [...(role.allow ?? []), ...(role.deny ?? [])])
    .flatMap((entry) => [entry.when, entry.check])
    .some((condition) => readsActor(condition, 'roles"') || readsActor(condition, 'projectRoles"'));
}
