import { lte } from "drizzle-orm";
import type { Database } from "@/db/client";
import { setupTokens } from "@/db/schema";
import { hasAdministrator } from "@/lib/domain/assignments/keep-administrator";
import { isLive, issueToken } from "@/lib/platform/token";

const SETUP_SECONDS = 24 * 60 * 60;

/** The token for `/setup?token=…`, or null once there is an administrator. Each server that starts prints its own. */
export async function createSetupToken(db: Database): Promise<string | null> {
  if (await hasAdministrator(db)) return null;
  const { token, stored } = issueToken(SETUP_SECONDS);
  await db.delete(setupTokens).where(lte(setupTokens.expiresAt, stored.createdAt));
  await db.insert(setupTokens).values(stored);
  return token;
}

export async function isSetupToken(db: Database, token: string): Promise<boolean> {
  const live = await db.$count(setupTokens, isLive(setupTokens, token));
  return live > 0 && !(await hasAdministrator(db));
}

export async function discardSetupTokens(db: Database): Promise<void> {
  await db.delete(setupTokens);
}
