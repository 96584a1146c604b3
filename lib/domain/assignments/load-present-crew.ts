import { maskAll } from "@/lib/access/mask";
import { resourceOf } from "@/lib/access/policy";
import { groupBy } from "@/lib/base/group-by";
import { reaching } from "@/lib/domain/projects/reaching";
import { textsOf } from "@/lib/model/resources/resource";
import { titleOf } from "@/lib/model/resources/title";
import type { Actor } from "@/lib/rows/actor";
import { type NamedRole, namedRoles } from "@/lib/rows/display";
import { findRow } from "@/lib/rows/get";
import { loadByIds } from "@/lib/rows/load";
import { periodOf } from "./period";

export interface PresentMember {
  id: string;
  name: string;
  deactivated: boolean;
  roles: NamedRole[];
}

/** The visible people who hold a role on a project now, highest role first. */
export async function loadPresentCrew(actor: Actor, projectId: string): Promise<PresentMember[]> {
  const { access } = actor;
  const project = await findRow(actor, "projects", projectId);
  const held = (project ? await reaching(actor, project, "assignments") : []).filter(
    (row) => periodOf(access, row).standing === "current",
  );
  const resource = resourceOf(access.policy, "people");
  const ids = held.flatMap(({ person }) => textsOf(person));
  const people = maskAll(access, await loadByIds(actor, resource, ids));

  const [byPerson, ranked] = [groupBy(held, ({ person }) => person), namedRoles(access.policy)];
  const placeOf = ({ roles: [highest] }: PresentMember): number => (highest ? ranked.indexOf(highest) : ranked.length);
  return people
    .map((row) => ({
      id: row.id,
      name: titleOf(resource, row),
      deactivated: row.active === false,
      roles: ranked.filter(({ key }) => byPerson.get(row.id)?.some(({ role }) => role === key)),
    }))
    .sort((a, b) => placeOf(a) - placeOf(b) || a.name.localeCompare(b.name, "en"));
}
