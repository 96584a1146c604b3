import { NIL } from "uuid";
import { reachedProjects, type Access } from "@/lib/access/access";
import { may, mayEver, mayPossibly } from "@/lib/access/decide";
import { mask } from "@/lib/access/mask";
import { resourceOf } from "@/lib/access/policy";
import type { StoredRow } from "@/lib/access/stored-row";
import { routes } from "@/lib/base/routes";
import { askedInWords } from "@/lib/domain/requests/mail";
import { rolesToAskFor } from "@/lib/domain/requests/requestable";
import { withRoleOn } from "@/lib/domain/requests/with-role";
import { titleOf } from "@/lib/model/resources/title";
import type { Actor } from "@/lib/rows/actor";
import { findRows } from "@/lib/rows/get";
import { loadAbove } from "@/lib/rows/project-tree";
import { readNeed } from "./page-needs";

const MAX_OFFERED = 6;
const MAX_PROJECTS = 20;

export interface HelpfulRole {
  /** "Budget reader on Night Drive". */
  what: string;
  href: string;
}

/** The roles that this person could ask for, and with which the page at this address would let them in. */
export async function findHelpfulRoles(actor: Actor, address: string): Promise<HelpfulRole[]> {
  const { db, access } = actor;
  const { policy } = access;
  const canAsk = mayEver(access, resourceOf(policy, "_requests"), "create");
  const need =
    canAsk && [...policy.roles.values()].some(({ requestable }) => requestable) && (await readNeed(actor, address));
  if (!need) return [];
  const { resource, action, row, project } = need;
  const projects = resourceOf(policy, "projects");
  const names = project ? [project] : [...reachedProjects(access)].slice(0, MAX_PROJECTS);
  const places = [...(await findRows(actor, projects, names)).values()];
  // A project that is hidden gets the answer of one that does not exist.
  if (project && places.length === 0) return [];

  const open = resource.fields.map(({ key }) => key).filter((key) => key !== "project");
  const allows = (someone: Access, place?: StoredRow): boolean => {
    if (row) return may(someone, action, row);
    if (!place) return mayEver(someone, resource, action);
    return mayPossibly(someone, action, { resource, id: NIL, values: { project: place.id }, places: [place.id] }, open);
  };
  const { overrides } = await loadAbove(
    db,
    places.map(({ id }) => id),
  );
  return [...places, undefined]
    .flatMap((place) => {
      const [path, judged] = [place?.projectPath ?? [], place ?? (project ? places[0] : undefined)];
      const site = { projects: place ? [path] : [], overrides: place ? overrides : [] };
      const projectName = place && titleOf(projects, mask(access, place) ?? {});
      return rolesToAskFor(access, path)
        .toReversed()
        .filter(({ key }) => !allows(access, judged) && allows(withRoleOn(access, key, site), judged))
        .map(({ key: role }) => ({
          what: askedInWords(policy, { role, projectName }),
          href: routes.create("_requests", { project: place?.id, role }),
        }));
    })
    .slice(0, MAX_OFFERED);
}
