import { and, gt, isNotNull, isNull, or } from "drizzle-orm";
import { assignments, overrides, shares } from "@/db/schema";
import { type Access, prepareAccess } from "@/lib/access/access";
import type { Holdings, Share } from "@/lib/access/holdings";
import { groupBy } from "@/lib/base/group-by";
import { isOneOf } from "@/lib/rows/condition-sql";
import { held as heldRoles, loadHeld } from "@/lib/rows/holdings";
import { loadProjectPaths, loadSubtree } from "@/lib/rows/project-tree";
import { rowsOn, type Side } from "./comparing";
import { VISITORS } from "./shift";

/** Someone's access on one project or, with null, where no project role of theirs applies. */
export type AccessAt = (person: string, project: string | null) => Access;

interface Held {
  assignmentsOf: (person: string) => Holdings["assignments"];
  shares: (Share & { project: string | null })[];
  accessOf: (person: string, holdings: Holdings) => Access;
}

/** Reads what these people hold on these projects, in a fixed number of queries. */
export async function loadSituation(
  side: Side,
  people: readonly string[],
  projects: readonly string[],
  counts: (share: Share) => boolean = () => true,
): Promise<AccessAt> {
  const projectPaths = await loadProjectPaths(side.db, projects);
  const [held, overridden] = await Promise.all([
    loadTheirs(side, people),
    side.db
      .select()
      .from(overrides)
      .where(isOneOf(overrides.project, new Set([...projectPaths.values()].flat()))),
  ]);
  const overridesOn = groupBy(overridden, ({ project }) => project);
  const shared = held.shares.filter(counts);

  return (id, project) => {
    const projectPath = projectPaths.get(project) ?? [];
    const isAbove = (place: string | null): boolean => place === null || projectPath.includes(place);
    return held.accessOf(id, {
      assignments: held.assignmentsOf(id).filter((each) => isAbove(each.project)),
      projects: projectPath.length > 0 ? [projectPath] : [],
      overrides: projectPath.flatMap((each) => overridesOn.get(each) ?? []),
      shares: shared.filter(
        (share) => [null, id].includes(share.person) && (project === null || isAbove(share.project)),
      ),
    });
  };
}

/** The whole access of each of these people, in a fixed number of queries. */
export async function loadAccesses(side: Side, people: readonly string[]): Promise<(person: string) => Access> {
  const held = await loadTheirs(side, people);
  const projectsOf = (id: string): string[] => held.assignmentsOf(id).flatMap(({ project }) => project ?? []);
  const subtree = await loadSubtree(side.db, people.flatMap(projectsOf));
  const below = groupBy(
    subtree.projects.flatMap((projectPath) => projectPath.map((above) => ({ above, projectPath }))),
    ({ above }) => above,
  );
  const overridesOn = groupBy(subtree.overrides, ({ project }) => project);
  const sharedWith = groupBy(held.shares, ({ person }) => person);

  return (id) => {
    const projects = [
      ...new Set(projectsOf(id).flatMap((each) => below.get(each)?.map(({ projectPath }) => projectPath) ?? [])),
    ];
    return held.accessOf(id, {
      assignments: held.assignmentsOf(id),
      projects,
      overrides: [...new Set(projects.flat())].flatMap((each) => overridesOn.get(each) ?? []),
      shares: [...(sharedWith.get(null) ?? []), ...(sharedWith.get(id) ?? [])],
    });
  };
}

async function loadTheirs(side: Side, people: readonly string[]): Promise<Held> {
  const { db, adjust } = side;
  const { policy, clock } = side.access;
  const isLive = or(isNull(shares.until), gt(shares.until, clock.now));
  const [rows, theirs, shared] = await Promise.all([
    rowsOn(side, "people", people),
    loadHeld(db, isOneOf(heldRoles.person, people), clock.now),
    db
      .select()
      .from(shares)
      .where(and(or(isNotNull(shares.role), isOneOf(shares.person, people)), isLive))
      .orderBy(shares.id),
  ]);
  const heldBy = groupBy(theirs, ({ person }) => person);
  return {
    assignmentsOf: (id) => heldBy.get(id) ?? [],
    shares: shared,
    accessOf: (id, holdings) =>
      prepareAccess({
        policy,
        clock,
        identity: id === VISITORS ? { kind: "visitor" } : { kind: "person", id },
        person: rows.get(id)?.values ?? null,
        holdings: adjust?.(holdings) ?? holdings,
      }),
  };
}
