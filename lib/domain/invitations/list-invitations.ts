import { invitationLinks } from "@/db/schema";
import { isExempt } from "@/lib/access/access";
import { may, mayEver, mayPossibly } from "@/lib/access/decide";
import { whyNotAssign } from "@/lib/access/delegation/assignments";
import type { ProjectPath } from "@/lib/access/holdings";
import { mask } from "@/lib/access/mask";
import { resourceOf, roleOf } from "@/lib/access/policy";
import type { StoredRow } from "@/lib/access/stored-row";
import { invitationMail, type MailStatus } from "@/lib/accounts/mail-status";
import { routes } from "@/lib/base/routes";
import { historyHref } from "@/lib/domain/audit/access";
import { refusal } from "@/lib/model/problems/refusal";
import type { Resource } from "@/lib/model/resources/resource";
import { textsOf } from "@/lib/model/resources/value";
import { canMail } from "@/lib/platform/mail/queue";
import { actAs, type Actor } from "@/lib/rows/actor";
import { isOneOf } from "@/lib/rows/condition-sql";
import { type NamedRole, namedRoles } from "@/lib/rows/display";
import { blankRow } from "@/lib/rows/form";
import { listStored } from "@/lib/rows/list";
import { describeListing, type Listing, present, queryListing } from "@/lib/rows/listing/load-listing";
import { LIST_PARAMS, listHref, readListParams, type SearchParams } from "@/lib/rows/listing/params";
import { loadProjectPaths } from "@/lib/rows/project-tree";
import { titlesOf } from "@/lib/rows/titles";

/** One page of the list, with what can be done about each of its rows. */
export async function loadInvitationListing(
  actor: Actor,
  resource: Resource,
  given: SearchParams,
): Promise<{ listing: Listing; items: ListedInvitation[] }> {
  const { params, problem } = readListParams(given, LIST_PARAMS);
  const head = describeListing(actor, resource, params);
  const page = problem ? refusal("malformed", problem) : await queryListing(actor, resource, head);
  if (!page.ok) return { listing: { ...head, result: page }, items: [] };
  const [result, items] = await Promise.all([present(actor, resource, head, page), asListed(actor, page.items)]);
  return { listing: { ...head, result }, items };
}

export interface Invitations {
  items: ListedInvitation[];
  total: number;
  /** The list of them all. */
  href: string;
  isMailed: boolean;
  timeZone: string;
}

const NEWEST = 5;

/** The newest invitations that have not been accepted, as far as this person may see them. */
export async function listInvitations(actor: Actor, { project }: { project?: string } = {}): Promise<Invitations> {
  const { access } = actor;
  const resource = resourceOf(access.policy, "invitations");
  const filter = project ? { project: { eq: project } } : undefined;
  const page = mayEver(access, resource, "view")
    ? await listStored(actor, resource, { filter, limit: NEWEST })
    : undefined;
  const items = page?.ok ? await asListed(actor, page.items) : [];
  return {
    items: project ? items.map((item) => ({ ...item, project: undefined })) : items,
    total: page?.ok ? page.total : 0,
    href: listHref(routes.invitations, { filter: filter && JSON.stringify(filter) }),
    isMailed: canMail(),
    timeZone: access.policy.settings.timeZone,
  };
}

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
async function asListed(actor: Actor, page: readonly StoredRow[]): Promise<ListedInvitation[]> {
  if (page.length === 0) return [];
  const { access } = actor;
  const resource = resourceOf(access.policy, "invitations");
  const rows = page.flatMap((stored) => {
    const row = mask(access, stored);
    return row ? [{ stored, row }] : [];
  });
  const [masked, ids] = [rows.map(({ row }) => row), page.map(({ id }) => id)];
  const places = page.flatMap((row) => row.places);
  const [titles, projectPaths, mail] = await Promise.all([
    titlesOf(actor, resource.fields, masked),
    loadProjectPaths(actor.db, places),
    invitationMail(actor.db, ids),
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

/**
 * By invitation, why it cannot be accepted: it has no link, or its sender has left or lost the right to give its roles.
 * Accepting checks more, such as role constraints, but takes locks that a list must not wait for.
 */
async function findDeadLinks(
  { db }: Actor,
  rows: readonly StoredRow[],
  projectPaths: ReadonlyMap<string | null, ProjectPath>,
): Promise<Map<string, string>> {
  const dead = new Map(rows.map(({ id }) => [id, "Its link has stopped working."]));
  const links = await db.select().from(invitationLinks).where(isOneOf(invitationLinks.invitation, dead.keys()));
  for (const id of new Set(links.map(({ madeBy }) => madeBy))) {
    const sender = await actAs(db, { kind: "person", id });
    for (const row of rows.filter((row) => links.some((link) => link.madeBy === id && link.invitation === row.id))) {
      if (await couldGive(sender, row, projectPaths.get(row.places[0] ?? null) ?? [])) dead.delete(row.id);
      else dead.set(row.id, "Whoever sent it has left, or may no longer give its roles.");
    }
  }
  return dead;
}

async function couldGive(sender: Actor, { values, places }: StoredRow, projectPath: ProjectPath): Promise<boolean> {
  const { access } = sender;
  if (!access.person) return false;
  const assignments = resourceOf(access.policy, "assignments");
  const open = assignments.fields.map(({ key }) => key).filter((key) => key !== "project");
  return (
    mayPossibly(access, "create", await blankRow(sender, assignments, places[0] ?? null), open) &&
    textsOf(values.roles).every(
      (key) => access.policy.roles.has(key) && !whyNotAssign(access, roleOf(access.policy, key), projectPath),
    )
  );
}
