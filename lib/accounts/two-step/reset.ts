import { eq } from "drizzle-orm";
import { sessions } from "@/db/schema";
import { personId } from "@/lib/access/access";
import type { StoredRow } from "@/lib/access/stored-row";
import { resetRight } from "@/lib/accounts/password/password-link";
import { refusal, rowIsGone, type Refusal } from "@/lib/model/problems/refusal";
import type { Actor } from "@/lib/rows/actor";
import { findRow } from "@/lib/rows/get";
import { allOrBusy } from "@/lib/rows/write/lock";
import { writeOne } from "@/lib/rows/write/write";
import { removeTwoStep } from "./factors";

/** For staff, when someone has lost their app or their passkeys. It takes the right to reset their password. */
export function resetTwoStep(actor: Actor, personName: string): Promise<{ ok: true } | Refusal> {
  return allOrBusy(actor.db, async (db): Promise<{ ok: true } | Refusal> => {
    const staff = { ...actor, db };
    const person = await findRow(staff, "people", personName);
    if (!person) return rowIsGone({ singular: "person" });
    const refused = await whyNotResetTwoStep(staff, person);
    if (refused) return refused;
    // The write path judges it afresh. Only a trial, since its entry would say that a password link was made.
    const change = { resource: "people", action: "reset-password", row: person.id };
    const judged = await writeOne(staff, change, { dryRun: true });
    if (!judged.ok) return judged;
    await removeTwoStep(db, person.id, actor.access.identity);
    await db.delete(sessions).where(eq(sessions.person, person.id));
    return { ok: true };
  });
}

export async function whyNotResetTwoStep(actor: Actor, person: StoredRow): Promise<Refusal | undefined> {
  const right = await resetRight(actor, person);
  if (!right.ok) return right;
  if (person.id === personId(actor.access)) {
    return refusal("forbidden", "Change your own two-step sign-in on your Account page.");
  }
  return person.values._twoStep ? undefined : refusal("invalid", "This person does not use two-step sign-in.");
}
