import { applicants } from "@/db/schema";
import { routes } from "@/lib/base/routes";
import { queueMail } from "@/lib/platform/mail/queue";
import { isOneOf } from "@/lib/rows/condition-sql";
import { changes, kept, type Run } from "@/lib/rows/write/draft";

/** Activating someone who registered is what approves them, on whichever page or through the API. */
export async function welcomeApproved(run: Run): Promise<void> {
  const activated = kept(run).filter((draft) => draft.before && draft.after.values.active && changes(draft, "active"));
  if (activated.length === 0) return;
  const emails = new Map(activated.map(({ after }) => [after.id, String(after.values.email)]));
  const approved = await run.db.delete(applicants).where(isOneOf(applicants.person, emails.keys())).returning();
  for (const { person } of approved.filter(({ confirmed }) => confirmed)) {
    await queueMail(run.db, {
      to: emails.get(person) ?? "",
      subject: "Your registration was approved",
      paragraphs: [`You can now sign in to ${run.access.policy.settings.name}.`],
      link: { label: "Sign in", path: routes.signIn() },
    });
  }
}
