import { eq } from "drizzle-orm";
import { passwordLinks, sessions } from "@/db/schema";
import { allOrNothing } from "@/db/transaction";
import { may } from "@/lib/access/decide";
import { whyNotManage } from "@/lib/access/delegation/people";
import type { StoredRow } from "@/lib/access/stored-row";
import type { Actor } from "@/lib/rows/actor";
import { isOneOf } from "@/lib/rows/condition-sql";
import { loadColleagues } from "@/lib/rows/holdings";
import type { Outcome } from "@/lib/rows/write/change";
import { changes, existing, type Run } from "@/lib/rows/write/draft";
import { writeOne } from "@/lib/rows/write/write";

/** Ends every session of a person. */
export function signOutPerson(actor: Actor, personName: string, version?: number): Promise<Outcome> {
  return allOrNothing(actor.db, async (db) => {
    const outcome = await writeOne(
      { ...actor, db },
      { resource: "people", action: "sign-out", row: personName, version },
    );
    if (outcome.ok) await db.delete(sessions).where(eq(sessions.person, outcome.id));
    return outcome;
  });
}

/** Whether to offer the button. */
export async function maySignOutPerson(actor: Actor, person: StoredRow): Promise<boolean> {
  if (!may(actor.access, "sign-out", person)) return false;
  return !whyNotManage(actor.access, (await loadColleagues(actor, [person.id]))(person.id));
}

/** Reactivating someone must not revive a session, and a link that went to their old address must not outlive it. */
export async function revokeWaysIn(run: Run): Promise<void> {
  const changing = (...keys: string[]): string[] =>
    existing(run).flatMap((draft) => (draft.after && changes(draft, ...keys) ? draft.before.id : []));
  const [signedOut, unlinked] = [changing("active"), changing("active", "email")];
  if (signedOut.length > 0) await run.db.delete(sessions).where(isOneOf(sessions.person, signedOut));
  if (unlinked.length > 0) await run.db.delete(passwordLinks).where(isOneOf(passwordLinks.person, unlinked));
}
