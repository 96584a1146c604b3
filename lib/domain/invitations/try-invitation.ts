import { v7 as uuid } from "uuid";
import { people } from "@/db/schema";
import { transact } from "@/db/transaction";
import { withoutKey } from "@/lib/access/key-scope";
import type { Refusal } from "@/lib/model/problems/refusal";
import type { Actor } from "@/lib/rows/actor";
import { write } from "@/lib/rows/write/write";
import { assignmentsOf, type Invitation } from "./invitation";

/**
 * Why this person could not give what an invitation promises, for each of its roles. It writes the very assignments,
 * for a stand-in, and rolls them back, so no rule about assignments has a second copy here.
 */
export function tryInvitation({ db, access }: Actor, invitation: Invitation): Promise<Refusal[]> {
  const { now } = access.clock;
  const standIn = { id: uuid(), name: invitation.email, email: `${uuid()}@stand-in.invalid` };
  return transact(
    db,
    async (tx) => {
      await tx.insert(people).values({ ...standIn, active: true, createdAt: now, updatedAt: now });
      const changes = assignmentsOf({ ...invitation, email: standIn.email });
      const { outcomes } = await write({ db: tx, access: withoutKey(access) }, changes, { dryRun: true });
      return outcomes.filter((outcome) => !outcome.ok);
    },
    false,
  );
}
