import { NIL } from "uuid";
import { isExempt, personId } from "@/lib/access/access";
import { mayPossibly } from "@/lib/access/decide";
import { whyNotAssign, whyNotLift, whyNotTake } from "@/lib/access/delegation/assignments";
import { whyNotLimit } from "@/lib/access/delegation/outranking";
import { type Assignment, NO_HOLDINGS } from "@/lib/access/holdings";
import { newRow } from "@/lib/access/new-row";
import { isAssignable, resourceOf, type Role, withIncluded } from "@/lib/access/policy";
import type { RowOf, StoredRow } from "@/lib/access/stored-row";
import { type Field, fieldsFor } from "@/lib/model/resources/resource";
import type { Actor } from "@/lib/rows/actor";
import type { NamedRole } from "@/lib/rows/display";
import { loadHeldBy, loadShares } from "@/lib/rows/holdings";
import { withFacts } from "@/lib/rows/load";
import type { HeldRole } from "./held-roles";

export interface RoleOffer {
  /** Highest first. */
  roles: NamedRole[];
  /** The fields of the assignment that the viewer may set, whichever of them it is. */
  settable: Field[];
}

/** The workspace roles that the viewer may give this person, less those that they already hold for good. */
export async function loadRoleOffer(actor: Actor, person: string, held: readonly HeldRole[]): Promise<RoleOffer> {
  const { access } = actor;
  const { policy } = access;
  const resource = resourceOf(policy, "assignments");
  const heldForGood = held.filter((each) => each.standing === "current" && !each.lastDay).map(({ role }) => role.key);
  const candidates = [...policy.roles.values()]
    .filter(({ key, scope }) => scope === "workspace" && isAssignable(key) && !heldForGood.includes(key))
    .map((role) => ({ role, row: newRow(access, resource, NIL, { person, role: role.key }) }));
  await withFacts(
    actor,
    resource,
    candidates.map(({ row }) => row),
  );
  const isBoundOwn = person === personId(access) && !isExempt(access);
  const shares = isBoundOwn ? await loadShares(actor.db, [...policy.roles.keys()], access.clock.now) : [];

  const terms = fieldsFor(resource, "create").filter(({ key, added }) => added || key === "from" || key === "until");
  const open = terms.map(({ key }) => key);
  const maySet = (row: StoredRow, ...fields: string[]): boolean =>
    fields.every((field) => mayPossibly(access, "create", row, open, field));
  const mayTake = (role: Role, row: RowOf<"assignments">): boolean => {
    const keys = withIncluded(policy, [role.key]).map(({ key }) => key);
    const gained = shares.filter((share) => keys.includes(share.role ?? ""));
    return !whyNotTake(access, row.values, { subtree: NO_HOLDINGS, projectPath: [], shares: gained });
  };
  const heldBy = await loadHeldBy(actor, [person]);
  const whyNotGive = (role: Role, assignment: Assignment): string | undefined =>
    whyNotAssign(access, role, []) ??
    whyNotLift(access, null, assignment) ??
    whyNotLimit(access, null, { ...assignment, projectPath: [] }, heldBy);
  const offered = candidates.filter(
    ({ role, row }) =>
      maySet(row, "person", "role") &&
      (isExempt(access) || !whyNotGive(role, row.values)) &&
      (!isBoundOwn || mayTake(role, row)),
  );
  return {
    roles: offered.map(({ role: { key, name, color } }) => ({ key, name, color })),
    settable: terms
      .filter(({ key }) => offered.length > 0 && offered.every(({ row }) => maySet(row, key)))
      .map(({ choices, ...field }) => field),
  };
}
