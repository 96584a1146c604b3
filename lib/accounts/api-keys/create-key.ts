import { apiKeySecrets } from "@/db/schema";
import { transact } from "@/db/transaction";
import type { Refusal } from "@/lib/model/problems/refusal";
import { hashToken } from "@/lib/platform/token";
import type { Actor } from "@/lib/rows/actor";
import type { Done } from "@/lib/rows/write/change";
import { writeOne } from "@/lib/rows/write/write";
import { newSecret } from "./secret";

export interface CreatedKey extends Done {
  /** Handed out this once. Only its hash is stored. */
  secret: string;
}

/** Makes a key for the person acting. The command line names the person among the values. */
export function createApiKey(actor: Actor, values: Record<string, unknown>): Promise<CreatedKey | Refusal> {
  return transact(
    actor.db,
    async (db): Promise<CreatedKey | Refusal> => {
      const outcome = await writeOne({ ...actor, db }, { resource: "api-keys", action: "create", values });
      if (!outcome.ok) return outcome;
      const secret = newSecret();
      await db.insert(apiKeySecrets).values({ tokenHash: hashToken(secret), apiKey: outcome.id });
      return { ...outcome, secret };
    },
    ({ ok }) => ok,
  );
}
