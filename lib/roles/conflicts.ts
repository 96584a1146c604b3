import { brokenConstraint, brokenExclusion, type PlacedAssignment } from "@/lib/access/constraints";
import { type Policy, type Role, roleOf, rolesGiving } from "@/lib/access/policy";
import { groupBy } from "@/lib/group-by";
import { listOf } from "@/lib/resources/words";
import type { Actor } from "@/lib/rows/actor";
import { assignmentsOfHolders, namesOf } from "./holders";
import { knownPolicy, wholeRole, withRole } from "./known-roles";
import { roleNamed, visibleRoles } from "./visible-roles";

export type Constraints = Pick<Role, "includes" | "maxHolders" | "maxProjects" | "excludes">;

export interface Conflicts {
  count: number;
  /** The first few. */
  sentences: string[];
}

const SHOWN = 10;

type Conflict =
  | { kind: "holders" | "projects"; assignments: PlacedAssignment[] }
  | { kind: "exclusion"; assignments: [PlacedAssignment, PlacedAssignment] };

/**
 * The assignments that would break a role's constraints if it had these. It reads only the roles and assignments that
 * this person may see, since a draft could otherwise be used to ask who holds what.
 */
export async function findConflicts(actor: Actor, key: string, constraints: Constraints): Promise<Conflicts> {
  const roles = await visibleRoles(actor);
  const stored = roleNamed(roles, key);
  if (!stored) return { count: 0, sentences: [] };
  const role = wholeRole({ ...stored.row, ...constraints });
  const vocabulary = [...actor.access.policy.roles.values()].map(({ key, name }) => ({ key, name }));
  const policy = withRole(knownPolicy([], [...vocabulary, ...roles.map(({ row }) => row)]), role);

  const giving = rolesGiving(policy, [role.key]);
  const assignments = await assignmentsOfHolders(actor, giving);
  const { now } = actor.access.clock;
  const direct = assignments.filter((each) => each.role === role.key);
  const conflicts = [
    ...overCount(withRole(policy, { ...role, maxProjects: null }), "holders", direct, now),
    ...overCount(withRole(policy, { ...role, maxHolders: null }), "projects", direct, now),
    ...exclusions(policy, giving, assignments, now),
  ];

  const shown = conflicts.slice(0, SHOWN);
  const names = await namesOf(
    actor,
    shown.flatMap((conflict) => conflict.assignments.slice(0, SHOWN)),
  );
  return { count: conflicts.length, sentences: shown.map((conflict) => sentenceOf(policy, conflict, names)) };
}

function overCount(policy: Policy, kind: "holders" | "projects", direct: PlacedAssignment[], now: string): Conflict[] {
  return [...groupBy(direct, (each) => (kind === "holders" ? each.project : each.person)).values()].flatMap((group) => {
    const { maxHolders, maxProjects } = roleOf(policy, group[0]?.role ?? "");
    if (group.length <= (maxHolders ?? maxProjects ?? Infinity)) return [];
    const over = group.filter((assignment) => {
      const others = group.filter((other) => other !== assignment);
      const [ofPerson, ofRoleThere] = kind === "holders" ? [[], others] : [others, []];
      return brokenConstraint(policy, assignment, { ofPerson, ofRoleThere }, now);
    });
    return over.length > 0 ? [{ kind, assignments: over }] : [];
  });
}

function exclusions(policy: Policy, giving: string[], assignments: PlacedAssignment[], now: string): Conflict[] {
  return [...groupBy(assignments, ({ person }) => person).values()].flatMap((held) =>
    held.flatMap((first, index) =>
      held
        .slice(index + 1)
        .filter((second) => giving.includes(first.role) || giving.includes(second.role))
        .filter((second) => brokenExclusion(policy, first, [second], now))
        .map((second): Conflict => ({ kind: "exclusion", assignments: [first, second] })),
    ),
  );
}

function sentenceOf(policy: Policy, { kind, assignments }: Conflict, names: Record<string, string>): string {
  const who = ({ person }: PlacedAssignment): string => names[person] ?? "Someone";
  const where = ({ project }: PlacedAssignment): string =>
    project === null ? "" : ` on ${names[project] ?? "another project"}`;
  const what = (each: PlacedAssignment): string => roleOf(policy, each.role).name;
  const few = (say: (each: PlacedAssignment) => string): string => {
    const more = assignments.length - SHOWN;
    return listOf([...assignments.slice(0, SHOWN).map(say).sort(), ...(more > 0 ? [`${more} more`] : [])]);
  };
  const [first] = assignments;
  if (!first) return "";
  if (kind === "holders") return `${few(who)} are ${what(first)}${where(first)} at the same time.`;
  if (kind === "projects") return `${who(first)} is ${what(first)} ${few((each) => where(each).trim())}.`;
  return `${who(first)} is both ${few((each) => what(each) + where(each))}.`;
}
