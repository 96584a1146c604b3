import { eq } from "drizzle-orm";
import type { Database } from "@/db/client";
import { twoSteps } from "@/db/schema";
import { transact } from "@/db/transaction";
import { redeemPasswordLink } from "@/lib/accounts/password/redeem-password-link";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { hashToken } from "@/lib/platform/token";
import type { Actor } from "@/lib/rows/actor";
import { LINK_HOLDER } from "@/lib/rows/audit/account-events";
import { findRow } from "@/lib/rows/get";
import { removeTwoStep } from "./manage";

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
