import type { Role } from "@/lib/access/policy";
import type { Problem } from "@/lib/model/problems/problem";
import type { Refusal } from "@/lib/model/problems/refusal";
import { keyFor } from "@/lib/model/resources/key-for";
import { actAs, type Actor } from "@/lib/rows/actor";
import { writeOne } from "@/lib/rows/write/write";
import type { RoleRow } from "./known-roles";
import { roleNamed, visibleRoles } from "./visible-roles";

export interface RoleSubmission {
  /** Absent for a new role. */
  stored?: { id: string; version: number };
  values: Partial<Record<keyof Role, unknown>>;
}

/** `role` is the role as it is stored now, after a save or a stale one, if this person may see it. */
export type SavedRole =
  | { ok: true; role?: RoleRow }
  | { ok: false; reason: Refusal["reason"]; message: string; problems: Problem[]; role?: RoleRow };

export async function saveRole(actor: Actor, { stored, values }: RoleSubmission): Promise<SavedRole> {
  const outcome = await writeOne(
    actor,
    stored
      ? { resource: "roles", action: "edit", row: stored.id, version: stored.version, values }
      : {
          resource: "roles",
          action: "create",
          values: { ...values, key: keyFor(String(values.name), actor.access.policy.roles, "role") },
        },
  );
  if (outcome.ok) return { ok: true, role: await reread(actor, outcome.id) };
  const { current, ...refusal } = outcome;
  return { ...refusal, role: current && (await reread(actor, current.id)) };
}

/** The policy has changed since the actor's access was prepared. */
async function reread({ db, access }: Actor, id: string): Promise<RoleRow | undefined> {
  return roleNamed(await visibleRoles(await actAs(db, access.identity)), id)?.row;
}
