import { eq } from "drizzle-orm";
import type { Database } from "@/db/client";
import { passwordLinks, twoSteps } from "@/db/schema";
import { transact } from "@/db/transaction";
import { forgiveFailures } from "@/lib/accounts/throttle";
import { removeTwoStep } from "@/lib/accounts/two-step/enrol";
import { hasWayIn } from "@/lib/accounts/way-in";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { PASSWORD_SET } from "@/lib/model/resources/audit-actions";
import { queueSecurityNotice } from "@/lib/platform/mail/queue";
import { hashToken, isLive } from "@/lib/platform/token";
import { actAs, type Actor } from "@/lib/rows/actor";
import { LINK_HOLDER, recordAccountEvent } from "@/lib/rows/audit/account-events";
import { findRow } from "@/lib/rows/get";
import { linkRight } from "./password-link";
import { refuseWeak, setPassword } from "./set-password";

export interface LinkedPerson {
  id: string;
  name: string;
  email: string;
}

/** Whose password this link would set. Null if it is unknown, used or expired, or if its maker could not make it now. */
export async function personOfLink(db: Database, token: string): Promise<LinkedPerson | null> {
  const [link] = await db.select().from(passwordLinks).where(isLive(passwordLinks, token));
  if (!link) return null;
  const maker = await actAs(db, link.madeBy ? { kind: "person", id: link.madeBy } : { kind: "operator" });
  const person = await findRow(maker, "people", link.person);
  if (!person || !(await linkRight(maker, person)).ok) return null;
  return { id: person.id, name: String(person.values.name), email: String(person.values.email) };
}

/** Sets the password and uses the link up. A password that is refused leaves the link as it was. */
export async function redeemPasswordLink(
  db: Database,
  token: string,
  password: string,
): Promise<{ ok: true; email: string } | Refusal> {
  return transact(db, async (tx) => {
    // Of two uses at once, the second waits here and then finds the link gone.
    await tx.select().from(passwordLinks).where(isLive(passwordLinks, token)).for("update");
    const person = await personOfLink(tx, token);
    if (!person) return refusal("not-found", "This link no longer works. Ask for a new one.");
    const { access } = await actAs(tx, { kind: "visitor" });
    const weak = refuseWeak(password, { ...person, workspace: access.policy.settings.name });
    if (weak) return weak;
    if (await hasWayIn(tx, person.id)) {
      await queueSecurityNotice(tx, person.id, {
        subject: "Your password was changed",
        text: "A new password was chosen for your account with a password link, and all your devices were signed out.",
      });
    }
    await setPassword(tx, person.id, password);
    await recordAccountEvent(tx, PASSWORD_SET, person.id, { by: LINK_HOLDER });
    await forgiveFailures(tx, person.email);
    return { ok: true, email: person.email };
  });
}

/** For the command line alone, whose user has the whole database anyway. False if the person has no two-step. */
export async function letLinkEndTwoStep(operator: Actor, email: string, link: string): Promise<boolean> {
  const person = await findRow(operator, "people", email);
  const token = new URL(link).searchParams.get("token");
  if (!person || !token) return false;
  const marked = await operator.db
    .update(twoSteps)
    .set({ rescueHash: hashToken(token) })
    .where(eq(twoSteps.person, person.id))
    .returning({ person: twoSteps.person });
  return marked.length > 0;
}

export async function mayLinkEndTwoStep(db: Database, token: string): Promise<boolean> {
  return (await personRescuedBy(db, token)) !== undefined;
}

/** Sets the password and turns two-step off, or does neither. */
export function redeemLockedOut(
  db: Database,
  token: string,
  password: string,
): Promise<{ ok: true; email: string } | Refusal> {
  return transact(db, async (tx) => {
    const person = await personRescuedBy(tx, token);
    if (!person) return refusal("forbidden", "This link cannot turn two-step sign-in off.");
    const outcome = await redeemPasswordLink(tx, token, password);
    if (outcome.ok) await removeTwoStep(tx, person, LINK_HOLDER);
    return outcome;
  });
}

async function personRescuedBy(db: Database, token: string): Promise<string | undefined> {
  const [row] = await db
    .select()
    .from(twoSteps)
    .where(eq(twoSteps.rescueHash, hashToken(token)));
  return row?.person;
}
