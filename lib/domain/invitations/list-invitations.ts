import { mayEver } from "@/lib/access/decide";
import { resourceOf } from "@/lib/access/policy";
import { routes } from "@/lib/base/routes";
import { canMail } from "@/lib/platform/mail/queue";
import type { Actor } from "@/lib/rows/actor";
import { listStored } from "@/lib/rows/list";
import { listHref } from "@/lib/rows/listing/params";
import { asListed, type ListedInvitation } from "./listed-invitation";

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
