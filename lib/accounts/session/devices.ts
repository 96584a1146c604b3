import { and, desc, eq, gt } from "drizzle-orm";
import { sessions } from "@/db/schema";
import { confirmIdentity } from "@/lib/accounts/confirm-identity";
import type { Confirmation } from "@/lib/accounts/password/confirm-password";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { endOtherSessions, type Session } from "./sessions";
import { endOf } from "./time-outs";

export interface SignedInDevice {
  /** The hash of the session's id, which opens nothing. */
  id: string;
  name: string;
  address: string | null;
  signedInAt: string;
  lastActiveAt: string;
  isThis: boolean;
}

/** Where this session's person is signed in: here first, then by last use. */
export async function listDevices(session: Session): Promise<SignedInDevice[]> {
  const { db, access } = session.holder;
  const now = new Date().toISOString();
  const rows = await db
    .select()
    .from(sessions)
    .where(and(eq(sessions.person, session.person), eq(sessions.awaitsCode, false), gt(sessions.expiresAt, now)))
    .orderBy(desc(eq(sessions.tokenHash, session.tokenHash)), desc(sessions.lastActiveAt));
  return rows
    .filter((row) => endOf(row, access.policy.settings) > now)
    .map(({ tokenHash, device, address, createdAt, lastActiveAt }) => ({
      id: tokenHash,
      name: device ?? "Unknown device",
      address,
      signedInAt: createdAt,
      lastActiveAt,
      isThis: tokenHash === session.tokenHash,
    }));
}

/** Ends one of the person's other sessions, or with no id all of them. */
export async function endDevices(
  session: Session,
  id: string | null,
  confirmation: Confirmation,
): Promise<{ ok: true } | Refusal> {
  const { db } = session.holder;
  const confirmed = await confirmIdentity(db, session, confirmation);
  if (!confirmed.ok) return confirmed;
  if (id === null) return endOtherSessions(db, session).then(() => ({ ok: true }));
  const ended = await db
    .delete(sessions)
    .where(and(eq(sessions.person, session.person), eq(sessions.tokenHash, id)))
    .returning({ id: sessions.tokenHash });
  return ended.length > 0 ? { ok: true } : refusal("not-found", "That device is not signed in any more.");
}
