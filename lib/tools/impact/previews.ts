import { and, eq, isNotNull, sql } from "drizzle-orm";
import { held, overrides, shares, types } from "@/db/schema";
import { assignments } from "@/db/schema/access";
import { memberships } from "@/db/schema/groups";
import { transact } from "@/db/transaction";
import type { WithFields } from "@/lib/access/abilities";
import type { Holdings, Override } from "@/lib/access/holdings";
import { resourceOn, rolesGiving, SIGNED_IN, withoutRole } from "@/lib/access/policy";
import { withOtherFields } from "@/lib/access/project-fields";
import type { StoredRow } from "@/lib/access/stored-row";
import { groupBy } from "@/lib/base/group-by";
import { deletable, deleteRole } from "@/lib/domain/roles/delete-role";
import type { RoleRow } from "@/lib/domain/roles/known-roles";
import { roleNamed, visibleRoles } from "@/lib/domain/roles/visible-roles";
import { refusal, rowIsGone, type Refusal } from "@/lib/model/problems/refusal";
import { actAs, type Actor } from "@/lib/rows/actor";
import { isOneOf } from "@/lib/rows/condition-sql";
import { loadHeld, membersOf } from "@/lib/rows/holdings";
import { atOrBelow, loadProjectPaths } from "@/lib/rows/project-tree";
import type { Reader } from "@/lib/rows/select";
import { writeOne } from "@/lib/rows/write/write";
import type { Changed } from "@/lib/tools/workspace-file/apply";
import { diffAccess } from "./diff";
import { MAX_PEOPLE, MAX_ROWS } from "./one-by-one";
import { type AccessDiff, type IdsByResource, rowsIn, type WorkspaceState } from "./state";
import { withDependents } from "./tasks";

type Altered = Record<string, readonly string[]>;

/** The workspace as a write that was rolled back had left it. */
interface Tried {
  after: WorkspaceState;
  touched: IdsByResource;
}

/** Previews saving a role. The save is tried and rolled back, so the preview is refused exactly as the save would be. */
export async function diffOfSaving(
  actor: Actor,
  id: string,
  values: Record<string, unknown>,
): Promise<AccessDiff | Refusal> {
  const { policy } = actor.access;
  const role = [...policy.roles.values()].find((each) => each.id === id || each.key === id);
  const tried = await tryAndRollBack(actor, { roles: role ? [role.id] : [] }, (inside) =>
    writeOne(inside, { resource: "roles", action: "edit", row: id, values }, { skipLinkIndexes: true }),
  );
  if ("ok" in tried) return tried;
  if (!role) return rowIsGone({ singular: "role" });
  const movesShares =
    String(role.includes ?? []) !== String(tried.after.access.policy.roles.get(role.key)?.includes ?? []);
  const withFields: WithFields = (resource) => withOtherFields(policy, resource);
  return diffAccess({ ...tried, before: actor, roles: rolesGiving(policy, [role.key]), movesShares, withFields });
}

/** Previews deleting a role. Its holders go to `moveTo`, or with null lose their assignments. */
export async function diffOfDeleting(actor: Actor, id: string, moveTo: string | null): Promise<AccessDiff | Refusal> {
  const { policy } = actor.access;
  const roles = await visibleRoles(actor);
  const found = deletable(roles, id);
  if ("ok" in found) return found;
  const { key, scope } = found;
  const destination = moveTo === null ? undefined : roleNamed(roles, moveTo)?.row;
  if (moveTo !== null && (destination?.key !== moveTo || moveTo === key || destination.scope !== scope))
    return refusal("invalid", "The holders need another role of the same scope to go to.");

  const adjust = (holdings: Holdings): Holdings => ({
    ...holdings,
    assignments: holdings.assignments.flatMap((each) =>
      each.role !== key ? each : moveTo ? { ...each, role: moveTo } : [],
    ),
  });
  const withFields: WithFields = (resource) => withOtherFields(policy, resource);
  const input = { before: actor, roles: rolesGiving(policy, [key]), movesShares: true, withFields };
  const altered = await alteredByDeleting(actor, found, moveTo);
  if (!altered) {
    const after = { db: actor.db, access: { ...actor.access, policy: withoutRole(policy, key) }, adjust };
    const supposed = await diffAccess({ ...input, after });
    return { ...supposed, unchecked: [...new Set([...supposed.unchecked, "people", "assignments"])] };
  }
  const tried = await tryAndRollBack(actor, altered, (inside) => deleteRole(inside, found, moveTo));
  return "ok" in tried ? tried : diffAccess({ ...input, ...tried, after: { ...tried.after, adjust } });
}

/** Tries a write and rolls it back. It keeps the policy and the altered rows, so no lock is held while they are compared. */
function tryAndRollBack(
  actor: Actor,
  altered: Altered,
  work: (inside: Actor) => Promise<{ ok: true } | Refusal>,
): Promise<Tried | Refusal> {
  const trial = async (db: Actor["db"]): Promise<Tried | Refusal> => {
    const outcome = await work({ ...actor, db });
    if (!outcome.ok) return outcome;
    const inside = await actAs(db, actor.access.identity, new Date(actor.access.clock.now));
    const touched = await withDependents(inside, actor.access.policy, altered);
    const rows = new Map<string, StoredRow | null>();
    for (const [key, ids] of touched) {
      const left = ids.size > MAX_ROWS ? undefined : await rowsIn(inside, key, ids);
      for (const id of left ? ids : []) rows.set(id, left?.get(id) ?? null);
    }
    return { after: { db: actor.db, access: inside.access, rows }, touched };
  };
  return transact(actor.db, trial, false);
}

/** Lists the rows that deleting a role can alter, or gives null if it has too many assignments to try that. */
async function alteredByDeleting(
  { db, access }: Actor,
  { key }: RoleRow,
  moveTo: string | null,
): Promise<Altered | null> {
  const isOfRole = eq(held.role, key);
  const holders = await db
    .select({ person: held.person })
    .from(held)
    .where(isOfRole)
    .limit(MAX_PEOPLE + 1);
  if (holders.length > MAX_PEOPLE) return null;
  const people = holders.map(({ person }) => person);
  const isMoved = and(isOneOf(held.person, people), isOneOf(held.role, [key, moveTo ?? key]));
  // An empty group's assignment is held by nobody, and goes all the same.
  const isOfGroup = and(isNotNull(assignments._group), isOneOf(assignments.role, [key, moveTo ?? key]));
  const ofGroups = db.select({ id: assignments.id }).from(assignments).where(isOfGroup);
  const idsOf = (rows: Iterable<{ id: string }>): string[] => [...rows].map(({ id }) => id);
  return {
    people,
    assignments: idsOf(await db.select({ id: held.id }).from(held).where(isMoved).union(ofGroups)),
    overrides: idsOf(await db.select({ id: overrides.id }).from(overrides).where(eq(overrides.role, key))),
    shares: idsOf(await db.select({ id: shares.id }).from(shares).where(eq(shares.role, key))),
    roles: idsOf(access.policy.roles.values()),
    types: idsOf(await db.select({ id: types.id }).from(types)),
  };
}

/** Finds what a change of a role's overrides has just done, given the overrides that the project itself had before it. */
export async function diffOfOverriding(
  reader: Reader,
  project: string,
  role: string,
  earlier: readonly Override[],
): Promise<AccessDiff> {
  const projectPath = (await loadProjectPaths(reader.db, [project])).get(project) ?? [];
  const withFields: WithFields = (resource) => resourceOn(reader.access.policy, resource, projectPath);
  const adjust = (holdings: Holdings): Holdings => ({
    ...holdings,
    overrides: [...holdings.overrides.filter((each) => each.project !== project), ...earlier],
  });
  const roles = rolesGiving(reader.access.policy, [role]);
  return diffAccess({ before: { ...reader, adjust }, after: reader, roles, project, withFields });
}

/** Finds what applying a file has done, given a reader outside its open transaction and one inside. */
export async function diffOfApplying(before: Reader, after: Reader, changes: readonly Changed[]): Promise<AccessDiff> {
  const byResource = groupBy(changes, ({ resource }) => resource);
  const ids = (resource: string): string[] => byResource.get(resource)?.map(({ id }) => id) ?? [];
  const holders = async ({ db }: Reader): Promise<string[]> => {
    const rows = await db
      .select({ person: held.person })
      .from(held)
      .where(isOneOf(held.id, ids("assignments")));
    const joined = await db
      .select()
      .from(memberships)
      .where(isOneOf(memberships.id, ids("_memberships")));
    const nested = await db.execute<{ person: string }>(membersOf(joined.flatMap(({ subgroup }) => subgroup ?? [])));
    return [...rows, ...joined, ...nested].flatMap(({ person }) => person ?? []);
  };
  const people = [...new Set([...ids("people"), ...(await holders(before)), ...(await holders(after))])];

  const added = new Set(changes.filter(({ status }) => status === "created").map(({ id }) => id));
  const personRows = [...people, ...(await crewsAroundMoves(before, after, ids("projects")))];
  const altered = Object.fromEntries(
    [...byResource.keys(), "people"].map((key) => [
      key,
      (key === "people" ? personRows : ids(key)).filter((id) => !added.has(id)),
    ]),
  );
  const changed = [...after.access.policy.roles.values()].filter(
    ({ id, scope }) =>
      ids("roles").includes(id) || (scope === "project" && ids("overrides").length + ids("projects").length > 0),
  );
  // A new field or a share can reach anyone.
  const keys = [
    ...changed.map(({ key }) => key),
    ...(ids("types").length + ids("shares").length > 0 ? [SIGNED_IN] : []),
  ];
  const overridden = await after.db
    .select({ field: overrides.field })
    .from(overrides)
    .where(isOneOf(overrides.id, ids("overrides")));
  const named = overridden.map(({ field }) => field);
  return diffAccess({
    before,
    after,
    withFields: (resource) => withOtherFields(after.access.policy, resource, named),
    roles: [before, after].flatMap(({ access }) => rolesGiving(access.policy, keys)),
    people,
    touched: await withDependents(after, before.access.policy, altered),
    movesShares: ["shares", "roles", "assignments", "_memberships", "projects", "people"].some((key) =>
      byResource.has(key),
    ),
  });
}

/** Finds the people on and above each project that has moved. A move changes which of them are on a project together. */
async function crewsAroundMoves(before: Reader, after: Reader, projects: readonly string[]): Promise<string[]> {
  const [was, is] = [await loadProjectPaths(before.db, projects), await loadProjectPaths(after.db, projects)];
  const moved = projects.filter((id) => was.has(id) && String(was.get(id)) !== String(is.get(id)));
  if (moved.length === 0) return [];
  const above = moved.flatMap((id) => [...(was.get(id) ?? []), ...(is.get(id) ?? [])]);
  const isAround = sql`(${isOneOf(held.project, above)} or ${held.project} = any(array${atOrBelow(moved)}))`;
  return (await loadHeld(after.db, isAround, after.access.clock.now)).map(({ person }) => person);
}
