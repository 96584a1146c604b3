import { assignments, overrides, shares, types as typesTable } from "@/db/schema";
import { transact } from "@/db/transaction";
import type { Holdings } from "@/lib/access/holdings";
import { rolesGiving, withoutRole } from "@/lib/access/policy";
import type { StoredRow } from "@/lib/access/stored-row";
import { deletable, deleteRole } from "@/lib/domain/roles/delete-role";
import type { RoleRow } from "@/lib/domain/roles/known-roles";
import { roleNamed, visibleRoles } from "@/lib/domain/roles/visible-roles";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { actAs, type Actor } from "@/lib/rows/actor";
import { isOneOf } from "@/lib/rows/condition-sql";
import { writeOne } from "@/lib/rows/write/write";
import { type RowIds, rowsOn, type Side } from "./comparing";
import { MAX_PEOPLE, MAX_ROWS } from "./one-by-one";
import type { Shifts } from "./shift";
import { shiftsOf } from "./shifts";
import { withDependents } from "./touched";

type Altered = Record<string, readonly string[]>;

/** The workspace as a write that was rolled back had left it. */
interface Tried {
  after: Side;
  touched: RowIds;
}

/** The save is tried and rolled back, so a preview is refused exactly as the save would be. */
export async function shiftsOfSaving(
  actor: Actor,
  id: string,
  values: Record<string, unknown>,
): Promise<Shifts | Refusal> {
  const { policy } = actor.access;
  const role = [...policy.roles.values()].find((each) => each.id === id || each.key === id);
  const tried = await attempt(actor, { roles: role ? [role.id] : [] }, (inside) =>
    writeOne(inside, { resource: "roles", action: "edit", row: id, values }),
  );
  if ("ok" in tried) return tried;
  if (!role) return refusal("not-found", "There is no such role.");
  const movesShares =
    String(role.includes ?? []) !== String(tried.after.access.policy.roles.get(role.key)?.includes ?? []);
  return shiftsOf({ ...tried, before: actor, concerned: { roles: rolesGiving(policy, [role.key]) }, movesShares });
}

/** Its holders go to `moveTo`, or with null lose their assignments. */
export async function shiftsOfDeleting(actor: Actor, id: string, moveTo: string | null): Promise<Shifts | Refusal> {
  const { policy } = actor.access;
  const roles = await visibleRoles(actor);
  const found = deletable(roles, id);
  if ("ok" in found) return found;
  const { key, scope } = found;
  const destination = moveTo === null ? undefined : roleNamed(roles, moveTo)?.row;
  if (moveTo !== null && (destination?.key !== moveTo || moveTo === key || destination.scope !== scope))
    return refusal("invalid", "The holders need another role of the same scope to go to.");

  const adjust = (holdings: Holdings): Holdings => ({
    ...holdings,
    assignments: holdings.assignments.flatMap((each) =>
      each.role !== key ? each : moveTo ? { ...each, role: moveTo } : [],
    ),
  });
  const comparing = { before: actor, concerned: { roles: rolesGiving(policy, [key]) }, movesShares: true };
  const altered = await alteredByDeleting(actor, found, moveTo);
  if (!altered) {
    const after = { db: actor.db, access: { ...actor.access, policy: withoutRole(policy, key) }, adjust };
    const supposed = await shiftsOf({ ...comparing, after });
    return { ...supposed, unchecked: [...new Set([...supposed.unchecked, "people", "assignments"])] };
  }
  const tried = await attempt(actor, altered, (inside) => deleteRole(inside, found, moveTo));
  return "ok" in tried ? tried : shiftsOf({ ...comparing, ...tried, after: { ...tried.after, adjust } });
}

/** Keeps the policy and the altered rows from a trial, which then holds no lock while they are compared. */
function attempt(
  actor: Actor,
  altered: Altered,
  work: (inside: Actor) => Promise<{ ok: true } | Refusal>,
): Promise<Tried | Refusal> {
  const trial = async (db: Actor["db"]): Promise<Tried | Refusal> => {
    const outcome = await work({ ...actor, db });
    if (!outcome.ok) return outcome;
    const inside = await actAs(db, actor.access.identity, new Date(actor.access.clock.now));
    const touched = await withDependents(inside, actor.access.policy, altered);
    const rows = new Map<string, StoredRow | null>();
    for (const [key, ids] of touched) {
      const left = ids.size > MAX_ROWS ? undefined : await rowsOn(inside, key, ids);
      for (const id of left ? ids : []) rows.set(id, left?.get(id) ?? null);
    }
    return { after: { db: actor.db, access: inside.access, rows }, touched };
  };
  return transact(actor.db, trial, false);
}

/** Null where the role has too many assignments to try its deletion. */
async function alteredByDeleting(
  { db, access }: Actor,
  { key }: RoleRow,
  moveTo: string | null,
): Promise<Altered | null> {
  const { id, person, role } = assignments;
  const held = await db
    .select({ id, person })
    .from(assignments)
    .where(isOneOf(role, [key]))
    .limit(MAX_PEOPLE + 1);
  if (held.length > MAX_PEOPLE) return null;
  const people = held.map((each) => each.person);
  const [theirs, overridden, shared, types] = await Promise.all([
    db.select({ id, role }).from(assignments).where(isOneOf(person, people)),
    db
      .select({ id: overrides.id })
      .from(overrides)
      .where(isOneOf(overrides.role, [key])),
    db
      .select({ id: shares.id })
      .from(shares)
      .where(isOneOf(shares.role, [key])),
    db.select({ id: typesTable.id }).from(typesTable),
  ]);
  const idsOf = (rows: Iterable<{ id: string }>): string[] => [...rows].map((row) => row.id);
  return {
    people,
    assignments: idsOf(theirs.filter((each) => each.role === key || each.role === moveTo)),
    overrides: idsOf(overridden),
    shares: idsOf(shared),
    roles: idsOf(access.policy.roles.values()),
    types: idsOf(types),
  };
}
