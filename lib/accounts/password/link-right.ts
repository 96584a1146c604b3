import { personId } from "@/lib/access/access";
import { may, mayEver } from "@/lib/access/decide";
import { couldAssignAllRolesOf, whyNotManage } from "@/lib/access/delegation/people";
import { whyNotWithKey } from "@/lib/access/key-scope";
import type { StoredRow } from "@/lib/access/stored-row";
import { hasPassword, hasWayIn } from "@/lib/accounts/way-in";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import type { Actor } from "@/lib/rows/actor";
import { loadColleagues } from "@/lib/rows/holdings";

/** On what ground someone may hold a person's password link: they may reset it, or it is a newcomer's first. */
export type LinkRight = { ok: true; ground: "reset" | "first" } | Refusal;

/** Asked when a link is made, and again when it is used: the person or the maker may have changed in between. */
export async function linkRight(actor: Actor, person: StoredRow): Promise<LinkRight> {
  const right = await resetRight(actor, person);
  if (!right.ok) return right;
  if (!couldAssignAllRolesOf(actor.access, (await loadColleagues(actor, [person.id]))(person.id))) {
    return refusal("forbidden", "Only someone who could give this person all their roles can see their password link.");
  }
  if (person.id === personId(actor.access) && (await hasPassword(actor.db, person.id))) {
    return refusal("forbidden", "Change your own password on your Account page, which asks for the current one.");
  }
  return right;
}

/** Enough to have a link mailed to the person, but not to see it. */
export async function resetRight(actor: Actor, person: StoredRow): Promise<LinkRight> {
  const { access } = actor;
  const whyNotKey = whyNotWithKey(access.identity, person.resource, "reset-password");
  if (whyNotKey) return refusal("forbidden", whyNotKey);
  const whyNotReset = may(access, "reset-password", person)
    ? whyNotManage(access, (await loadColleagues(actor, [person.id]))(person.id))
    : "You cannot reset this person’s password.";
  if (whyNotReset && !(await isOwnNewcomer(actor, person))) return refusal("forbidden", whyNotReset);
  if (!person.values.active) return refusal("invalid", "A deactivated person cannot sign in. Reactivate them first.");
  return { ok: true, ground: whyNotReset ? "first" : "reset" };
}

async function isOwnNewcomer({ db, access }: Actor, person: StoredRow): Promise<boolean> {
  const creator = personId(access);
  if (!creator || person.values.createdBy !== creator || !mayEver(access, person.resource, "create")) return false;
  return !(await hasWayIn(db, person.id));
}
