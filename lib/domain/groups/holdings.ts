import { mask } from "@/lib/access/mask";
import { resourceOf } from "@/lib/access/policy";
import { predicate } from "@/lib/access/predicate";
import type { StoredRow } from "@/lib/access/stored-row";
import { routes } from "@/lib/base/routes";
import type { HeldRole } from "@/lib/domain/people/held-roles";
import { titleOf } from "@/lib/model/resources/title";
import type { Row } from "@/lib/model/resources/value";
import type { Actor } from "@/lib/rows/actor";
import { namedRoles, type NamedRole } from "@/lib/rows/display";
import { titlesOf } from "@/lib/rows/titles";
import { loadGiven } from "../memberships/given";
import { describeRoles } from "../people/held-roles";
import { givingOf, type Giving } from "../roles/giving";
import { visibleFields } from "../shares/load-sharing";
import { termsInWords } from "../shares/terms";
import { GROUP_FIELD, namedGroup, type NamedGroup } from "./named-group";

/** What a group gives its members, as far as the viewer sees it. */
export interface GroupHoldings {
  roles: HeldRole[];
  shares: { id: string; title: string; href: string; terms: string; group: NamedGroup | null }[];
  /** The roles that the viewer may give it, highest first. */
  offer: (Giving & { role: NamedRole })[];
}

export async function loadGroupHoldings(actor: Actor, group: string): Promise<GroupHoldings> {
  const { access } = actor;
  const given = (await loadGiven(actor, [group]))(group);
  const seen = <Stored extends StoredRow>(rows: readonly Stored[]): { stored: Stored; row: Row }[] =>
    rows.flatMap((stored) => {
      const row = mask(access, stored);
      return row?._group ? { stored, row } : [];
    });
  // What a group around it gives shows that it is in that group.
  const seesNesting = predicate(access, resourceOf(access.policy, "_memberships"), "view", "subgroup") === true;
  const isTold = ({ row }: { row: Row }): boolean =>
    seesNesting || row._group === group || access.groups.some((place) => place.group === group);
  const shared = seen(given.shares).filter(isTold);
  const [roles, titles] = await Promise.all([
    describeRoles(actor, seen(given.assignments).filter(isTold), group),
    titlesOf(
      actor,
      [GROUP_FIELD],
      shared.map(({ row }) => row),
    ),
  ]);
  const shares = shared.flatMap(({ stored: { about, values }, row }) => {
    const target = about && row.row && row.actions && "fields" in row && mask(access, about);
    if (!target) return [];
    return {
      id: row.id,
      title: titleOf(about.resource, target),
      href: routes.row(about.resource.key, target),
      terms: termsInWords(values, visibleFields(access, about)),
      group: row._group === group ? null : namedGroup(row._group, titles),
    };
  });
  const offer = namedRoles(access.policy).flatMap((role) => {
    const giving = givingOf(access, role.key);
    return giving?.takesGroups ? { ...giving, role } : [];
  });
  return { roles, shares, offer };
}
