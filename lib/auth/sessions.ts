import { and, eq, gt, lte } from "drizzle-orm";
import type { Database } from "@/db/client";
import { sessions } from "@/db/schema";
import { recordSignIn } from "@/lib/audit/attempts";
import { type Actor, actAs } from "@/lib/rows/actor";
import { stopViewing, viewingActor } from "@/lib/view-as/session";
import { hashToken, issueToken } from "./token";

export const SESSION_SECONDS = 30 * 24 * 60 * 60;

/** Gives the session's id, which only the browser keeps. */
export async function startSession(db: Database, person: string): Promise<string> {
  const { token, stored } = issueToken(SESSION_SECONDS);
  await db.delete(sessions).where(and(eq(sessions.person, person), lte(sessions.expiresAt, stored.createdAt)));
  await db.insert(sessions).values({ ...stored, person });
  await recordSignIn(db, person);
  return token;
}

/** A visitor, unless the session is live and its person is active. */
export async function actorOfSession(db: Database, sessionId: string | undefined): Promise<Actor> {
  const session = sessionId ? await liveSession(db, sessionId) : undefined;
  const actor =
    session && ((await viewingActor(db, session)) ?? (await actAs(db, { kind: "person", id: session.person })));
  return actor?.access.person ? actor : actAs(db, { kind: "visitor" });
}

export async function endSession(db: Database, sessionId: string): Promise<void> {
  await stopViewing(db, sessionId);
  await db.delete(sessions).where(eq(sessions.tokenHash, hashToken(sessionId)));
}

export async function endSessionsOf(db: Database, person: string): Promise<void> {
  await db.delete(sessions).where(eq(sessions.person, person));
}

async function liveSession(db: Database, sessionId: string): Promise<typeof sessions.$inferSelect | undefined> {
  const [session] = await db
    .select()
    .from(sessions)
    .where(and(eq(sessions.tokenHash, hashToken(sessionId)), gt(sessions.expiresAt, new Date().toISOString())));
  return session;
}
