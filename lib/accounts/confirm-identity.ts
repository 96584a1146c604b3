import { eq } from "drizzle-orm";
import type { Database } from "@/db/client";
import { sessions } from "@/db/schema";
import { type Confirmation, confirmPassword } from "@/lib/accounts/password/confirm-password";
import type { SessionRow } from "@/lib/accounts/session/sessions";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { hasPassword } from "./way-in";

export const FRESH_SECONDS = 10 * 60;

/** Whether that was only a moment ago. */
export function isFresh(at: string | null): boolean {
  return at !== null && Date.now() - Date.parse(at) < FRESH_SECONDS * 1000;
}

/** The password again. Someone who has only single sign-on must just have signed in again at the provider. */
export async function confirmIdentity(
  db: Database,
  session: SessionRow,
  confirmation: Confirmation,
): Promise<{ ok: true } | Refusal> {
  if (await hasPassword(db, session.person)) return confirmPassword(db, session.person, confirmation);
  if (isFresh(session.confirmedAt)) return { ok: true };
  return refusal("forbidden", "First show that it is you, by signing in again at your provider.");
}

/** Whoever has the browser can strip the request to sign in again, so the provider's own time counts where it gives one. */
export async function confirmBySso(db: Database, { tokenHash }: SessionRow, authTime = Infinity): Promise<boolean> {
  const confirmedAt = new Date(Math.min(authTime * 1000, Date.now())).toISOString();
  if (!isFresh(confirmedAt)) return false;
  await db.update(sessions).set({ confirmedAt }).where(eq(sessions.tokenHash, tokenHash));
  return true;
}
