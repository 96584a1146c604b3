import { type Access, personId } from "../access";
import type { PlacedAssignment } from "../constraints";
import { overlaps } from "../holdings";
import { ADMINISTRATOR, type Policy, type Role, roleOf, withIncluded } from "../policy";
import { rankOn } from "../rank";
import { lostAndGained } from "./assignments";
import { turnsAgainst } from "./role-conditions";

// A deny beats every allow, so whoever can put someone under one can take away what any role gives them.

/** The assignments that each person holds or will hold. */
export type HeldBy = (person: string) => readonly PlacedAssignment[];

const ASK = "Ask someone who ranks at least as high as they do.";

/** Why giving, changing or ending this assignment could take access from a holder who outranks the person who does it. */
export function whyNotLimit(
  access: Access,
  before: PlacedAssignment | null,
  after: PlacedAssignment | null,
  heldBy: HeldBy,
): string | undefined {
  const { policy, clock } = access;
  const { lost, gained } = lostAndGained(before, after, clock.now);
  if (gained && deniesFromBelow(access, policy, gained, heldBy(gained.person)))
    return `${roleOf(policy, gained.role).name} takes access away, and this person ranks above you. ${ASK}`;

  const turns = (assignment: PlacedAssignment | null, event: "gained" | "lost"): boolean => {
    if (!assignment || assignment.person === personId(access)) return false;
    const theirs = heldBy(assignment.person).filter((other) => overlaps(other, assignment, clock.now));
    const higher = theirs.filter((other) => outranks(access, other, other.projectPath));
    return higher.length > 0 && turnsAgainst(policy, { all: theirs, higher }, assignment, event);
  };
  return turns(gained, "gained") || turns(lost, "lost")
    ? `This person ranks above you, and would lose access that depends on which roles they hold. ${ASK}`
    : undefined;
}

/** Whether the denies that an assignment brings under `policy` reach a role of its holder that outranks this person. */
export function deniesFromBelow(
  access: Access,
  policy: Policy,
  assignment: PlacedAssignment,
  theirs: readonly PlacedAssignment[],
): boolean {
  const denies = withIncluded(policy, [assignment.role]).flatMap(({ deny }) => deny ?? []);
  if (denies.length === 0 || assignment.person === personId(access)) return false;
  // A person can be on several projects, so a deny on people hides them on the others too.
  const reachesAll = denies.some(({ resource }) => policy.resources.get(resource)?.belongs === "crews");
  return theirs.some((other) => {
    if (!overlaps(other, assignment, access.clock.now)) return false;
    if (reachesAll || isAtOrBelow(other, assignment)) return outranks(access, other, other.projectPath);
    return isAtOrBelow(assignment, other) && outranks(access, other, assignment.projectPath);
  });
}

/** The roles that may outrank this person somewhere. Nobody else's holder needs a look. */
export function rolesAbove(access: Access): Role[] {
  return [...access.policy.roles.values()].filter(({ key }) => outranks(access, { role: key }, []));
}

function outranks(access: Access, { role }: { role: string }, projectPath: PlacedAssignment["projectPath"]): boolean {
  return role === ADMINISTRATOR || roleOf(access.policy, role).rank > rankOn(access, projectPath);
}

function isAtOrBelow({ projectPath }: PlacedAssignment, { project }: PlacedAssignment): boolean {
  return project === null || projectPath.includes(project);
}
