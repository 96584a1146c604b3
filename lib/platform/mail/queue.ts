import { eq } from "drizzle-orm";
import { z } from "zod";
import type { Database } from "@/db/client";
import { people } from "@/db/schema";
import { config } from "@/lib/platform/config";
import { encrypt } from "@/lib/platform/encryption";
import { queueJob } from "@/lib/platform/jobs/job";
import { hashToken } from "@/lib/platform/token";

export const MAIL = {
  name: "mail",
  schema: z.object({
    to: z.string(),
    subject: z.string(),
    paragraphs: z.array(z.string()),
    footnote: z.string().nullish(),
    linkLabel: z.string().nullish(),
    linkPath: z.string().nullish(),
    /** `linkPath`, encrypted, where it lets someone in. */
    sealedPath: z.string().nullish(),
  }),
  whenExpired: "It could not be sent in time.",
};

/** All of it is plain text. */
export interface Message {
  to: string;
  subject: string;
  paragraphs: string[];
  /** A local path. One with `secretUntil` lets someone in: it waits encrypted, and is not sent after that time. */
  link?: { label: string; path: string; secretUntil?: string };
  footnote?: string;
}

export function canMail(): boolean {
  return config().smtpUrl !== undefined;
}

/** Call it inside the transaction of the change, so that a rollback sends nothing. Without `SMTP_URL` it does nothing. */
export async function queueMail(db: Database, { link, ...words }: Message): Promise<void> {
  if (!canMail()) return;
  const mail = { ...words, linkLabel: link?.label };
  if (!link?.secretUntil) return queueJob(db, MAIL, { ...mail, linkPath: link?.path });
  const { authSecret } = config();
  if (!authSecret) throw new Error("A secret link can be mailed only by the server.");
  // The token's hash ties the mail to its invitation or password link, for as long as that is current.
  const token = new URLSearchParams(link.path.split("?")[1]).get("token");
  const options = { reference: token && hashToken(token), expiresAt: link.secretUntil };
  await queueJob(db, MAIL, { ...mail, sealedPath: encrypt(link.path, authSecret) }, options);
}

/** Tells a person that the way into their account has changed. `to` is for an address that they no longer have. */
export async function queueSecurityNotice(
  db: Database,
  person: string,
  { subject, text, to }: { subject: string; text: string; to?: string },
): Promise<void> {
  if (!canMail()) return;
  const [found] = await db.select({ email: people.email }).from(people).where(eq(people.id, person));
  if (!found) return;
  await queueMail(db, {
    to: to ?? found.email,
    subject,
    paragraphs: [text, "If you did not expect this, tell an administrator at once."],
  });
}
