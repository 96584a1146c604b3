import { isDeepStrictEqual } from "node:util";
import { and, eq, gt, lte } from "drizzle-orm";
import type { Database } from "@/db/client";
import { idempotencyKeys } from "@/db/schema";
import { transact } from "@/db/transaction";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { config } from "@/lib/platform/config";
import { decrypt, encrypt } from "@/lib/platform/encryption";
import { takeLock } from "@/lib/platform/locks";
import { hashToken } from "@/lib/platform/token";
import type { Actor } from "../actor";

const KEPT_MILLISECONDS = 24 * 60 * 60 * 1000;

interface Keyed {
  key: string;
  /** All that the answer depends on, as JSON. */
  request: unknown;
  /** What to say if the key has been used for another request. */
  whenReused: string;
}

/**
 * Does a caller's work once for a key, and gives a repeat the first answer. The answer commits with the work, so
 * neither is ever stored without the other. A refusal is not kept, so a corrected request can use the same key.
 */
export function once<Answer extends object>(
  actor: Actor,
  { key, request, whenReused }: Keyed,
  work: (actor: Actor) => Promise<Answer>,
): Promise<Answer | Refusal> {
  const { identity, clock } = actor.access;
  const caller = identity.kind === "person" ? [identity.id, identity.key?.id, identity.viewingAs?.id] : identity.kind;
  const name = JSON.stringify([caller, key]);
  // The key itself is stored nowhere, so even the server can read an answer only when its caller asks again.
  const [hash, secret] = [hashToken(name), `${config().authSecret} ${name}`];
  const asked: unknown = JSON.parse(JSON.stringify(request));

  return transact(actor.db, async (db) => {
    // Of two tries at once, the second waits here until the first has committed or failed.
    await takeLock(db, `idempotency:${hash}`);
    const [earlier] = await db
      .select()
      .from(idempotencyKeys)
      .where(and(eq(idempotencyKeys.hash, hash), gt(idempotencyKeys.expiresAt, clock.now)));
    if (earlier) {
      const text = decrypt(earlier.sealed, secret);
      if (!text) return refusal("invalid", "This was saved already, but the answer to it can no longer be read.");
      const first = JSON.parse(text) as { asked: unknown; answer: Answer };
      return isDeepStrictEqual(first.asked, asked) ? first.answer : refusal("reused-key", whenReused);
    }

    const answer = await work({ ...actor, db });
    // A refusal has undone its own changes. This still commits, so that it counts against a visitor's allowance.
    if ("ok" in answer && !answer.ok) return answer;
    const kept = {
      hash,
      sealed: encrypt(JSON.stringify({ asked, answer }), secret),
      expiresAt: new Date(Date.parse(clock.now) + KEPT_MILLISECONDS).toISOString(),
    };
    await db.insert(idempotencyKeys).values(kept).onConflictDoUpdate({ target: idempotencyKeys.hash, set: kept });
    return answer;
  });
}

export async function sweepIdempotencyKeys(db: Database, now = new Date()): Promise<void> {
  await db.delete(idempotencyKeys).where(lte(idempotencyKeys.expiresAt, now.toISOString()));
}
