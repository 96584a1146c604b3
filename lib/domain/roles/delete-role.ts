import type { PlacedAssignment } from "@/lib/access/constraints";
import { covers, overlaps } from "@/lib/access/holdings";
import { groupBy } from "@/lib/base/group-by";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import type { Actor } from "@/lib/rows/actor";
import type { Change } from "@/lib/rows/write/change";
import { write } from "@/lib/rows/write/write";
import { namedInExcludes, type RoleRow } from "./known-roles";
import { handOverProfileFields } from "./profile-fields";
import { assignmentsOfHolders } from "./visible-assignments";
import { roleNamed, type VisibleRole, visibleRoles } from "./visible-roles";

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

export function deletable(roles: readonly VisibleRole[], name: string): RoleRow | Refusal {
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
