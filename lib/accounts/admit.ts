import { eq } from "drizzle-orm";
import type { Database } from "@/db/client";
import { accounts, twoSteps } from "@/db/schema";
import type { Device } from "@/lib/accounts/session/device";
import { startAwaitingCode, startSession } from "@/lib/accounts/session/sessions";

/** Every first step ends here, so that no way in skips the second. Gives the session's id. */
export async function admit(db: Database, person: string, device: Device): Promise<string> {
  const hasTwoStep = (await db.$count(twoSteps, eq(twoSteps.person, person))) > 0;
  return hasTwoStep ? startAwaitingCode(db, person) : completeSignIn(db, person, device);
}

export async function completeSignIn(db: Database, person: string, device: Device): Promise<string> {
  const lastSignInAt = new Date().toISOString();
  await db
    .insert(accounts)
    .values({ person, lastSignInAt })
    .onConflictDoUpdate({ target: accounts.person, set: { lastSignInAt } });
  return startSession(db, person, device);
}
