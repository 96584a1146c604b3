import { and, eq } from "drizzle-orm";
import { z } from "zod";
import type { Database } from "@/db/client";
import { passwordLinks, people } from "@/db/schema";
import { allOrNothing } from "@/db/transaction";
import { personId } from "@/lib/access/access";
import { may, mayEver } from "@/lib/access/decide";
import { couldAssignAllRolesOf, whyNotManage } from "@/lib/access/delegation/people";
import { whyNotWithKey } from "@/lib/access/key-scope";
import type { StoredRow } from "@/lib/access/stored-row";
import { activePersonWithEmail } from "@/lib/accounts/emails";
import { requiresSso, USE_SSO } from "@/lib/accounts/sso/domains";
import { limitMailedLink } from "@/lib/accounts/throttle";
import { hasPassword, hasWayIn } from "@/lib/accounts/way-in";
import { routes } from "@/lib/base/routes";
import { refusal, rowIsGone, type Refusal } from "@/lib/model/problems/refusal";
import { config } from "@/lib/platform/config";
import { addressOf } from "@/lib/platform/http/own-address";
import { handler, queueJob } from "@/lib/platform/jobs/job";
import { canMail, queueMail } from "@/lib/platform/mail/queue";
import { issueToken } from "@/lib/platform/token";
import { actAs, type Actor } from "@/lib/rows/actor";
import { findRow } from "@/lib/rows/get";
import { loadColleagues } from "@/lib/rows/holdings";
import { allOrBusy, unlessBusy } from "@/lib/rows/write/lock";
import { writeOne } from "@/lib/rows/write/write";

/** Long enough for a link that is passed on by hand to be read the next morning. */
const LINK_SECONDS = 24 * 60 * 60;

export interface PasswordLink {
  ok: true;
  url: string;
  expiresAt: string;
}

/** A one-time link with which a person chooses a password. It replaces their earlier links. */
export async function createPasswordLink(
  actor: Actor,
  personName: string,
  address = addressOf(config()),
): Promise<PasswordLink | Refusal> {
  const person = await findRow(actor, "people", personName);
  if (!person) return rowIsGone({ singular: "person" });
  const right = await linkRight(actor, person);
  if (!right.ok) return right;
  const source = actor.access.identity.kind === "operator" ? "command" : "staff";
  const terms = { ...right, source, seconds: LINK_SECONDS, madeBy: personId(actor.access) } as const;
  const link = await allOrBusy(actor.db, (db) => issuePasswordLink({ ...actor, db }, person.id, terms));
  return link.ok ? { ok: true, url: new URL(link.path, address).href, expiresAt: link.expiresAt } : link;
}

type Source = (typeof passwordLinks.$inferSelect)["source"];

/** Records the reset and stores its link. `madeBy` is whoever gets to see it. Run it in a transaction. */
async function issuePasswordLink(
  actor: Actor,
  person: string,
  {
    ground,
    source,
    seconds,
    madeBy,
  }: { ground: "reset" | "first"; source: Source; seconds: number; madeBy: string | null },
): Promise<{ ok: true; path: string; expiresAt: string } | Refusal> {
  const { db } = actor;
  const writer = ground === "first" ? await actAs(db, { kind: "system", name: "first-link" }) : actor;
  const outcome = await writeOne(writer, { resource: "people", action: "reset-password", row: person });
  if (!outcome.ok) return outcome;

  const { token, stored } = issueToken(seconds);
  // Anyone can say that they forgot a password, which must not spoil a link that staff have sent.
  const replaced = source === "forgotten" ? eq(passwordLinks.source, source) : undefined;
  await db.delete(passwordLinks).where(and(eq(passwordLinks.person, person), replaced));
  await db.insert(passwordLinks).values({ ...stored, person, source, madeBy });
  return { ok: true, path: routes.setPassword(token), expiresAt: stored.expiresAt };
}

/** On what ground someone may hold a person's password link: they may reset it, or it is a newcomer's first. */
export type LinkRight = { ok: true; ground: "reset" | "first" } | Refusal;

/** Asked when a link is made, and again when it is used: the person or the maker may have changed in between. */
export async function linkRight(actor: Actor, person: StoredRow): Promise<LinkRight> {
  const right = await resetRight(actor, person);
  if (!right.ok) return right;
  // The command line is the way back in while the provider is down.
  if (actor.access.identity.kind !== "operator" && needsNoPassword(actor, person)) return refusal("invalid", USE_SSO);
  if (!couldAssignAllRolesOf(actor.access, (await loadColleagues(actor, [person.id]))(person.id))) {
    return refusal("forbidden", "This person has a role that you cannot give, so you cannot see their password link.");
  }
  if (person.id === personId(actor.access) && (await hasPassword(actor.db, person.id))) {
    return refusal("forbidden", "Change your own password on your Account page, which asks for the current one.");
  }
  return right;
}

/** Enough to have a link mailed to the person, but not to see it. */
export async function resetRight(actor: Actor, person: StoredRow): Promise<LinkRight> {
  const { access } = actor;
  const whyNotKey = whyNotWithKey(access.identity, person.resource, "reset-password");
  if (whyNotKey) return refusal("forbidden", whyNotKey);
  const whyNotReset = may(access, "reset-password", person)
    ? whyNotManage(access, (await loadColleagues(actor, [person.id]))(person.id))
    : "You cannot reset this person’s password.";
  if (whyNotReset && !(await isOwnNewcomer(actor, person))) return refusal("forbidden", whyNotReset);
  if (!person.values.active) return refusal("invalid", "A deactivated person cannot sign in. Reactivate them first.");
  return { ok: true, ground: whyNotReset ? "first" : "reset" };
}

export function needsNoPassword({ access }: Actor, person: StoredRow): boolean {
  return requiresSso(access.policy.settings, String(person.values.email));
}

async function isOwnNewcomer({ db, access }: Actor, person: StoredRow): Promise<boolean> {
  const creator = personId(access);
  if (!creator || person.values.createdBy !== creator || !mayEver(access, person.resource, "create")) return false;
  return !(await hasWayIn(db, person.id));
}

const FORGOTTEN_MINUTES = 30;

const PASSWORD_RESET = { name: "password reset", schema: z.object({ email: z.string() }) };

export type Mailed = { ok: true } | Refusal;

/** For staff. They never see the link, so they need not be able to give the person's roles. */
export async function mailPasswordLink(actor: Actor, personName: string): Promise<Mailed> {
  const person = await findRow(actor, "people", personName);
  if (!person) return rowIsGone({ singular: "person" });
  if (!canMail()) return refusal("invalid", "Mail is not set up here, so nothing can be sent.");
  const mailing = mailLink(actor, person, {
    source: "staff",
    seconds: LINK_SECONDS,
    why: `Staff at ${actor.access.policy.settings.name} have sent you a link with which to choose a password.`,
    footnote: "The link works once, for 24 hours. Until you use it, nothing changes.",
  });
  return unlessBusy(actor.db, mailing);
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
  if (needsNoPassword(recovery, person) || ((await hasWayIn(db, person.id)) && !(await hasPassword(db, person.id)))) {
    const paragraphs = ["Someone asked to reset your password. You have none: use single sign-on to sign in."];
    return queueMail(db, { to: String(person.values.email), subject: "You use single sign-on", paragraphs });
  }
  await mailLink(recovery, person, {
    source: "forgotten",
    seconds: FORGOTTEN_MINUTES * 60,
    why: `Someone asked to reset your password for ${recovery.access.policy.settings.name}.`,
    footnote: `The link works once, for ${FORGOTTEN_MINUTES} minutes. If you did not ask for it, ignore it: your password stays as it is.`,
  });
});

async function mailLink(
  actor: Actor,
  person: StoredRow,
  { why, footnote, ...terms }: { source: Source; seconds: number; why: string; footnote: string },
): Promise<Mailed> {
  const right = await resetRight(actor, person);
  if (!right.ok) return right;
  if (needsNoPassword(actor, person)) return refusal("invalid", USE_SSO);
  return allOrNothing(actor.db, async (db): Promise<Mailed> => {
    const link = await issuePasswordLink({ ...actor, db }, person.id, { ...right, ...terms, madeBy: null });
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
  });
}
