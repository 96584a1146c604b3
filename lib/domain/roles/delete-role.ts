import { sql } from "drizzle-orm";
import { isExempt } from "@/lib/access/access";
import { may, mayEver } from "@/lib/access/decide";
import { whyNotAssign } from "@/lib/access/delegation/assignments";
import { covers, overlaps, type StoredAssignment } from "@/lib/access/holdings";
import { isAssignable, resourceOf, roleOf } from "@/lib/access/policy";
import { groupBy } from "@/lib/base/group-by";
import { refusal, rowIsGone, type Refusal } from "@/lib/model/problems/refusal";
import type { Actor } from "@/lib/rows/actor";
import { isAmong } from "@/lib/rows/condition-sql";
import { findRow } from "@/lib/rows/get";
import { lastsPast } from "@/lib/rows/holdings";
import { listRows } from "@/lib/rows/list";
import { loadRows } from "@/lib/rows/load";
import { at } from "@/lib/rows/tables";
import type { Change } from "@/lib/rows/write/change";
import { write } from "@/lib/rows/write/write";
import { assignmentsOfHolders } from "./holders";
import { namedInExcludes, type RoleRow } from "./known-roles";
import { roleNamed, type VisibleRole, visibleRoles } from "./visible-roles";

type Stored = Pick<RoleRow, "id" | "version">;
type Deleted = { ok: true } | Refusal;

/** Moves the holders to `moveTo`, or with null lets them go, and deletes the role: all of it or none. */
export async function deleteRole(actor: Actor, { id, version }: Stored, moveTo: string | null): Promise<Deleted> {
  const found = await planDeletion(actor, id, moveTo);
  if (!found.ok) return found;
  const { key } = found.row;
  const held = groupBy(
    await assignmentsOf(actor, [key, moveTo ?? key]),
    (each) => `${each.person ?? each._group} ${each.project}`,
  );
  const { outcomes } = await write(actor, [
    ...[...held.values()].flatMap((there) => moves(there, key, moveTo, actor.access.clock.now)),
    ...found.handOver,
    ...found.roles.flatMap((role) => forgetting(role, key)),
    { resource: "roles", action: "delete", row: id, version },
  ]);
  return outcomes.find((outcome) => !outcome.ok) ?? { ok: true };
}

type DeletionPlan = { ok: true; row: RoleRow; roles: VisibleRole[]; handOver: Change[] } | Refusal;

async function planDeletion(actor: Actor, name: string, moveTo: string | null): Promise<DeletionPlan> {
  const roles = await visibleRoles(actor);
  const row = deletable(roles, name);
  if ("ok" in row) return row;
  if (moveTo === row.key) return refusal("invalid", "The holders need another role to go to.");
  const handOver = await handOverProfileFields(actor, row.key, moveTo);
  return "ok" in handOver ? handOver : { ok: true, row, roles, handOver };
}

export function deletable(roles: readonly VisibleRole[], name: string): RoleRow | Refusal {
  const found = roleNamed(roles, name);
  if (!found) return rowIsGone({ singular: "role" });
  return found.mayDelete ? found.row : refusal("forbidden", found.lock ?? "You cannot delete this role.");
}

/** The assignments of these roles that have not ended, to people and to groups, as this person sees them. */
async function assignmentsOf(actor: Actor, keys: string[]): Promise<StoredAssignment[]> {
  const { access } = actor;
  const rows = await loadRows(
    actor,
    resourceOf(access.policy, "assignments"),
    (alias) =>
      sql`${isAmong({ sql: at(alias, "role"), type: "text" }, keys)} and ${lastsPast(access.clock.now, at(alias, "until"))}`,
  );
  return rows
    .filter((row) => may(access, "view", row, "person") && may(access, "view", row, "role"))
    .map(({ values }) => values)
    .sort((a, b) => (a.id < b.id ? -1 : 1));
}

/** For one person or group in one place. Where they have the new role already, that assignment grows to cover both. */
function moves(there: readonly StoredAssignment[], key: string, moveTo: string | null, now: string): Change[] {
  const existing = there.filter(({ role }) => role === moveTo).map((each) => ({ ...each }));
  return there
    .filter(({ role }) => role === key)
    .flatMap((old): Change[] => {
      const ending = { resource: "assignments", action: "delete", row: old.id };
      if (moveTo === null || existing.some((each) => covers(each, old, now))) return [ending];
      const [first, ...rest] = existing.filter((each) => overlaps(each, old, now));
      if (!first) return [{ ...ending, action: "edit", values: { role: moveTo } }];

      const starts = [old, first, ...rest].map(({ from }) => from);
      const ends = [old, first, ...rest].map(({ until }) => until);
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
  const found = await planDeletion(actor, name, null);
  if (!found.ok) return found;
  const { key, scope, creator = false } = found.row;
  const count = async (resource: string): Promise<number> => {
    const page = await listRows(actor, resource, { filter: { role: { eq: key } }, limit: 1 });
    return page.ok ? page.total : 0;
  };
  const held = await assignmentsOfHolders(actor, [key]);
  const others = found.roles.map(({ row }) => row).filter((row) => row.key !== key);
  const people = resourceOf(access.policy, "people");
  const mayGive = (row: RoleRow): boolean =>
    isExempt(access) ||
    held.every((each) => each.role !== key || !whyNotAssign(access, roleOf(access.policy, row.key), each.projectPath));
  return {
    ok: true,
    holders: new Set(held.map(({ person }) => person)).size,
    overrides: await count("overrides"),
    shares: await count("shares"),
    includedIn: others.filter((row) => row.includes?.includes(key)).map((row) => row.name),
    namedBy: others.filter((row) => namedInExcludes(row).includes(key)).map((row) => row.name),
    profileFields: people.fields
      .filter((field) => field.roles?.includes(key) && mayEver(access, people, "view", field.key))
      .map(({ label }) => label),
    isCreator: creator,
    destinations: others
      .filter((row) => row.scope === scope && isAssignable(row.key) && mayGive(row))
      .map((row) => ({ key: row.key, name: row.name })),
  };
}

/** The change that hands a role’s profile fields to another role. One that is left with no role is for everybody. */
async function handOverProfileFields(actor: Actor, key: string, to: string | null): Promise<Change[] | Refusal> {
  const { policy } = actor.access;
  const definitions = Object.entries(policy.types.find((type) => type.key === "people")?.fields ?? {});
  if (!definitions.some(([, { roles }]) => roles?.includes(key))) return [];
  const type = await findRow(actor, "types", "people");
  if (!type || !mayEver(actor.access, type.resource, "edit", "fields")) {
    const message = "A profile field belongs to this role, so only someone who may edit record types can delete it.";
    return refusal("forbidden", message);
  }

  const fields = definitions.map(([name, definition]) => {
    const { roles, ...forEverybody } = definition;
    if (!roles?.includes(key)) return [name, definition];
    const left = [...new Set(roles.flatMap((role) => (role === key ? (to ?? []) : role)))];
    return [name, left.length > 0 ? { ...definition, roles: left } : forEverybody];
  });
  const values = { fields: Object.fromEntries(fields) };
  return [{ resource: "types", action: "edit", row: type.id, version: Number(type.values.version), values }];
}
