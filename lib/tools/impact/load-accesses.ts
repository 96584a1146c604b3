import { and, isNotNull, or } from "drizzle-orm";
import { shares } from "@/db/schema";
import { type Access, prepareAccess } from "@/lib/access/access";
import type { ProjectPath, ProjectSubtree, Share } from "@/lib/access/holdings";
import type { StoredRow } from "@/lib/access/stored-row";
import { groupBy } from "@/lib/base/group-by";
import { isOneOf } from "@/lib/rows/condition-sql";
import { held, lastsPast, loadHeld } from "@/lib/rows/holdings";
import { loadByIds } from "@/lib/rows/load";
import { loadSubtree } from "@/lib/rows/project-tree";
import type { WorkspaceState } from "./types";

/** Stands among the ids of people for anyone who is not signed in. */
export const VISITORS = "";

/** Loads rows by id as they are in this state. */
export async function rowsIn(
  state: WorkspaceState,
  key: string,
  ids: Iterable<string>,
): Promise<Map<string, StoredRow>> {
  const resource = state.access.policy.resources.get(key);
  const stored = resource ? await loadByIds(state, resource, ids) : [];
  const rows = stored.flatMap((row) => (state.rows?.has(row.id) ? (state.rows.get(row.id) ?? []) : row));
  return new Map(rows.map((row) => [row.id, row]));
}

/** Loads the access of each of these people, in a fixed number of queries. It is whole unless `within` confines it. */
export async function loadAccesses(
  state: WorkspaceState,
  people: readonly string[],
  within?: ProjectSubtree,
): Promise<(person: string) => Access> {
  const { db, adjust } = state;
  const { policy, clock } = state.access;
  const mayReachThem = or(isNotNull(shares.role), isOneOf(shares.person, people));
  const [rows, assigned, shared] = await Promise.all([
    rowsIn(state, "people", people),
    loadHeld(db, isOneOf(held.person, people), clock.now),
    db
      .select()
      .from(shares)
      .where(and(mayReachThem, lastsPast(clock.now, shares.until)))
      .orderBy(shares.id),
  ]);
  const roots = assigned.flatMap(({ project }) => project ?? []);
  const subtree = within ?? (await loadSubtree(db, roots));
  const heldBy = groupBy(assigned, ({ person }) => person);
  const sharedWith = groupBy(shared, ({ person }) => person);
  const overridesOn = groupBy(subtree.overrides, ({ project }) => project);
  const below = groupBy(
    subtree.projects.flatMap((path) => path.map((above) => ({ above, path }))),
    ({ above }): string | null => above,
  );

  return (id) => {
    const assignments = heldBy.get(id) ?? [];
    const projects = [
      ...new Set(assignments.flatMap(({ project }) => below.get(project) ?? []).map(({ path }) => path)),
    ];
    const holdings = {
      assignments,
      projects,
      overrides: [...new Set(projects.flat())].flatMap((project) => overridesOn.get(project) ?? []),
      shares: [...(sharedWith.get(null) ?? []), ...(sharedWith.get(id) ?? [])],
    };
    return prepareAccess({
      policy,
      clock,
      identity: id === VISITORS ? { kind: "visitor" } : { kind: "person", id },
      person: rows.get(id)?.values ?? null,
      holdings: adjust?.(holdings) ?? holdings,
    });
  };
}

/** Narrows an access to one project or, with no path, to the rows on which no project role applies. */
export function accessOn(
  access: Access,
  path: ProjectPath = [],
  counts: (share: Share) => boolean = () => true,
): Access {
  const isAbove = ({ project }: { project?: string | null }): boolean => !project || path.includes(project);
  const { assignments, overrides, shares } = access.holdings;
  return prepareAccess({
    ...access,
    holdings: {
      assignments: assignments.filter(isAbove),
      projects: path.length > 0 ? [path] : [],
      overrides: overrides.filter(isAbove),
      shares: shares.filter((share) => counts(share) && (path.length === 0 || isAbove(share))),
    },
  });
}
