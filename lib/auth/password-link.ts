import { passwordLinks } from "@/db/schema";
import { transact } from "@/db/transaction";
import { personId } from "@/lib/access/access";
import { resourceOf } from "@/lib/access/policy";
import { config } from "@/lib/config";
import { routes } from "@/lib/routes";
import { type Actor, actAs } from "@/lib/rows/actor";
import { findRow } from "@/lib/rows/get";
import { noSuchRow, type Refusal, refusal } from "@/lib/rows/refusal";
import { writeOne } from "@/lib/rows/write/write";
import { addressOf } from "./address";
import { linkRight } from "./link-right";
import { issueToken } from "./token";

/** Long enough for a link that is passed on by hand to be read the next morning. */
const LINK_SECONDS = 24 * 60 * 60;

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
      const writer = right.ground === "first" ? await actAs(db, { kind: "system", name: "first-link" }) : actor;
      const outcome = await writeOne(
        { ...writer, db },
        { resource: "people", action: "reset-password", row: person.id },
      );
      if (!outcome.ok) return outcome;

      const { token, stored } = issueToken(LINK_SECONDS);
      const link = { ...stored, person: person.id, madeBy: personId(actor.access) };
      await db.insert(passwordLinks).values(link).onConflictDoUpdate({ target: passwordLinks.person, set: link });
      return { ok: true, url: new URL(routes.setPassword(token), address).href, expiresAt: stored.expiresAt };
    },
    ({ ok }) => ok,
  );
}

/** Whether to offer the button. */
export async function mayCreatePasswordLink(actor: Actor, personName: string): Promise<boolean> {
  const person = await findRow(actor, "people", personName);
  return person !== null && (await linkRight(actor, person)).ok;
}
