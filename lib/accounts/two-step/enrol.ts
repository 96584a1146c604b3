import { eq } from "drizzle-orm";
import type { Database } from "@/db/client";
import { twoSteps } from "@/db/schema";
import { transact } from "@/db/transaction";
import { confirmIdentity, isFresh } from "@/lib/accounts/confirm-identity";
import type { Confirmation } from "@/lib/accounts/password/confirm-password";
import { endOtherSessions, type Session } from "@/lib/accounts/session/sessions";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { TWO_STEP_MOVED, TWO_STEP_ON } from "@/lib/model/resources/audit-actions";
import { decrypt, encrypt } from "@/lib/platform/encryption";
import { takeLock } from "@/lib/platform/locks";
import { queueSecurityNotice } from "@/lib/platform/mail/queue";
import { recordAccountEvent } from "@/lib/rows/audit/account-events";
import { type QrCode, qrCodeOf } from "./qr-code";
import { newRecoveryCodes } from "./recovery-codes";
import { twoStepKey } from "./secrets";
import { enrolmentUri, newSecret, periodOf } from "./totp";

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
  replaces: string | null;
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
  const ticket: Ticket = { secret, replaces: await sealedSecretOf(db, session), until: Date.now() + TICKET_MS };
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
    if (!ticket || ticket.until < Date.now() || ticket.replaces !== (await sealedSecretOf(tx, session))) {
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

async function sealedSecretOf(db: Database, { person }: Session): Promise<string | null> {
  const [row] = await db.select().from(twoSteps).where(eq(twoSteps.person, person));
  return row?.sealedSecret ?? null;
}
