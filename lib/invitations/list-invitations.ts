import { NIL } from "uuid";
import { isExempt } from "@/lib/access/access";
import { may, mayEver, mayPossibly } from "@/lib/access/decide";
import { whyNotAssign } from "@/lib/access/delegation/assignments";
import { mask } from "@/lib/access/mask";
import { newRow } from "@/lib/access/new-row";
import { isAssignable, resourceOf } from "@/lib/access/policy";
import { historyHref } from "@/lib/audit/row-history";
import { canMail } from "@/lib/mail/queue";
import { textsOf } from "@/lib/resources/resource";
import type { Actor } from "@/lib/rows/actor";
import { type NamedRole, namedRoles } from "@/lib/rows/display";
import { listStored, MAX_LIMIT } from "@/lib/rows/list";
import { loadLineages } from "@/lib/rows/load-holdings";
import { titlesOf } from "@/lib/rows/titles";

export interface ListedInvitation {
  id: string;
  email: string;
  roles: NamedRole[];
  project?: string;
  invitedBy?: string;
  expiresAt?: string;
  isExpired: boolean;
  mayResend: boolean;
  mayRevoke: boolean;
  history?: string;
}

export interface Invitations {
  items: ListedInvitation[];
  total: number;
  isMailed: boolean;
}

/** The invitations that have not been accepted, newest first, as far as this person may see them. */
export async function listInvitations(
  actor: Actor,
  { project, limit = MAX_LIMIT }: { project?: string; limit?: number } = {},
): Promise<Invitations> {
  const { access } = actor;
  const resource = resourceOf(access.policy, "invitations");
  const filter = project ? { project: { eq: project } } : undefined;
  const page = mayEver(access, resource, "view") ? await listStored(actor, resource, { filter, limit }) : undefined;
  if (!page?.ok || page.total === 0) return { items: [], total: 0, isMailed: canMail() };

  const rows = page.items.flatMap((stored) => {
    const row = mask(access, stored);
    return row ? [{ stored, row }] : [];
  });
  const [titles, lineages] = await Promise.all([
    titlesOf(
      actor,
      resource.fields,
      rows.map(({ row }) => row),
    ),
    loadLineages(
      actor.db,
      page.items.flatMap(({ places }) => places),
    ),
  ]);
  const items = rows.map(({ stored, row }): ListedInvitation => {
    const lineage = lineages.get(stored.places[0] ?? null) ?? [];
    const given = textsOf(stored.values.roles).flatMap((key) => access.policy.roles.get(key) ?? []);
    const hasRank = isExempt(access) || given.every((role) => !whyNotAssign(access, role, lineage));
    const [expiresAt] = textsOf(row.expiresAt);
    return {
      id: row.id,
      email: String(row.email ?? "Someone"),
      roles: namedRoles(access.policy).filter(({ key }) => textsOf(row.roles).includes(key)),
      project: project ? undefined : titles[String(row.project)],
      invitedBy: titles[String(row.createdBy)],
      expiresAt,
      isExpired: expiresAt !== undefined && expiresAt <= access.clock.now,
      mayResend: hasRank && may(access, "resend", stored),
      mayRevoke: hasRank && may(access, "delete", stored),
      history: historyHref(access, "invitations", row),
    };
  });
  return { items, total: page.total, isMailed: canMail() };
}

/** The workspace roles to which this person may invite someone. */
export function workspaceRolesToOffer({ access }: Actor): NamedRole[] {
  const assignments = resourceOf(access.policy, "assignments");
  return [...access.policy.roles.values()]
    .filter((role) => role.scope === "workspace" && isAssignable(role.key))
    .filter((role) => isExempt(access) || !whyNotAssign(access, role, []))
    .filter(({ key }) =>
      mayPossibly(access, "create", newRow(access, assignments, NIL, { role: key }), ["person"], "role"),
    )
    .map(({ key, name, color }) => ({ key, name, color }));
}
