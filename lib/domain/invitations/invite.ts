import { invitationLinks } from "@/db/schema";
import { allOrNothing } from "@/db/transaction";
import { mayEver } from "@/lib/access/decide";
import { resourceOf } from "@/lib/access/policy";
import { groupBy } from "@/lib/base/group-by";
import { routes } from "@/lib/base/routes";
import { addCrew, type Added, type NotAdded, type Seat } from "@/lib/domain/assignments/add-crew";
import { type Terms, valuesOfTerms } from "@/lib/domain/assignments/terms";
import { refusal, type Refusal } from "@/lib/model/problems/refusal";
import { canonicalEmail } from "@/lib/model/resources/email";
import { listOf } from "@/lib/model/resources/words";
import { config } from "@/lib/platform/config";
import { addressOf } from "@/lib/platform/http/own-address";
import { canMail, queueMail } from "@/lib/platform/mail/queue";
import { issueToken } from "@/lib/platform/token";
import type { Actor } from "@/lib/rows/actor";
import { findRows, getRow } from "@/lib/rows/get";
import type { Change, Outcome } from "@/lib/rows/write/change";
import { writeOne } from "@/lib/rows/write/write";
import { type Invitation, INVITATION_DAYS, INVITATION_SECONDS } from "./invitation";

export interface Invited {
  ok: true;
  email: string;
  /** Only where there is no mail. Otherwise the inviter never holds the link, so accepting it confirms the address. */
  url?: string;
}

export function invite(actor: Actor, values: Change["values"]): Promise<Invited | Refusal> {
  return withLink(actor, { resource: "invitations", action: "create", values });
}

/** The earlier link stops working, and the days start again. */
export function resendInvitation(actor: Actor, row: string): Promise<Invited | Refusal> {
  return withLink(actor, { resource: "invitations", action: "resend", row });
}

export function revokeInvitation(actor: Actor, row: string): Promise<Outcome> {
  return writeInvitation(actor, { resource: "invitations", action: "delete", row });
}

async function writeInvitation(actor: Actor, change: Change): Promise<Outcome> {
  const outcome = await writeOne(actor, change);
  return outcome.ok || outcome.reason !== "not-found"
    ? outcome
    : refusal("not-found", "There is no such invitation. It may have been accepted or revoked meanwhile.");
}

function withLink(actor: Actor, change: Change): Promise<Invited | Refusal> {
  return allOrNothing(actor.db, async (db): Promise<Invited | Refusal> => {
    const outcome = await writeInvitation({ ...actor, db }, change);
    if (!outcome.ok) return outcome;
    const email = String(outcome.row?.email ?? change.values?.email ?? "");
    if (canMail()) return { ok: true, email };
    return { ok: true, email, url: addressOf(config()) + (await issueInvitationLink({ ...actor, db }, outcome.id)) };
  });
}

export type AddedOrInvited = (Extract<Added, { ok: true }> & { invited: Invited[] }) | NotAdded;

/** Fills every seat or none. An e-mail that is nobody's yet gets one invitation, for all its seats. */
export async function addOrInvite(
  actor: Actor,
  project: string,
  seats: readonly Seat[],
  terms: Terms = {},
): Promise<AddedOrInvited> {
  const { policy } = actor.access;
  const anyEmail = mayEver(actor.access, resourceOf(policy, "assignments"), "create");
  const names = seats.map(({ person }) => person);
  const known = await findRows(actor, resourceOf(policy, "people"), names, { anyEmail });
  const isNew = ({ person }: Seat): boolean => person.includes("@") && !known.has(person);
  const days = valuesOfTerms({ ...terms, values: undefined }, policy.settings.timeZone);
  const details = Object.keys(terms.values ?? {}).length > 0 ? terms.values : undefined;

  return allOrNothing(actor.db, async (db): Promise<AddedOrInvited> => {
    const others = seats.filter((seat) => !isNew(seat));
    const added: Added =
      others.length > 0 ? await addCrew({ ...actor, db }, project, others, terms) : { ok: true, undo: null };
    const failure: NotAdded = added.ok ? { ok: false, message: "Nobody was added.", refusals: [], errors: {} } : added;
    const invited: Invited[] = [];
    const newcomers = groupBy(seats.filter(isNew), ({ person }) => canonicalEmail(person));
    for (const [email, wanted] of newcomers) {
      const roles = wanted.map(({ role }) => role);
      const result = await invite({ ...actor, db }, { ...days, details, email, roles, project });
      if (result.ok) invited.push(result);
      else note(failure, wanted, result);
    }
    return added.ok && invited.length === newcomers.size ? { ...added, invited } : failure;
  });
}

function note(failure: NotAdded, [seat]: readonly Seat[], { problems }: Refusal): void {
  const rest = new Set<string>();
  for (const { path, message } of problems) {
    const key = path[0] === "details" ? path[1] : ["from", "until"].find((each) => each === path[0]);
    if (key === undefined) rest.add(message);
    else failure.errors = { ...failure.errors, [key]: message };
  }
  if (seat && rest.size > 0) failure.refusals.push({ ...seat, message: [...rest].join(" "), isInvitation: true });
}

/** Gives the path of a new link, which replaces the earlier one. Call it only after a write has authorized it. */
async function issueInvitationLink({ db, access }: Actor, invitation: string): Promise<string> {
  const { token, stored } = issueToken(INVITATION_SECONDS);
  const link = { invitation, tokenHash: stored.tokenHash, madeBy: String(access.person?.id) };
  await db.insert(invitationLinks).values(link).onConflictDoUpdate({ target: invitationLinks.invitation, set: link });
  return routes.acceptInvitation(token);
}

export async function mailInvitation(inviter: Actor, invitation: Invitation): Promise<void> {
  const path = await issueInvitationLink(inviter, invitation.id);
  await queueMail(inviter.db, {
    // The account gets this spelling, whichever 0.1.0 stored.
    to: canonicalEmail(invitation.email),
    subject: `You are invited to ${inviter.access.policy.settings.name}`,
    paragraphs: [await describeInvitation(inviter, invitation)],
    link: { label: "Accept the invitation", path, secretUntil: invitation.expiresAt },
    footnote: `The link works once, for ${INVITATION_DAYS} days. If you do not know the sender, ignore it.`,
  });
}

/** The inviter's own words to the newcomer, so it names only what the inviter may see. */
export async function describeInvitation(inviter: Actor, { project, roles }: Invitation): Promise<string> {
  const { policy, person } = inviter.access;
  const place = project ? ((await getRow(inviter, "projects", project))?.name ?? "a project") : policy.settings.name;
  const names = listOf(roles.map((key) => policy.roles.get(key)?.name ?? key));
  return `${String(person?.name)} invites you to join ${String(place)} as ${names}.`;
}
