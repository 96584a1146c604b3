import { randomBytes } from "node:crypto";
import { eq } from "drizzle-orm";
import type { Database } from "@/db/client";
import { apiKeys, apiKeySecrets } from "@/db/schema";
import { allOrNothing } from "@/db/transaction";
import type { Identity } from "@/lib/access/access";
import type { Refusal } from "@/lib/model/problems/refusal";
import { hashToken } from "@/lib/platform/token";
import { actAs, type Actor } from "@/lib/rows/actor";
import { Recent } from "@/lib/rows/recent";
import type { Done } from "@/lib/rows/write/change";
import { writeOne } from "@/lib/rows/write/write";

export interface CreatedKey extends Done {
  /** Handed out this once. Only its hash is stored. */
  secret: string;
}

/** Makes a key for the person acting. The command line names the person among the values. */
export function createApiKey(actor: Actor, values: Record<string, unknown>): Promise<CreatedKey | Refusal> {
  return allOrNothing(actor.db, async (db): Promise<CreatedKey | Refusal> => {
    const outcome = await writeOne({ ...actor, db }, { resource: "api-keys", action: "create", values });
    if (!outcome.ok) return outcome;
    // The prefix lets people and secret scanners recognise a key. Hex has no `-`, so a double click selects all of it.
    const secret = `stagedoor_${randomBytes(32).toString("hex")}`;
    await db.insert(apiKeySecrets).values({ tokenHash: hashToken(secret), apiKey: outcome.id });
    return { ...outcome, secret };
  });
}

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
  if (!/^stagedoor_[0-9a-f]{64}$/.test(secret)) return null;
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
