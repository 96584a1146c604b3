import { and, eq, type SQL } from "drizzle-orm";
import { held } from "@/db/schema";
import { maskAll } from "@/lib/access/mask";
import { resourceOf } from "@/lib/access/policy";
import { compareBy } from "@/lib/base/compare-by";
import { groupBy } from "@/lib/base/group-by";
import { titleOf } from "@/lib/model/resources/title";
import { isId, type Row } from "@/lib/model/resources/value";
import type { Actor } from "@/lib/rows/actor";
import { isOneOf } from "@/lib/rows/condition-sql";
import { type NamedRole, namedRoles } from "@/lib/rows/display";
import { findRow } from "@/lib/rows/get";
import { loadByIds } from "@/lib/rows/load";
import { loadAsHeld } from "./as-held";
import { periodOf } from "./as-shown";
import type { Standing } from "./crew";

interface PresentMember {
  id: string;
  name: string;
  deactivated: boolean;
  roles: NamedRole[];
}

export interface PresentCrew {
  members: PresentMember[];
  /** False where there are too many to load them all. */
  isWhole: boolean;
}

/** One group can put thousands on a crew. */
const MAX_LOADED = 200;

/** The visible people who hold a role on a project now, highest role first. */
export async function loadPresentCrew(actor: Actor, projectId: string): Promise<PresentCrew> {
  const { access } = actor;
  const [resource, ranked] = [resourceOf(access.policy, "people"), namedRoles(access.policy)];
  const byPerson = groupBy(await heldOn(actor, projectId, ["current"]), ({ person }) => String(person));
  const rolesOf = (id: string): NamedRole[] =>
    ranked.filter(({ key }) => byPerson.get(id)?.some(({ role }) => role === key));
  const placeOf = ({ roles: [highest] }: Pick<PresentMember, "roles">): number =>
    highest ? ranked.indexOf(highest) : ranked.length;
  const first = [...byPerson.keys()].map((id) => ({ id, roles: rolesOf(id) })).sort(compareBy(placeOf));
  const ids = first.slice(0, MAX_LOADED).map(({ id }) => id);
  const members = maskAll(access, await loadByIds(actor, resource, ids))
    .map((row) => ({
      id: row.id,
      name: titleOf(resource, row),
      deactivated: row.active === false,
      roles: rolesOf(row.id),
    }))
    .sort(compareBy(({ name }) => name))
    .sort(compareBy(placeOf));
  return { members, isWhole: first.length <= MAX_LOADED };
}

/** The names of the roles that someone holds on a project, or is going to, as far as the actor sees. */
export async function rolesHeld(actor: Actor, projectName: string, person: string): Promise<string[]> {
  const given = isId(person) ? await heldOn(actor, projectName, ["current", "future"], eq(held.person, person)) : [];
  return namedRoles(actor.access.policy).flatMap(({ key, name }) =>
    given.some(({ role }) => role === key) ? name : [],
  );
}

async function heldOn(actor: Actor, projectName: string, standings: readonly Standing[], whose?: SQL): Promise<Row[]> {
  const project = await findRow(actor, "projects", projectName);
  if (!project) return [];
  const all = await loadAsHeld(actor, and(isOneOf(held.project, project.projectPath ?? []), whose), project.id);
  return all.map(({ row }) => row).filter((row) => standings.includes(periodOf(actor.access, row).standing));
}
