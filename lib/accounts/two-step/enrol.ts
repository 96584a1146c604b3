import { eq } from "drizzle-orm";
import type { Database } from "@/db/client";
import { twoSteps } from "@/db/schema";
import { transact } from "@/db/transaction";
import type { Identity } from "@/lib/access/access";
import { type Confirmation, confirmIdentity, isFresh } from "@/lib/accounts/confirm-identity";
import { endOtherSessions, needsTwoStep, type Session } from "@/lib/accounts/session/sessions";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { RECOVERY_CODES_MADE, TWO_STEP_MOVED, TWO_STEP_OFF, TWO_STEP_ON } from "@/lib/model/resources/audit-actions";
import { decrypt, encrypt } from "@/lib/platform/encryption";
import { takeLock } from "@/lib/platform/locks";
import { queueSecurityNotice } from "@/lib/platform/mail/queue";
import { recordAccountEvent } from "@/lib/rows/audit/account-events";
import { enrolmentUri, newRecoveryCodes, newSecret, periodOf, type QrCode, qrCodeOf } from "./codes";
import { loadTwoStep, twoStepKey } from "./secrets";

const TICKET_MS = 30 * 60 * 1000;

export interface Enrolment {
  ok: true;
  secret: string;
  uri: string;
  qrCode: QrCode;
  /** The browser hands it back with the first code, so nothing is stored for an enrolment that is given up. */
  ticket: string;
}

export interface RecoveryCodes {
  ok: true;
  codes: string[];
}

interface Ticket {
  secret: string;
  /** The sealed secret that it replaces, which makes it good once. */
  replaces?: string;
  until: number;
}

/** Someone who is made to enrol as they sign in has only just shown who they are. */
export function mayEnrolUnasked(session: Session): boolean {
  return session.stage === "enrol" && isFresh(session.createdAt);
}

export async function beginEnrolment(session: Session, confirmation: Confirmation): Promise<Enrolment | Refusal> {
  const { db, access } = session.holder;
  if (session.stage === "code") return refusal("forbidden", "Enter your code first.");
  if (!mayEnrolUnasked(session)) {
    const confirmed = await confirmIdentity(db, session, confirmation);
    if (!confirmed.ok) return confirmed;
  }
  const { policy, person } = access;
  const secret = newSecret();
  const uri = enrolmentUri(secret, policy.settings.name, String(person?.email));
  const ticket: Ticket = {
    secret,
    replaces: (await loadTwoStep(db, session.person))?.sealedSecret,
    until: Date.now() + TICKET_MS,
  };
  return { ok: true, secret, uri, qrCode: qrCodeOf(uri), ticket: encrypt(JSON.stringify(ticket), ticketKey(session)) };
}

/** Turns two-step on, or moves it to a new app, once a code shows that the app has the secret. */
export async function finishEnrolment(
  session: Session,
  sealedTicket: string,
  code: string,
): Promise<RecoveryCodes | Refusal> {
  const { person } = session;
  const ticket = JSON.parse(decrypt(sealedTicket, ticketKey(session)) ?? "null") as Ticket | null;
  return transact(session.holder.db, async (tx): Promise<RecoveryCodes | Refusal> => {
    await takeLock(tx, `two-step:${person}`);
    if (!ticket || ticket.until < Date.now() || ticket.replaces !== (await loadTwoStep(tx, person))?.sealedSecret) {
      return refusal("stale", "This QR code is out of date. Reload the page and start again.");
    }
    const lastPeriod = periodOf(ticket.secret, code);
    if (lastPeriod === null)
      return refusal("invalid", "That code is wrong. Enter the one that the app shows now.", "code");

    const { codes, recoveryHashes } = newRecoveryCodes();
    const sealedSecret = encrypt(ticket.secret, twoStepKey());
    const row = { person, sealedSecret, lastPeriod, recoveryHashes, createdAt: new Date().toISOString() };
    await tx.insert(twoSteps).values(row).onConflictDoUpdate({ target: twoSteps.person, set: row });
    await endOtherSessions(tx, session);
    await recordAccountEvent(tx, ticket.replaces ? TWO_STEP_MOVED : TWO_STEP_ON, person);
    await queueSecurityNotice(tx, person, {
      subject: "Two-step sign-in is on",
      text: "An authenticator app was set up for your account. Signing in now takes a code from it.",
    });
    return { ok: true, codes };
  });
}

/** A ticket opens only in the session that gave the password. */
function ticketKey({ tokenHash }: Session): string {
  return twoStepKey() + tokenHash;
}

export interface TwoStepStatus {
  since: string;
  codesLeft: number;
}

/** Null while it is off. */
export async function twoStepOf(db: Database, person: string): Promise<TwoStepStatus | null> {
  const row = await loadTwoStep(db, person);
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
