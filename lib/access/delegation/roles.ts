import { compile } from "@/lib/model/conditions/check";
import type { Entry } from "@/lib/model/resources/definitions";
import { isSame } from "@/lib/model/resources/value";
import type { Access } from "../access";
import type { PlacedAssignment } from "../constraints";
import type { Override, Share } from "../holdings";
import {
  ADMINISTRATOR,
  BUILT_IN_ROLES,
  EVERYONE,
  type Policy,
  type Role,
  rolesGiving,
  SIGNED_IN,
  withIncluded,
} from "../policy";
import { rankOn } from "../rank";
import { type Grant, type Question, roleAllows, roleDenies, unitsNamed } from "../role-grants";
import { firstUnheld, firstUnreadable, gained, inWords, throughout, type Wanted } from "./holds";
import { deniesFromBelow } from "./outranking";
import { questionsToCompare, toCompare } from "./project-fields";
import { periodsHolding, wantedByShares } from "./shares";

/** The policy as it would be, and the overrides and shares that name a role. */
export interface RoleChange {
  next: Policy;
  overrides: readonly Override[];
  shares: readonly Share[];
}

/** What nobody may do to a built-in role, administrators included. */
export function whyNotOnBuiltIn({ key, name }: Pick<Role, "key" | "name">, action: string): string | undefined {
  if (key === ADMINISTRATOR) return `${name} allows everything, and cannot be changed.`;
  return action === "delete" && BUILT_IN_ROLES.includes(key)
    ? `${name} is built in, and cannot be deleted.`
    : undefined;
}

export function whyNotTouchRole(access: Access, role: Pick<Role, "key" | "name" | "rank">): string | undefined {
  if (BUILT_IN_ROLES.includes(role.key)) return `Only administrators can change ${role.name}.`;
  return rankOn(access) > role.rank
    ? undefined
    : `You can manage only roles that rank below your own, which is ${rankOn(access)}.`;
}

/** The reason why this person may not create, change or delete the role with this key, if there is one. */
export function whyNotChangeRole(access: Access, key: string, change: RoleChange): string | undefined {
  const [before, after] = [access.policy.roles.get(key), change.next.roles.get(key)];
  const outranked = [before, after].map((role) => role && whyNotTouchRole(access, role)).find(Boolean);
  if (outranked) return outranked;

  const unreadable = after && newConditions(access, before, after).find(Boolean);
  if (unreadable) return `You cannot always ${inWords(unreadable)}, so you cannot use that in a condition.`;

  const lifted = liftedDenies(access.policy, key, change.next);
  const wanted = [
    ...lifted,
    ...wantedByEntries(access.policy, key, change.next),
    ...wantedByInclusion(access, key, change),
  ];
  const unheld = firstUnheld(access, wanted, "others");
  if (unheld)
    return `You cannot ${inWords(unheld)} everywhere yourself, so you cannot let a role do it. Ask an administrator.`;

  const periods = periodsHolding(access, key);
  if (periods.length > 0 && lifted.length > 0)
    return "You hold this role yourself, or will, so you cannot lift its limits. Ask an administrator.";
  const outlasts = periods
    .map((period) => throughout(access, period))
    .some(
      (sure) =>
        firstUnheld(sure, wanted, "self") ??
        ((after?.rank ?? 0) > (before?.rank ?? 0) && rankOn(sure) < (after?.rank ?? 0)),
    );
  return outlasts
    ? "You hold this role yourself, so you would keep this after your other access ends. Ask an administrator."
    : undefined;
}

/** Why a deny that the role gains, itself or by inclusion, may not reach these holders. Each is one person's assignments. */
export function whyNotDeny(
  access: Access,
  key: string,
  next: Policy,
  holders: readonly (readonly PlacedAssignment[])[],
): string | undefined {
  if (!addsDenies(access.policy, key, next)) return undefined;
  const giving = rolesGiving(next, [key]);
  const isOutranked = holders.some((theirs) => {
    const { person = "" } = theirs[0] ?? {};
    const standing = { id: "", person, role: SIGNED_IN, project: null, projectPath: [], from: null, until: null };
    return [standing, { ...standing, role: EVERYONE }, ...theirs].some(
      (assignment) => giving.includes(assignment.role) && deniesFromBelow(access, next, assignment, theirs),
    );
  });
  return isOutranked
    ? "Someone who ranks above you holds this role, or will, so you cannot add a deny to it. Ask an administrator."
    : undefined;
}

export function addsDenies(policy: Policy, key: string, next: Policy): boolean {
  return liftedDenies(next, key, policy).length > 0;
}

function liftedDenies(policy: Policy, key: string, next: Policy): Wanted[] {
  return questionsToCompare(policy).flatMap((question) =>
    gained(question, roleDenies(next, [key], question), roleDenies(policy, [key], question)),
  );
}

/** What the role newly allows. Whoever creates a project gains all that the creator's role allows. */
function wantedByEntries(policy: Policy, key: string, next: Policy): Wanted[] {
  const [before, after] = [policy.roles.get(key), next.roles.get(key)];
  const becomesCreator = after?.creator && !before?.creator;
  return questionsToCompare(policy).flatMap((question) => [
    ...gained(
      question,
      before && !becomesCreator ? roleAllows(policy, before, question) : [],
      after ? roleAllows(next, after, question) : [],
    ),
    // An entry of its own reaches the projects on which an included role was overridden.
    ...(before && after ? gained(question, ownAllows(policy, before, question), ownAllows(next, after, question)) : []),
  ]);
}

function ownAllows(policy: Policy, role: Role, question: Question): Grant[] {
  return roleAllows(policy, { ...role, includes: null }, question);
}

/** A newly included role brings what was shared with it, and answers by its own overrides. */
function wantedByInclusion(access: Access, key: string, { next, overrides, shares }: RoleChange): Wanted[] {
  const { policy } = access;
  const direct = policy.roles.get(key)?.includes ?? [];
  const added = withIncluded(next, next.roles.get(key)?.includes?.filter((each) => !direct.includes(each)) ?? []);
  const isAdded = ({ role }: { role: string | null }): boolean => added.some((each) => each.key === role);
  const wasOverridden = overrides.some(
    ({ role, effect }) => effect === "remove" && withIncluded(policy, direct).some((each) => each.key === role),
  );
  return [
    ...wantedByShares(access, shares.filter(isAdded)),
    ...overrides.filter(isAdded).flatMap(({ resource: resourceKey, action, field, effect }): Wanted[] => {
      const base = policy.resources.get(resourceKey);
      if (!base || effect === "remove") return [];
      const resource = toCompare(policy, base, overrides);
      return [
        { resource, action, fields: unitsNamed({ resource, action }, { fields: field === null ? null : [field] }) },
      ];
    }),
    ...(wasOverridden ? questionsToCompare(policy) : []).flatMap((question) =>
      added.flatMap((role) => gained(question, [], ownAllows(next, role, question))),
    ),
  ];
}

function newConditions(access: Access, before: Role | undefined, after: Role): (Wanted | undefined)[] {
  const { resources } = access.policy;
  const entries = (role: Role | undefined): Entry[] => [...(role?.allow ?? []), ...(role?.deny ?? [])];
  return entries(after)
    .filter((entry) => !entries(before).some((old) => isSame(old, entry)))
    .flatMap((entry) => {
      const resource = resources.get(entry.resource);
      if (!resource) return [];
      return [entry.when, entry.check].map((each) =>
        firstUnreadable(access, resource, compile(each, { resource, resources })),
      );
    });
}
