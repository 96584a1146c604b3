import type { Clock } from "@/lib/model/conditions/evaluate";
import type { Values } from "@/lib/model/resources/value";
import type { Grants } from "./grants";
import {
  hasEnded,
  idOf,
  isCurrent,
  type Assignment,
  type Holdings,
  type InGroup,
  type ProjectPath,
  type Share,
} from "./holdings";
import type { KeyScope } from "./key-scope";
import { ADMINISTRATOR, EVERYONE, type Policy, SIGNED_IN } from "./policy";
import type { Predicate } from "./predicate";
import { SYSTEM_GRANTS, type SystemActor } from "./system-actors";

export type Identity =
  | { kind: "person"; id: string; key?: KeyScope; viewingAs?: { id: string; until: string } }
  | { kind: "visitor" }
  /** The command line, or setup as it applies a template. It has an administrator's rights. */
  | { kind: "operator"; via?: "setup"; isReadOnly?: true }
  | { kind: "system"; name: SystemActor };

/** One person's access at one moment. A decision needs nothing else but the row. */
export interface Access {
  policy: Policy;
  identity: Identity;
  /** The acting person's row, unmasked. Null for anyone else, and for a person who is deactivated. */
  person: Values | null;
  holdings: Holdings;
  clock: Clock;
  /** The assignments and shares that count. */
  assignments: readonly Assignment[];
  shares: readonly Share[];
  /** The groups that count, with a place for each way in which the person is in one. */
  groups: readonly InGroup[];
  /** The keys of the workspace roles that apply. */
  workspaceRoles: readonly string[];
  /** The projects that each assigned project role reaches. */
  reach: ReadonlyMap<string, readonly ProjectPath[]>;
  isAdministrator: boolean;
  /** Set while the person views as another. Every decision then comes from these two. */
  viewing?: Viewing;
  /** Worked out on first use. Nothing in it depends on the clock, so it serves until the holdings next change. */
  memo: { grants: Map<string, Grants>; predicates: Map<string, Map<string, Map<string | undefined, Predicate>>> };
}

export interface Viewing {
  viewer: Access;
  viewed: Access;
}

export type AccessSources = Pick<Access, "policy" | "identity" | "person" | "holdings" | "clock">;

export function prepareAccess(sources: AccessSources): Access {
  const { holdings, clock } = sources;
  return accessFrom(
    sources,
    holdings.assignments.filter((assignment) => isCurrent(assignment, clock.now)),
    holdings.shares.filter((share) => !hasEnded(share, clock.now)),
    holdings.groups.filter((place) => isCurrent(place, clock.now)),
  );
}

/** The access that exactly these assignments, shares and groups would give. */
export function accessFrom(
  sources: AccessSources,
  assignments: readonly Assignment[],
  shares: readonly Share[],
  groups: readonly InGroup[],
): Access {
  const { policy, identity, holdings, clock } = sources;
  const person = sources.person?.active ? sources.person : null;
  const counted = person ? assignments : [];
  const workspaceRoles = [
    ...standingRoles(identity, person),
    ...new Set(counted.filter((each) => each.project === null).map((each) => each.role)),
  ];
  return {
    policy,
    identity,
    person,
    holdings,
    clock,
    assignments: counted,
    shares,
    groups: person ? groups : [],
    workspaceRoles,
    reach: reachOf(counted, holdings.projects),
    isAdministrator: workspaceRoles.includes(ADMINISTRATOR),
    memo: { grants: new Map(), predicates: new Map() },
  };
}

/** The id of the acting person, if a person acts. */
export function personId(access: Access): string | null {
  return access.person ? String(access.person.id) : null;
}

/** The ids of the projects on which some project role of this person applies. */
export function reachedProjects({ reach }: Access): Set<string> {
  return new Set([...reach.values()].flat().map(idOf));
}

/** Administrators are exempt from delegation. So is a system actor, whose grants are fixed in code. */
export function isExempt({ isAdministrator, identity }: Access): boolean {
  return isAdministrator || (identity.kind === "system" && identity.name in SYSTEM_GRANTS);
}

function standingRoles(identity: Identity, person: Values | null): string[] {
  if (identity.kind === "operator") return [ADMINISTRATOR];
  if (identity.kind === "visitor") return [EVERYONE];
  return person ? [EVERYONE, SIGNED_IN] : [];
}

function reachOf(assignments: readonly Assignment[], projects: readonly ProjectPath[]): Map<string, ProjectPath[]> {
  const rolesAt = new Map<string | null, string[]>();
  for (const { project, role } of assignments) rolesAt.set(project, [...(rolesAt.get(project) ?? []), role]);

  const reach = new Map<string, ProjectPath[]>();
  for (const projectPath of projects) {
    for (const role of new Set(projectPath.flatMap((id) => rolesAt.get(id) ?? []))) {
      if (!reach.has(role)) reach.set(role, []);
      reach.get(role)?.push(projectPath);
    }
  }
  return reach;
}
