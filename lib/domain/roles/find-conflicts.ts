import type { PlacedAssignment } from "@/lib/access/constraints";
import { type Policy, type Role, roleOf, rolesGiving } from "@/lib/access/policy";
import { listOf } from "@/lib/model/resources/words";
import type { Actor } from "@/lib/rows/actor";
import { type Conflict, excludedPairs, overLimits } from "./conflict";
import { namesOf } from "./holders";
import { policyAsSeen, wholeRole, withRole } from "./known-roles";
import { assignmentsOfHolders } from "./visible-assignments";
import { roleNamed, visibleRoles } from "./visible-roles";

export type Constraints = Pick<Role, "includes" | "maxHolders" | "maxProjects" | "excludes">;

export interface Conflicts {
  count: number;
  /** The first few. */
  sentences: string[];
}

const SHOWN = 10;

/**
 * The assignments that would break a role's constraints if it had these. It reads only the roles and assignments that
 * this person may see, since a draft could otherwise be used to ask who holds what.
 */
export async function findConflicts(actor: Actor, key: string, constraints: Constraints): Promise<Conflicts> {
  const roles = await visibleRoles(actor);
  const stored = roleNamed(roles, key);
  if (!stored) return { count: 0, sentences: [] };
  const role = wholeRole({ ...stored.row, ...constraints });
  const rows = roles.map(({ row }) => row);
  const policy = withRole(policyAsSeen(actor.access.policy, rows), role);

  const giving = rolesGiving(policy, [role.key]);
  const assignments = await assignmentsOfHolders(actor, giving);
  const { now } = actor.access.clock;
  const conflicts = [
    ...overLimits(role, assignments, now),
    ...excludedPairs(policy, assignments, now, (a, b) => giving.includes(a) || giving.includes(b)),
  ];

  const shown = conflicts.slice(0, SHOWN);
  const names = await namesOf(
    actor,
    shown.flatMap((conflict) => conflict.assignments.slice(0, SHOWN)),
  );
  return { count: conflicts.length, sentences: shown.map((conflict) => sentenceOf(policy, conflict, names)) };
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
  if (kind === "maxHolders") return `${few(who)} are ${what(first)}${where(first)} at the same time.`;
  if (kind === "maxProjects") return `${who(first)} is ${what(first)} ${few((each) => where(each).trim())}.`;
  return `${who(first)} is both ${few((each) => what(each) + where(each))}.`;
}
