import { gt } from "drizzle-orm";
import { invitations } from "@/db/schema";
import type { PlacedAssignment } from "@/lib/access/constraints";
import { rolesAbove } from "@/lib/access/delegation/outranking";
import { groupBy } from "@/lib/base/group-by";
import type { Actor } from "@/lib/rows/actor";
import { isHolderOf, loadHeld } from "@/lib/rows/holdings";
import { loadProjectPaths } from "@/lib/rows/project-tree";

/** The assignments of each person who may outrank the actor somewhere, and those that each invited address is promised. */
export async function loadHigherHolders({ db, access }: Actor): Promise<PlacedAssignment[][]> {
  const { now } = access.clock;
  const above = rolesAbove(access).map(({ key }) => key);
  const [theirs, invited] = await Promise.all([
    loadHeld(db, isHolderOf(above), now),
    db.select().from(invitations).where(gt(invitations.expiresAt, now)),
  ]);
  const projectPaths = await loadProjectPaths(
    db,
    invited.flatMap(({ project }) => project ?? []),
  );
  const promised = invited.flatMap(({ id, email, roles, project, from, until }) =>
    roles
      .filter((role) => access.policy.roles.has(role))
      .map((role) => ({ id, person: email, role, project, from, until, projectPath: projectPaths.get(project) ?? [] })),
  );
  return [...groupBy([...theirs, ...promised], ({ person }) => person).values()];
}
