import { eq } from "drizzle-orm";
import type { Database } from "@/db/client";
import { applicants, people } from "@/db/schema";
import { routes } from "@/lib/base/routes";
import { queueMail } from "@/lib/platform/mail/queue";

/** Tells whoever reads a person's mailbox why it cannot register again. `asked` is the mail's first sentence. */
export async function mailKnownAddress(db: Database, person: string, to: string, asked: string): Promise<void> {
  const [known] = await db
    .select({ active: people.active, applicant: applicants.person })
    .from(people)
    .leftJoin(applicants, eq(applicants.person, people.id))
    .where(eq(people.id, person));
  if (known?.active) {
    const paragraphs = [`${asked} It has an account already, and nothing was changed.`];
    const link = { label: "Sign in", path: routes.signIn() };
    return queueMail(db, { to, subject: "You have an account already", paragraphs, link });
  }
  if (known?.applicant) {
    const paragraphs = [`${asked} Its earlier registration is still waiting for staff to approve it.`];
    return queueMail(db, { to, subject: "Your registration is waiting", paragraphs });
  }
  const paragraphs = [
    asked,
    "Staff have declined or deactivated it, so it cannot register or sign in. Ask them if that is a mistake.",
  ];
  return queueMail(db, { to, subject: "This address cannot register", paragraphs });
}
