import { eq } from "drizzle-orm";
import { z } from "zod";
import type { Database } from "@/db/client";
import { people } from "@/db/schema";
import { transact } from "@/db/transaction";
import { resourceOf } from "@/lib/access/policy";
import type { StoredRow } from "@/lib/access/stored-row";
import { limitMailedLink } from "@/lib/accounts/mailed-links";
import { activePersonWithEmail } from "@/lib/accounts/person-with-email";
import { hasPassword, hasWayIn } from "@/lib/accounts/way-in";
import { noSuchRow, type Refusal, refusal } from "@/lib/model/problems/refusal";
import { handler, queueJob } from "@/lib/platform/jobs/job";
import { canMail, queueMail } from "@/lib/platform/mail/queue";
import { actAs, type Actor } from "@/lib/rows/actor";
import { findRow } from "@/lib/rows/get";
import { resetRight } from "./link-right";
import { issuePasswordLink, LINK_SECONDS } from "./password-link";

const FORGOTTEN_MINUTES = 30;

const PASSWORD_RESET = { name: "password reset", schema: z.object({ email: z.string() }) };

export type Mailed = { ok: true } | Refusal;

/** For staff. They never see the link, so they need not be able to give the person's roles. */
export async function mailPasswordLink(actor: Actor, personName: string): Promise<Mailed> {
  const person = await findRow(actor, "people", personName);
  if (!person) return refusal("not-found", noSuchRow(resourceOf(actor.access.policy, "people")));
  if (!canMail()) return refusal("invalid", "Mail is not set up here, so nothing can be sent.");
  return mailLink(actor, person, LINK_SECONDS, {
    why: `Staff at ${actor.access.policy.settings.name} have sent you a link with which to choose a password.`,
    footnote: "The link works once, for 24 hours. Until you use it, nothing changes.",
  });
}

export async function mayMailPasswordLink(actor: Actor, personName: string): Promise<boolean> {
  const person = canMail() ? await findRow(actor, "people", personName) : null;
  return person !== null && (await resetRight(actor, person)).ok;
}

/** For anyone who types an address. Only the job looks for its account, so that not even the answer's time tells. */
export async function mailForgottenPasswordLink(db: Database, email: string): Promise<void> {
  if (canMail()) await queueJob(db, PASSWORD_RESET, { email });
}

export const passwordResetHandler = handler(PASSWORD_RESET, async (db, { email }) => {
  const found = await activePersonWithEmail(db, email);
  const recovery = await actAs(db, { kind: "system", name: "recovery" });
  const person = found && (await findRow(recovery, "people", found));
  if (!person) return;
  // A password would be a way around the provider, and would still work after they have been removed there.
  if ((await hasWayIn(db, person.id)) && !(await hasPassword(db, person.id))) {
    const paragraphs = ["Someone asked to reset your password. You have none: use single sign-on to sign in."];
    return queueMail(db, { to: String(person.values.email), subject: "You use single sign-on", paragraphs });
  }
  await mailLink(recovery, person, FORGOTTEN_MINUTES * 60, {
    why: `Someone asked to reset your password for ${recovery.access.policy.settings.name}.`,
    footnote: `The link works once, for ${FORGOTTEN_MINUTES} minutes. If you did not ask for it, ignore it: your password stays as it is.`,
  });
});

async function mailLink(
  actor: Actor,
  person: StoredRow,
  seconds: number,
  { why, footnote }: { why: string; footnote: string },
): Promise<Mailed> {
  const right = await resetRight(actor, person);
  if (!right.ok) return right;
  return transact(
    actor.db,
    async (db): Promise<Mailed> => {
      const link = await issuePasswordLink({ ...actor, db }, person.id, { ...right, seconds, madeBy: null });
      if (!link.ok) return link;
      // Read again under the write's lock, so that the link cannot go to an address that has just been replaced.
      const [current] = await db.select({ email: people.email }).from(people).where(eq(people.id, person.id));
      const tooMany = await limitMailedLink({ ...actor, db }, current?.email ?? "");
      if (tooMany) return tooMany;
      await queueMail(db, {
        to: current?.email ?? "",
        subject: "Choose a password",
        paragraphs: [why],
        link: { label: "Choose a password", path: link.path, secretUntil: link.expiresAt },
        footnote,
      });
      return { ok: true };
    },
    ({ ok }) => ok,
  );
}
