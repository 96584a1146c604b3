import { eq } from "drizzle-orm";
import type { Database } from "@/db/client";
import { twoSteps } from "@/db/schema";
import { transact } from "@/db/transaction";
import type { Identity } from "@/lib/access/access";
import { confirmIdentity } from "@/lib/accounts/confirm-identity";
import type { Confirmation } from "@/lib/accounts/password/confirm-password";
import { endOtherSessions, type Session } from "@/lib/accounts/session/sessions";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { RECOVERY_CODES_MADE, TWO_STEP_OFF } from "@/lib/model/resources/audit-actions";
import { queueSecurityNotice } from "@/lib/platform/mail/queue";
import { recordAccountEvent } from "@/lib/rows/audit/account-events";
import type { RecoveryCodes } from "./enrol";
import { newRecoveryCodes } from "./recovery-codes";
import { needsTwoStep } from "./requirement";

export interface TwoStepStatus {
  since: string;
  codesLeft: number;
}

/** Null while it is off. */
export async function twoStepOf(db: Database, person: string): Promise<TwoStepStatus | null> {
  const [row] = await db.select().from(twoSteps).where(eq(twoSteps.person, person));
  return row ? { since: row.createdAt, codesLeft: row.recoveryHashes.length } : null;
}

export async function renewRecoveryCodes(
  session: Session,
  confirmation: Confirmation,
): Promise<RecoveryCodes | Refusal> {
  const allowed = await mayChange(session, confirmation);
  if (!allowed.ok) return allowed;
  const { codes, recoveryHashes } = newRecoveryCodes();
  await transact(session.holder.db, async (tx) => {
    await tx.update(twoSteps).set({ recoveryHashes }).where(eq(twoSteps.person, session.person));
    await recordAccountEvent(tx, RECOVERY_CODES_MADE, session.person);
    await queueSecurityNotice(tx, session.person, {
      subject: "You have new recovery codes",
      text: "New recovery codes were made for your account. The earlier ones no longer work.",
    });
  });
  return { ok: true, codes };
}

export async function turnOffTwoStep(session: Session, confirmation: Confirmation): Promise<{ ok: true } | Refusal> {
  if (needsTwoStep(session.holder.access)) return refusal("forbidden", "One of your roles requires two-step sign-in.");
  const allowed = await mayChange(session, confirmation);
  if (!allowed.ok) return allowed;
  await transact(session.holder.db, async (tx) => {
    await removeTwoStep(tx, session.person);
    await endOtherSessions(tx, session);
  });
  return { ok: true };
}

/** It authorizes nothing: the caller has. */
export async function removeTwoStep(db: Database, person: string, by?: Identity): Promise<void> {
  const removed = await db.delete(twoSteps).where(eq(twoSteps.person, person)).returning({ person: twoSteps.person });
  if (removed.length === 0) return;
  await recordAccountEvent(db, TWO_STEP_OFF, person, { by });
  await queueSecurityNotice(db, person, {
    subject: "Two-step sign-in is off",
    text: "Two-step sign-in was turned off for your account. Signing in no longer takes a code.",
  });
}

async function mayChange(session: Session, confirmation: Confirmation): Promise<{ ok: true } | Refusal> {
  const { db } = session.holder;
  if (session.stage === "code") return refusal("forbidden", "Enter your code first.");
  if (!(await twoStepOf(db, session.person))) return refusal("invalid", "Two-step sign-in is off.");
  return confirmIdentity(db, session, confirmation);
}
