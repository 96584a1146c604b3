import { may } from "@/lib/access/decide";
import { parseFieldValue } from "@/lib/access/new-row";
import { buildPolicy, type Role } from "@/lib/access/policy";
import { LISTS } from "@/lib/domain/roles/cells";
import { checkRole } from "@/lib/domain/roles/check-role";
import { visibleRoles } from "@/lib/domain/roles/visible-roles";
import type { Entry } from "@/lib/model/resources/definitions";
import { fieldOf, isSame, type Resource } from "@/lib/model/resources/resource";
import type { Actor } from "@/lib/rows/actor";
import { findRow } from "@/lib/rows/get";
import type { Change } from "@/lib/rows/write/change";
import { type Keeping, planExposure, type Reach } from "./plan-exposure";
import { pruneEntries } from "./plan-grants";

export interface TypeSubmission {
  /** Absent for a new type. */
  stored?: { id: string; version: number };
  /** What changes. Null deletes the type. */
  values: Record<string, unknown> | null;
  keeping?: Keeping;
  allowDataLoss?: Change["allowDataLoss"];
}

/** The one batch that saves a type. */
export interface SavePlan extends Reach {
  change: Change;
  /** What keeps new fields from roles, and takes what is deleted out of them. */
  alongside: Change[];
  /** The names of the roles that name something deleted. */
  pruned: string[];
  before?: Resource;
  after?: Resource;
}

export async function planSave(actor: Actor, submission: TypeSubmission): Promise<SavePlan> {
  const { stored, values, keeping = {}, allowDataLoss } = submission;
  const { policy } = actor.access;
  const action = !stored ? "create" : values ? "edit" : "delete";
  const target = { resource: "types", row: stored?.id, version: stored?.version };
  const change = { ...target, action, values: values ?? undefined, allowDataLoss };
  const alone = { change, alongside: [], exposures: [], blocked: [], pruned: [] };
  const row = stored && (await findRow(actor, "types", stored.id));
  // The write path refuses whatever is missing, forbidden, stale or malformed here.
  if (!row || !may(actor.access, action, row) || row.values.version !== stored.version) return alone;
  const type = row.values;
  const parsed = Object.entries(values ?? {}).map(([key, input]) => {
    const field = key === "key" ? undefined : fieldOf(row.resource, key);
    return [key, field && parseFieldValue(policy, row.resource, field, input).value] as const;
  });
  if (parsed.some(([, value]) => value === undefined)) return alone;

  const others = policy.types.filter(({ key }) => key !== type.key);
  const types = values ? [...others, { ...type, ...Object.fromEntries(parsed) }] : others;
  const next = buildPolicy(policy, types, [...policy.roles.values()]);
  const after = values ? next.resources.get(type.key) : undefined;
  const roles = await visibleRoles(actor);
  const exposure = after && (await planExposure(actor, next, after, roles, keeping));
  const prune = (entries: Entry[] | null): Entry[] | null => pruneEntries(entries, type.key, after);
  // Left as it is, such a role refuses the change by its own name. Edited, it would be refused by the field's key.
  const staysBroken = (role: Role): boolean =>
    checkRole(next, { ...role, allow: prune(role.allow), deny: prune(role.deny) }).length > 0;
  const pruned: string[] = [];
  const roleChanges = [...policy.roles.values()].flatMap((role: Role & { version?: number }): Change[] => {
    if (staysBroken(role)) return [];
    const shown = roles.find((each) => each.row.id === role.id);
    const kept = exposure?.roles.get(role.key) ?? role;
    const lists = LISTS.flatMap((list) => {
      // A role that this person may not change is left to refuse the deletion by name.
      const entries = shown?.writable.includes(list) ? prune(kept[list]) : kept[list];
      if (!isSame(entries, kept[list]) && !pruned.includes(role.name)) pruned.push(role.name);
      return isSame(entries, role[list]) ? [] : [[list, entries] as const];
    });
    // The policy's roles are whole rows. Their version stops this from undoing an edit made since it was read.
    const edit = { resource: "roles", action: "edit", row: role.id, version: role.version };
    return lists.length > 0 ? [{ ...edit, values: Object.fromEntries(lists) }] : [];
  });
  const { exposures = [], blocked = [], changes = [] } = exposure ?? {};
  const before = policy.resources.get(type.key);
  return { change, alongside: [...roleChanges, ...changes], exposures, blocked, pruned, before, after };
}
