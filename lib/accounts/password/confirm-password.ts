import { eq } from "drizzle-orm";
import type { Database } from "@/db/client";
import { accounts } from "@/db/schema";
import { throttled, tooManyAttempts } from "@/lib/accounts/throttle";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { verifyPassword } from "./password-hash";

export interface Confirmation {
  password: string;
  /** From `visitorAddress`. */
  address: string;
  /** The form's field on which a refusal stands. */
  field?: string;
}

/** Asks for the password again, before a change that whoever finds an unlocked screen must not make. */
export async function confirmPassword(
  db: Database,
  person: string,
  { password, address, field = "password" }: Confirmation,
): Promise<{ ok: true } | Refusal> {
  const [account] = await db.select().from(accounts).where(eq(accounts.person, person));
  const hash = account?.passwordHash;
  if (!hash) return refusal("invalid", "You have no password yet. Choose one with a password link first.", field);
  if (!password) return refusal("invalid", "Enter your password, to show that it is you.", field);

  const verdict = await throttled(db, { kind: "password", account: person, address }, async () =>
    (await verifyPassword(password, hash)) ? true : null,
  );
  if (verdict.ok) return { ok: true };
  const message = verdict.waitSeconds > 0 ? tooManyAttempts(verdict.waitSeconds) : "That is not your password.";
  return refusal("invalid", message, field);
}
