import { invitationLinks } from "@/db/schema";
import { routes } from "@/lib/base/routes";
import { canonicalEmail } from "@/lib/model/resources/email";
import { listOf } from "@/lib/model/resources/words";
import { queueMail } from "@/lib/platform/mail/queue";
import { issueToken } from "@/lib/platform/token";
import type { Actor } from "@/lib/rows/actor";
import { getRow } from "@/lib/rows/get";
import { type Invitation, INVITATION_DAYS, INVITATION_SECONDS } from "./invitation";

/** Gives the path of a new link, which replaces the earlier one. Call it only after a write has authorized it. */
export async function issueInvitationLink({ db, access }: Actor, invitation: string): Promise<string> {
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
