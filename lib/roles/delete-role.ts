import { isExempt } from "@/lib/access/access";
import type { PlacedAssignment } from "@/lib/access/constraints";
import { whyNotAssign } from "@/lib/access/delegation/assignments";
import { covers, overlaps } from "@/lib/access/holdings";
import { isAssignable, roleOf } from "@/lib/access/policy";
import { groupBy } from "@/lib/group-by";
import type { Actor } from "@/lib/rows/actor";
import { listRows } from "@/lib/rows/list";
import { type Refusal, refusal } from "@/lib/rows/refusal";
import type { Change } from "@/lib/rows/write/change";
import { write } from "@/lib/rows/write/write";
import { assignmentsOfHolders } from "./holders";
import { namedInExcludes, type RoleRow } from "./known-roles";
import { handOverProfileFields, profileFieldsOf } from "./profile-fields";
import { roleNamed, type VisibleRole, visibleRoles } from "./visible-roles";

/** What goes with a role, as far as this person may see it. */
export interface Deletion {
  ok: true;
  /** People with a current or future assignment. */
  holders: number;
  overrides: number;
  shares: number;
  includedIn: string[];
  namedBy: string[];
  profileFields: string[];
  isCreator: boolean;
  /** The roles to which the holders could go. */
  destinations: { key: string; name: string }[];
}

export async function describeDeletion(actor: Actor, name: string): Promise<Deletion | Refusal> {
  const { access } = actor;
  const roles = await visibleRoles(actor);
  const found = deletable(roles, name);
  if ("ok" in found) return found;

  const { key, scope, creator = false } = found;
  const handOver = await handOverProfileFields(actor, key, null);
  if ("ok" in handOver) return handOver;
  const count = async (resource: string): Promise<number> => {
    const page = await listRows(actor, resource, { filter: { role: { eq: key } }, limit: 1 });
    return page.ok ? page.total : 0;
  };
  const [held, overrides, shares] = await Promise.all([
    assignmentsOfHolders(actor, [key]),
    count("overrides"),
    count("shares"),
  ]);
  const others = roles.map(({ row }) => row).filter((row) => row.key !== key);
  const mayGive = (row: RoleRow): boolean =>
    isExempt(access) ||
    held.every((each) => each.role !== key || !whyNotAssign(access, roleOf(access.policy, row.key), each.lineage));
  return {
    ok: true,
    holders: new Set(held.map(({ person }) => person)).size,
    overrides,
    shares,
    includedIn: others.filter((row) => row.includes?.includes(key)).map((row) => row.name),
    namedBy: others.filter((row) => namedInExcludes(row).includes(key)).map((row) => row.name),
    profileFields: profileFieldsOf(actor, key),
    isCreator: creator,
    destinations: others
      .filter((row) => row.scope === scope && isAssignable(row.key) && mayGive(row))
      .map((row) => ({ key: row.key, name: row.name })),
  };
}

/** Moves the holders to `moveTo`, or with null lets them go, and deletes the role: all of it or none. */
export async function deleteRole(
  actor: Actor,
  { id, version }: Pick<RoleRow, "id" | "version">,
  moveTo: string | null,
): Promise<{ ok: true } | Refusal> {
  const roles = await visibleRoles(actor);
  const found = deletable(roles, id);
  if ("ok" in found) return found;
  const { key } = found;
  if (moveTo === key) return refusal("invalid", "The holders need another role to go to.");

  const handOver = await handOverProfileFields(actor, key, moveTo);
  if ("ok" in handOver) return handOver;

  const held = groupBy(await assignmentsOfHolders(actor, [key]), ({ person, project }) => `${person} ${project}`);
  const { outcomes } = await write(actor, [
    ...[...held.values()].flatMap((there) => moves(there, key, moveTo, actor.access.clock.now)),
    ...handOver,
    ...roles.flatMap((role) => forgetting(role, key)),
    { resource: "roles", action: "delete", row: id, version },
  ]);
  return outcomes.find((outcome) => !outcome.ok) ?? { ok: true };
}

function deletable(roles: readonly VisibleRole[], name: string): RoleRow | Refusal {
  const found = roleNamed(roles, name);
  if (!found) return refusal("not-found", "There is no such role.");
  return found.mayDelete ? found.row : refusal("forbidden", found.lock ?? "You cannot delete this role.");
}

/** For one person in one place. Where they have the new role already, that assignment grows to cover both. */
function moves(there: readonly PlacedAssignment[], key: string, moveTo: string | null, now: string): Change[] {
  const existing = there.filter(({ role }) => role === moveTo).map((each) => ({ ...each }));
  return there
    .filter(({ role }) => role === key)
    .flatMap((old): Change[] => {
      const ending = { resource: "assignments", action: "delete", row: old.id };
      if (moveTo === null || existing.some((each) => covers(each, old, now))) return [ending];
      const [first, ...rest] = existing.filter((each) => overlaps(each, old, now));
      if (!first) return [{ ...ending, action: "edit", values: { role: moveTo } }];

      const [starts, ends] = [
        [old, first, ...rest].map(({ from }) => from),
        [old, first, ...rest].map(({ until }) => until),
      ];
      first.from = starts.includes(null) ? null : (starts.sort()[0] ?? null);
      first.until = ends.includes(null) ? null : (ends.sort().at(-1) ?? null);
      for (const absorbed of rest) absorbed.until = now;
      return [
        ...[old, ...rest].map(({ id }) => ({ ...ending, row: id })),
        { ...ending, action: "edit", row: first.id, values: { from: first.from, until: first.until } },
      ];
    });
}

/** The change that takes a deleted role out of another's inclusions and constraints. */
function forgetting({ row }: VisibleRole, key: string): Change[] {
  const without = (keys: string[]): string[] => keys.filter((each) => each !== key);
  const left = without(namedInExcludes(row));
  const values = {
    ...(row.includes?.includes(key) && { includes: without(row.includes) }),
    ...(namedInExcludes(row).includes(key) && { excludes: Array.isArray(row.excludes) ? left : { except: left } }),
  };
  if (row.key === key || Object.keys(values).length === 0) return [];
  return [{ resource: "roles", action: "edit", row: row.id, version: row.version, values }];
}
