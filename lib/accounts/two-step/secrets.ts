import { createHmac } from "node:crypto";
import { eq } from "drizzle-orm";
import type { Database } from "@/db/client";
import { twoSteps } from "@/db/schema";
import { config } from "@/lib/platform/config";
import { decrypt, encrypt } from "@/lib/platform/encryption";

/** What two-step secrets are sealed under. It is not in the database, and it opens no cookie, so a backup may carry it. */
export function twoStepKey(authSecret = config().authSecret): string {
  if (!authSecret) throw new Error("Two-step sign-in needs the server's secret.");
  return createHmac("sha256", authSecret).update("stagedoor two-step").digest("base64url");
}

/** For a restore under another `AUTH_SECRET`: moves every secret from one `twoStepKey` to another. */
export async function resealTwoSteps(db: Database, from: string, to: string): Promise<void> {
  for (const { person, sealedSecret } of await db.select().from(twoSteps)) {
    const secret = decrypt(sealedSecret, from);
    if (secret)
      await db
        .update(twoSteps)
        .set({ sealedSecret: encrypt(secret, to) })
        .where(eq(twoSteps.person, person));
  }
}

/** How many secrets this key does not open. */
export async function countLostTwoSteps(db: Database, key: string | null): Promise<number> {
  const rows = await db.select({ sealedSecret: twoSteps.sealedSecret }).from(twoSteps);
  return rows.filter(({ sealedSecret }) => !key || !decrypt(sealedSecret, key)).length;
}

export async function loadTwoStep(db: Database, person: string): Promise<typeof twoSteps.$inferSelect | undefined> {
  return (await db.select().from(twoSteps).where(eq(twoSteps.person, person)))[0];
}
