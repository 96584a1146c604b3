import { and, eq, gt, lte } from "drizzle-orm";
import type { Database } from "@/db/client";
import { sessions } from "@/db/schema";
import { type Actor, actAs } from "@/lib/rows/actor";
import { hashToken, issueToken } from "./token";

export const SESSION_SECONDS = 30 * 24 * 60 * 60;

/** Gives the session's id, which only the browser keeps. */
export async function startSession(db: Database, person: string): Promise<string> {
  const { token, stored } = issueToken(SESSION_SECONDS);
  await db.delete(sessions).where(and(eq(sessions.person, person), lte(sessions.expiresAt, stored.createdAt)));
  await db.insert(sessions).values({ ...stored, person });
  return token;
}

/** A visitor, unless the session is live and its person is active. */
export async function actorOfSession(db: Database, sessionId: string | undefined): Promise<Actor> {
  const id = sessionId && (await personOfSession(db, sessionId));
  const actor = id ? await actAs(db, { kind: "person", id }) : undefined;
  return actor?.access.person ? actor : actAs(db, { kind: "visitor" });
}

export async function endSession(db: Database, sessionId: string): Promise<void> {
  await db.delete(sessions).where(eq(sessions.tokenHash, hashToken(sessionId)));
}

export async function endSessionsOf(db: Database, person: string): Promise<void> {
  await db.delete(sessions).where(eq(sessions.person, person));
}

async function personOfSession(db: Database, sessionId: string): Promise<string | undefined> {
  const [session] = await db
    .select({ person: sessions.person })
    .from(sessions)
    .where(and(eq(sessions.tokenHash, hashToken(sessionId)), gt(sessions.expiresAt, new Date().toISOString())));
  return session?.person;
}
