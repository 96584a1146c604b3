import { and, eq } from "drizzle-orm";
import type { Database } from "@/db/client";
import { accounts, people } from "@/db/schema";
import { transact } from "@/db/transaction";
import { recordFailedSignIn } from "@/lib/audit/attempts";
import { isStorable } from "@/lib/resources/value-schema";
import { verifyPassword } from "./password-hash";
import { startSession } from "./sessions";

/** Starts a session and gives its id. Every kind of failure is the same `null`, after the same work. */
export async function signInWithPassword(db: Database, email: string, password: string): Promise<string | null> {
  const [account] = isStorable(email)
    ? await db
        .select({ person: accounts.person, passwordHash: accounts.passwordHash })
        .from(accounts)
        .innerJoin(people, eq(people.id, accounts.person))
        .where(and(eq(people.email, email.trim().toLowerCase()), eq(people.active, true)))
    : [];
  const isRight = await verifyPassword(password, account?.passwordHash ?? null);
  if (!isRight || !account?.passwordHash) {
    await recordFailedSignIn(db, account?.person);
    return null;
  }

  const { person, passwordHash } = account;
  return transact(db, async (tx) => {
    // A password that was replaced while it was being checked must not start a session that outlives the reset.
    const unchanged = await tx
      .update(accounts)
      .set({ lastSignInAt: new Date().toISOString() })
      .where(and(eq(accounts.person, person), eq(accounts.passwordHash, passwordHash)))
      .returning({ person: accounts.person });
    return unchanged.length > 0 ? startSession(tx, person) : null;
  });
}
