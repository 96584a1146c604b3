import { eq } from "drizzle-orm";
import { v7 as uuid } from "uuid";
import type { Database } from "@/db/client";
import { outbox, people } from "@/db/schema";
import { config } from "@/lib/platform/config";
import { encrypt } from "@/lib/platform/encryption";
import { hashToken } from "@/lib/platform/token";

const KEPT_MILLISECONDS = 3 * 24 * 60 * 60 * 1000;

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
export async function queueMail(db: Database, { to, link, ...words }: Message): Promise<void> {
  if (!canMail()) return;
  const now = Date.now();
  await db.insert(outbox).values({
    ...words,
    id: uuid(),
    recipient: to,
    linkLabel: link?.label,
    ...(link?.secretUntil ? sealed(link.path) : { linkPath: link?.path }),
    dueAt: new Date(now).toISOString(),
    expiresAt: link?.secretUntil ?? new Date(now + KEPT_MILLISECONDS).toISOString(),
  });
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

function sealed(path: string): { sealedPath: string; tokenHash: string | null } {
  const { authSecret } = config();
  if (!authSecret) throw new Error("A secret link can be mailed only by the server.");
  const token = new URLSearchParams(path.split("?")[1]).get("token");
  return { sealedPath: encrypt(path, authSecret), tokenHash: token && hashToken(token) };
}
