import { and, eq, isNull } from "drizzle-orm";
import { assignments, ssoAssignments } from "@/db/schema";
import { hasEnded, isCurrent } from "@/lib/access/holdings";
import type { Actor } from "@/lib/rows/actor";
import { writeOne } from "@/lib/rows/write/write";

/**
 * Gives the roles that these groups bring, and takes back those that it gave before and they no longer bring. Role
 * constraints and the last administrator bind it as they bind anyone: such a change is logged and left out.
 */
export async function followGroups(actor: Actor, person: string, groups: readonly string[] | null): Promise<void> {
  const { db, access } = actor;
  if (!groups) {
    console.error(
      `Single sign-on left the roles of the person ${person} as they were: the provider left their groups out. Have it send only the groups that matter here.`,
    );
    return;
  }
  const { now } = access.clock;
  const mapped = (access.policy.settings.ssoGroupRoles ?? []).filter(({ group }) => groups.includes(group));
  const wanted = new Set(mapped.map(({ role }) => role));
  const { id, role, from, until } = assignments;
  const held = await db
    .select({ id, role, from, until, followed: ssoAssignments.assignment })
    .from(assignments)
    .leftJoin(ssoAssignments, eq(ssoAssignments.assignment, id))
    .where(and(eq(assignments.person, person), isNull(assignments.project)));

  // Taking comes first, as the new role may exclude the old.
  for (const each of held.filter((one) => one.followed && !wanted.has(one.role) && !hasEnded(one, now))) {
    const outcome = await writeOne(actor, { resource: "assignments", action: "delete", row: each.id });
    if (!outcome.ok) console.error(`Single sign-on could not take back “${each.role}”. ${outcome.message}`);
  }
  for (const key of wanted) {
    if (held.some((one) => one.role === key && isCurrent(one, now))) continue;
    const values = { person, role: key, from: now };
    const outcome = await writeOne(actor, { resource: "assignments", action: "create", values });
    if (outcome.ok) await db.insert(ssoAssignments).values({ assignment: outcome.id });
    else console.error(`Single sign-on could not give “${key}”. ${outcome.message}`);
  }
}
