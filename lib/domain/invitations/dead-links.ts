import { invitationLinks } from "@/db/schema";
import { mayPossibly } from "@/lib/access/decide";
import { whyNotAssign } from "@/lib/access/delegation/assignments";
import type { ProjectPath } from "@/lib/access/holdings";
import { resourceOf, roleOf } from "@/lib/access/policy";
import type { StoredRow } from "@/lib/access/stored-row";
import { textsOf } from "@/lib/model/resources/resource";
import { actAs, type Actor } from "@/lib/rows/actor";
import { isOneOf } from "@/lib/rows/condition-sql";
import { blankRow } from "@/lib/rows/form";

/**
 * By invitation, why it cannot be accepted: it has no link, or its sender has left or lost the right to give its roles.
 * Accepting checks more, such as role constraints, but takes locks that a list must not wait for.
 */
export async function findDeadLinks(
  { db }: Actor,
  rows: readonly StoredRow[],
  projectPaths: ReadonlyMap<string | null, ProjectPath>,
): Promise<Map<string, string>> {
  const dead = new Map(rows.map(({ id }) => [id, "It has no link that works."]));
  const links = await db.select().from(invitationLinks).where(isOneOf(invitationLinks.invitation, dead.keys()));
  for (const id of new Set(links.map(({ madeBy }) => madeBy))) {
    const sender = await actAs(db, { kind: "person", id });
    for (const row of rows.filter((row) => links.some((link) => link.madeBy === id && link.invitation === row.id))) {
      if (await couldGive(sender, row, projectPaths.get(row.places[0] ?? null) ?? [])) dead.delete(row.id);
      else dead.set(row.id, "Whoever sent it has left, or may no longer give its roles.");
    }
  }
  return dead;
}

async function couldGive(sender: Actor, { values, places }: StoredRow, projectPath: ProjectPath): Promise<boolean> {
  const { access } = sender;
  if (!access.person) return false;
  const assignments = resourceOf(access.policy, "assignments");
  const open = assignments.fields.map(({ key }) => key).filter((key) => key !== "project");
  return (
    mayPossibly(access, "create", await blankRow(sender, assignments, places[0] ?? null), open) &&
    textsOf(values.roles).every(
      (key) => access.policy.roles.has(key) && !whyNotAssign(access, roleOf(access.policy, key), projectPath),
    )
  );
}
