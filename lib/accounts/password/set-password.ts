import { and, eq, ne } from "drizzle-orm";
import type { Database } from "@/db/client";
import { accounts, emailChanges, passwordLinks, sessions } from "@/db/schema";
import { hashToken } from "@/lib/platform/token";
import { hashPassword } from "./password-hash";
import { passwordSchema } from "./password-schema";

/**
 * Replaces a person's password, and ends their links and their sessions, `keptSession` aside. It authorizes nothing,
 * and throws for a password that `passwordSchema` refuses: the caller checks both first.
 */
export async function setPassword(db: Database, person: string, password: string, keptSession = ""): Promise<void> {
  const passwordHash = await hashPassword(passwordSchema.parse(password));
  await db.transaction(async (tx) => {
    await tx
      .insert(accounts)
      .values({ person, passwordHash })
      .onConflictDoUpdate({ target: accounts.person, set: { passwordHash } });
    await tx.delete(passwordLinks).where(eq(passwordLinks.person, person));
    await tx.delete(emailChanges).where(eq(emailChanges.person, person));
    await tx.delete(sessions).where(and(eq(sessions.person, person), ne(sessions.tokenHash, hashToken(keptSession))));
  });
}
