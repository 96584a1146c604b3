import { passwordLinks, sessions } from "@/db/schema";
import { isOneOf } from "@/lib/rows/condition-sql";
import { changes, existing, type Run } from "@/lib/rows/write/draft";

/** Reactivating someone must not revive a session, and a link that went to their old address must not outlive it. */
export async function revokeWaysIn(run: Run): Promise<void> {
  const changing = (...keys: string[]): string[] =>
    existing(run).flatMap((draft) => (draft.after && changes(draft, ...keys) ? draft.before.id : []));
  const [signedOut, unlinked] = [changing("active"), changing("active", "email")];
  if (signedOut.length > 0) await run.db.delete(sessions).where(isOneOf(sessions.person, signedOut));
  if (unlinked.length > 0) await run.db.delete(passwordLinks).where(isOneOf(passwordLinks.person, unlinked));
}
