import { eq } from "drizzle-orm";
import type { Database } from "@/db/client";
import { accounts, passwordLinks } from "@/db/schema";
import { hashPassword } from "./password-hash";
import { passwordSchema } from "./password-schema";
import { endSessionsOf } from "./sessions";

/**
 * Replaces a person's password, and ends their sessions and their password link. It authorizes nothing, and throws for
 * a password that `passwordSchema` refuses: the caller checks both first.
 */
export async function setPassword(db: Database, person: string, password: string): Promise<void> {
  const passwordHash = await hashPassword(passwordSchema.parse(password));
  await db.transaction(async (tx) => {
    await tx
      .insert(accounts)
      .values({ person, passwordHash })
      .onConflictDoUpdate({ target: accounts.person, set: { passwordHash } });
    await tx.delete(passwordLinks).where(eq(passwordLinks.person, person));
    await endSessionsOf(tx, person);
  });
}
