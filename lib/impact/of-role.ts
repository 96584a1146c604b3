import type { Holdings } from "@/lib/access/holdings";
import { buildPolicy, type Policy, type Role, rolesGiving } from "@/lib/access/policy";
import { transact } from "@/db/transaction";
import { roleNamed, visibleRoles } from "@/lib/roles/visible-roles";
import { type Actor, actAs } from "@/lib/rows/actor";
import { type Refusal, refusal } from "@/lib/rows/refusal";
import { writeOne } from "@/lib/rows/write/write";
import { type Shift, supposedShifts } from "./shifts";

const NO_SUCH_ROLE = refusal("not-found", "There is no such role.");

/** The save is tried and rolled back, so a preview is refused exactly as the save would be. */
export async function shiftsOfSaving(
  actor: Actor,
  id: string,
  values: Record<string, unknown>,
): Promise<Shift[] | Refusal> {
  const { policy, identity } = actor.access;
  const saved = await transact(
    actor.db,
    async (db) => {
      const outcome = await writeOne({ ...actor, db }, { resource: "roles", action: "edit", row: id, values });
      if (!outcome.ok) return outcome;
      return [...(await actAs(db, identity)).access.policy.roles.values()].find((role) => role.id === outcome.id);
    },
    false,
  );
  if (!saved || "ok" in saved) return saved ?? NO_SUCH_ROLE;
  const next = withRoles(policy, [...new Map(policy.roles).set(saved.key, saved).values()]);
  return supposedShifts(actor, { roles: rolesGiving(policy, [saved.key]) }, { after: { policy: next } });
}

/** Its holders go to `moveTo`, or with null lose their assignments. */
export async function shiftsOfDeleting(actor: Actor, id: string, moveTo: string | null): Promise<Shift[] | Refusal> {
  const { policy } = actor.access;
  const roles = await visibleRoles(actor);
  const found = roleNamed(roles, id);
  if (!found) return NO_SUCH_ROLE;
  if (!found.mayDelete) return refusal("forbidden", found.lock ?? "You cannot delete this role.");
  const { key, scope } = found.row;
  const destination = moveTo === null ? undefined : roleNamed(roles, moveTo)?.row;
  if (moveTo !== null && (destination?.key !== moveTo || moveTo === key || destination.scope !== scope))
    return refusal("invalid", "The holders need another role of the same scope to go to.");

  const left = [...policy.roles.values()]
    .filter((role) => role.key !== key)
    .map((role) => ({ ...role, includes: role.includes?.filter((each) => each !== key) ?? null }));
  const adjust = (holdings: Holdings): Holdings => ({
    ...holdings,
    assignments: holdings.assignments.flatMap((each) =>
      each.role !== key ? each : moveTo ? { ...each, role: moveTo } : [],
    ),
  });
  return supposedShifts(
    actor,
    { roles: rolesGiving(policy, [key]) },
    { after: { policy: withRoles(policy, left), adjust } },
  );
}

/** The resources stay the same objects, which lets a comparison skip those that no grant touches. */
function withRoles(policy: Policy, roles: readonly Role[]): Policy {
  return { ...policy, roles: buildPolicy(policy.settings, [], roles).roles };
}
