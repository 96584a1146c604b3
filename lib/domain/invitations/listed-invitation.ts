import { isExempt } from "@/lib/access/access";
import { may } from "@/lib/access/decide";
import { whyNotAssign } from "@/lib/access/delegation/assignments";
import { mask } from "@/lib/access/mask";
import { resourceOf } from "@/lib/access/policy";
import type { StoredRow } from "@/lib/access/stored-row";
import { invitationMail, type MailStatus } from "@/lib/accounts/mail-status";
import { historyHref } from "@/lib/domain/audit/has-history";
import { textsOf } from "@/lib/model/resources/resource";
import type { Actor } from "@/lib/rows/actor";
import { type NamedRole, namedRoles } from "@/lib/rows/display";
import { loadProjectPaths } from "@/lib/rows/project-tree";
import { titlesOf } from "@/lib/rows/titles";
import { findDeadLinks } from "./dead-links";

export interface ListedInvitation {
  id: string;
  email: string;
  roles: NamedRole[];
  project?: string;
  invitedBy?: string;
  expiresAt?: string;
  isExpired: boolean;
  /** Absent while its link would work. */
  whyDead?: string;
  /** Absent once a mail server has taken it, and where there is no mail. */
  mail?: MailStatus;
  mayResend: boolean;
  mayRevoke: boolean;
  history?: string;
}

/** Masks these rows, and says what this person can do about each. */
export async function asListed(actor: Actor, page: readonly StoredRow[]): Promise<ListedInvitation[]> {
  if (page.length === 0) return [];
  const { access } = actor;
  const resource = resourceOf(access.policy, "invitations");
  const rows = page.flatMap((stored) => {
    const row = mask(access, stored);
    return row ? [{ stored, row }] : [];
  });
  const [titles, projectPaths, mail] = await Promise.all([
    titlesOf(
      actor,
      resource.fields,
      rows.map(({ row }) => row),
    ),
    loadProjectPaths(
      actor.db,
      page.flatMap(({ places }) => places),
    ),
    invitationMail(
      actor.db,
      page.map(({ id }) => id),
    ),
  ]);
  const dead = await findDeadLinks(actor, page, projectPaths);
  return rows.map(({ stored, row }): ListedInvitation => {
    const projectPath = projectPaths.get(stored.places[0] ?? null) ?? [];
    const given = textsOf(stored.values.roles).flatMap((key) => access.policy.roles.get(key) ?? []);
    const hasRank = isExempt(access) || given.every((role) => !whyNotAssign(access, role, projectPath));
    const [expiresAt] = textsOf(row.expiresAt);
    return {
      id: row.id,
      email: String(row.email ?? "Someone"),
      roles: namedRoles(access.policy).filter(({ key }) => textsOf(row.roles).includes(key)),
      project: titles[String(row.project)],
      invitedBy: titles[String(row.createdBy)],
      expiresAt,
      isExpired: expiresAt !== undefined && expiresAt <= access.clock.now,
      whyDead: dead.get(row.id),
      mail: mail.get(row.id),
      mayResend: hasRank && may(access, "resend", stored),
      mayRevoke: hasRank && may(access, "delete", stored),
      history: historyHref(access, "invitations", row),
    };
  });
}
