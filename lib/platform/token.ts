import { createHash, randomBytes } from "node:crypto";
import { and, type Column, eq, gt, type SQL } from "drizzle-orm";

export interface IssuedToken {
  /** Handed out once, and never stored. */
  token: string;
  stored: { tokenHash: string; createdAt: string; expiresAt: string };
}

export function issueToken(lifetimeSeconds: number): IssuedToken {
  const token = randomBytes(32).toString("base64url");
  const now = Date.now();
  return {
    token,
    stored: {
      tokenHash: hashToken(token),
      createdAt: new Date(now).toISOString(),
      expiresAt: new Date(now + lifetimeSeconds * 1000).toISOString(),
    },
  };
}

/** Finds the row of a token that has not expired. */
export function isLive(table: { tokenHash: Column; expiresAt: Column }, token: string): SQL | undefined {
  return and(eq(table.tokenHash, hashToken(token)), gt(table.expiresAt, new Date().toISOString()));
}

/** A fast hash is enough, as 256 random bits cannot be guessed. */
export function hashToken(token: string): string {
  return createHash("sha256").update(token).digest("hex");
}
