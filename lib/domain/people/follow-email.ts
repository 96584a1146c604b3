import { emailChanges } from "@/db/schema";
import { hasWayIn } from "@/lib/accounts/way-in";
import { canMail, queueSecurityNotice } from "@/lib/platform/mail/queue";
import { isOneOf } from "@/lib/rows/condition-sql";
import { changes, existing, type Run } from "@/lib/rows/write/draft";

/** The old address hears of the change, and a change that was still waiting to be confirmed is off. */
export async function followEmailChanges(run: Run): Promise<void> {
  const drafts = existing(run).filter((draft) => draft.after && changes(draft, "email", "active"));
  if (drafts.length === 0) return;
  const ids = drafts.map(({ before }) => before.id);
  await run.db.delete(emailChanges).where(isOneOf(emailChanges.person, ids));

  for (const { before } of canMail() ? drafts.filter((draft) => changes(draft, "email")) : []) {
    if (!(await hasWayIn(run.db, before.id))) continue;
    await queueSecurityNotice(run.db, before.id, {
      to: String(before.values.email),
      subject: "Your e-mail was changed",
      text: "The e-mail of your account was changed, so you can no longer sign in with this address.",
    });
  }
}
