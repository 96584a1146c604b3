import { passwordLinks } from "@/db/schema";
import { transact } from "@/db/transaction";
import { personId } from "@/lib/access/access";
import { resourceOf } from "@/lib/access/policy";
import { routes } from "@/lib/base/routes";
import { noSuchRow, type Refusal, refusal } from "@/lib/model/problems/refusal";
import { config } from "@/lib/platform/config";
import { addressOf } from "@/lib/platform/http/own-address";
import { issueToken } from "@/lib/platform/token";
import { type Actor, actAs } from "@/lib/rows/actor";
import { findRow } from "@/lib/rows/get";
import { writeOne } from "@/lib/rows/write/write";
import { linkRight } from "./link-right";

/** Long enough for a link that is passed on by hand to be read the next morning. */
export const LINK_SECONDS = 24 * 60 * 60;

export interface PasswordLink {
  ok: true;
  url: string;
  expiresAt: string;
}

/** A one-time link with which a person chooses a password. It replaces their earlier link, if any. */
export async function createPasswordLink(
  actor: Actor,
  personName: string,
  address = addressOf(config()),
): Promise<PasswordLink | Refusal> {
  const person = await findRow(actor, "people", personName);
  if (!person) return refusal("not-found", noSuchRow(resourceOf(actor.access.policy, "people")));
  const right = await linkRight(actor, person);
  if (!right.ok) return right;

  return transact(
    actor.db,
    async (db): Promise<PasswordLink | Refusal> => {
      const terms = { ...right, seconds: LINK_SECONDS, madeBy: personId(actor.access) };
      const link = await issuePasswordLink({ ...actor, db }, person.id, terms);
      return link.ok ? { ok: true, url: new URL(link.path, address).href, expiresAt: link.expiresAt } : link;
    },
    ({ ok }) => ok,
  );
}

/** Records the reset and stores its link. `madeBy` is whoever gets to see it. Run it in a transaction. */
export async function issuePasswordLink(
  actor: Actor,
  person: string,
  { ground, seconds, madeBy }: { ground: "reset" | "first"; seconds: number; madeBy: string | null },
): Promise<{ ok: true; path: string; expiresAt: string } | Refusal> {
  const { db } = actor;
  const writer = ground === "first" ? await actAs(db, { kind: "system", name: "first-link" }) : actor;
  const outcome = await writeOne(writer, { resource: "people", action: "reset-password", row: person });
  if (!outcome.ok) return outcome;

  const { token, stored } = issueToken(seconds);
  const link = { ...stored, person, madeBy };
  await db.insert(passwordLinks).values(link).onConflictDoUpdate({ target: passwordLinks.person, set: link });
  return { ok: true, path: routes.setPassword(token), expiresAt: stored.expiresAt };
}

/** Whether to offer the button. */
export async function mayCreatePasswordLink(actor: Actor, personName: string): Promise<boolean> {
  const person = await findRow(actor, "people", personName);
  return person !== null && (await linkRight(actor, person)).ok;
}
