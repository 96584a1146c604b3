import { NIL } from "uuid";
import { abilitiesInWords } from "@/lib/access/ability-words";
import { grantsOf } from "@/lib/access/grants";
import type { Question } from "@/lib/access/role-grants";
import { differences } from "@/lib/access/abilities";
import { accessFrom, personId, prepareAccess, type Access } from "@/lib/access/access";
import { idOf, NO_HOLDINGS, type ProjectSubtree } from "@/lib/access/holdings";
import { isInspectable } from "@/lib/access/inspecting";
import { textsOf } from "@/lib/model/resources/value";
import { capitalize } from "@/lib/model/resources/words";
import { actAs, type Actor } from "@/lib/rows/actor";
import { groupBy } from "@/lib/base/group-by";
import { loadAbove } from "@/lib/rows/project-tree";
import type { AccessRequest } from "./declaration";

/** This access as it would be with one more role, on the one project of `site` or else in the workspace. */
export function withRoleOn(access: Access, role: string, site: ProjectSubtree): Access {
  const [path] = site.projects;
  const given = {
    id: NIL,
    person: String(personId(access)),
    role,
    project: path ? idOf(path) : null,
    from: null,
    until: null,
  };
  const known = access.holdings;
  const isKnown = known.projects.some((each) => idOf(each) === given.project);
  const holdings = isKnown
    ? known
    : { ...known, projects: [...known.projects, ...site.projects], overrides: [...known.overrides, ...site.overrides] };
  return accessFrom({ ...access, holdings }, [...access.assignments, given], access.shares, access.groups);
}

/** What a request's role allows there beyond being signed in. The asker's other roles are not the approver's business. */
export async function abilitiesAskedFor({ db }: Actor, { person, role, project }: AccessRequest): Promise<string[]> {
  const [asker, site] = await Promise.all([actAs(db, { kind: "person", id: person }), loadAbove(db, textsOf(project))]);
  const bare = prepareAccess({ ...asker.access, holdings: NO_HOLDINGS });
  const holder = withRoleOn(bare, role, site);
  const isFromRole = (question: Question): boolean =>
    grantsOf(holder, question).allow.length > grantsOf(bare, question).allow.length;
  const gains = differences(bare, holder, project).filter(
    (each) => each.direction === "gain" && isInspectable(bare.policy, each.resource) && isFromRole(each),
  );
  return [...groupBy(gains, ({ resource }) => resource.key).values()]
    .flatMap((some) => abilitiesInWords(some))
    .map((words) => capitalize(words.startsWith("the ") && !words.startsWith("the right") ? `seeing ${words}` : words));
}
