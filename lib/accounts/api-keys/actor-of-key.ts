import { eq } from "drizzle-orm";
import type { Database } from "@/db/client";
import { apiKeys, apiKeySecrets } from "@/db/schema";
import type { Identity } from "@/lib/access/access";
import { hashToken } from "@/lib/platform/token";
import { type Actor, actAs } from "@/lib/rows/actor";
import { Recent } from "@/lib/rows/recent";
import { isSecret } from "./secret";

interface KnownKey {
  id: string;
  identity: Identity;
  /** When this server last noted its use. */
  notedAt: number;
}

const NOTE_USE_EVERY_MS = 60_000;

/** A key never changes, so it is read once. Whether it is still there and unexpired, `actAs` asks every time. */
const known = new Recent<KnownKey>(10_000);

/** Null if the key is unknown, revoked or expired, or if its person is deactivated. As a rule this is one query. */
export async function actorOfKey(db: Database, secret: string, moment = new Date()): Promise<Actor | null> {
  if (!isSecret(secret)) return null;
  const hash = hashToken(secret);
  const key = known.get(hash) ?? (await loadKey(db, hash));
  if (!key) return null;
  const actor = await actAs(db, key.identity, moment);
  if (!actor.access.person) return null;

  if (moment.getTime() - key.notedAt >= NOTE_USE_EVERY_MS) {
    key.notedAt = moment.getTime();
    // Bookkeeping, like a last sign-in: neither a new version nor an audit entry.
    await db.update(apiKeys).set({ lastUsedAt: moment.toISOString() }).where(eq(apiKeys.id, key.id));
  }
  return actor;
}

async function loadKey(db: Database, hash: string): Promise<KnownKey | undefined> {
  const { id, name, person, readOnly, resources } = apiKeys;
  const [found] = await db
    .select({ person, key: { id, name, readOnly, resources } })
    .from(apiKeySecrets)
    .innerJoin(apiKeys, eq(id, apiKeySecrets.apiKey))
    .where(eq(apiKeySecrets.tokenHash, hash));
  if (!found) return undefined;
  return known.set(hash, {
    id: found.key.id,
    identity: { kind: "person", id: found.person, key: found.key },
    notedAt: 0,
  });
}
