import { type Access, isExempt } from "@/lib/access/access";
import { firstUnheld } from "@/lib/access/delegation/holds";
import { whyNotChangeRole } from "@/lib/access/delegation/roles";
import { grantsOf } from "@/lib/access/grants";
import { isInspectable } from "@/lib/access/inspecting";
import { BUILT_IN_ROLES, resourceOf, type Role } from "@/lib/access/policy";
import { rankOn } from "@/lib/access/rank";
import { everyQuestion, type Question, unitsOf } from "@/lib/access/role-grants";
import type { Resource } from "@/lib/model/resources/resource";
import type { Actor } from "@/lib/rows/actor";
import { getCreateForm } from "@/lib/rows/form";
import { combine, type Reach } from "./cell-state";
import { cellKey } from "./cells";
import { whyNotForRole } from "./check-entry";
import { whyNotInclude } from "./check-role";
import { BLANK_ROLE, namedInExcludes, type RoleRow, withRole } from "./known-roles";
import type { VisibleRole } from "./visible-roles";

export type OtherRole = Pick<Role, "key" | "name" | "color"> &
  Partial<Role> & {
    /** Named by a role that may be seen, but not itself to be seen or picked. */
    isHidden?: true;
    whyNotInclude?: string;
  };

/** All that the browser is told to show or edit one role. It holds nothing that is hidden from the person. */
export interface EditorView {
  /** Null for a new role. */
  stored: RoleRow | null;
  /** What the editor starts from. A hidden field is absent. */
  start: Partial<Role>;
  writable: string[];
  others: OtherRole[];
  resources: Resource[];
  /** The keys of the resources that the Access page can be asked about. */
  inspectable: string[];
  /** The cells that this role could be allowed, in either scope. */
  offered: Record<Role["scope"], string[]>;
  /** By cell, what this person holds and so may grant. Null where nothing limits them. */
  grantable: Record<string, Reach[]> | null;
  maxRank: number;
}

export function editorView({ access }: Actor, roles: readonly VisibleRole[], role: VisibleRole): EditorView {
  return viewOf(access, roles, role.row, role.row, role.writable);
}

/** Null if this person may not create a role. */
export async function newRoleView(
  actor: Actor,
  roles: readonly VisibleRole[],
  source?: RoleRow,
): Promise<EditorView | null> {
  const form = await getCreateForm(actor, resourceOf(actor.access.policy, "roles"));
  if (!form) return null;
  const writable = form.fields.map(({ key }) => key);
  const copied = Object.entries(source ?? {}).filter(([key]) => writable.includes(key));
  const start = {
    ...BLANK_ROLE,
    ...Object.fromEntries(copied),
    key: "",
    name: source ? `${source.name} (copy)` : "",
    creator: false,
  };
  return viewOf(actor.access, roles, null, start, writable);
}

function viewOf(
  access: Access,
  roles: readonly VisibleRole[],
  stored: RoleRow | null,
  start: Partial<Role>,
  writable: string[],
): EditorView {
  const { policy } = access;
  const key = stored?.key ?? "";
  const questions = "allow" in start || "deny" in start ? everyQuestion(policy) : [];
  const offered = (scope: Role["scope"]): string[] =>
    questions
      .filter(({ resource, action }) => !whyNotForRole({ key, scope }, resource, action))
      .map(({ resource, action }) => cellKey(resource.key, action));
  const isLimited = !isExempt(access) && writable.length > 0;
  const maxRank = isLimited ? rankOn(access) - 1 : 100;

  const rows = roles.map(({ row }) => row);
  const named = new Set(rows.flatMap((row) => [...(row.includes ?? []), ...namedInExcludes(row)]));
  const hidden = [...policy.roles.values()].filter(
    (role) => named.has(role.key) && !rows.some(({ id }) => id === role.id),
  );
  return {
    stored,
    start,
    writable,
    others: [
      ...rows
        .filter((row) => row.key !== key)
        .map((row) => ({
          ...row,
          whyNotInclude: writable.includes("includes") ? whyNotIncludeHere(access, key, row, maxRank) : undefined,
        })),
      ...hidden.map(({ key, name, color }): OtherRole => ({ key, name, color, isHidden: true })),
    ],
    resources: questions.length > 0 ? [...policy.resources.values()].map(outline) : [],
    inspectable: [...new Set(questions.map(({ resource }) => resource.key))].filter((key) =>
      isInspectable(policy, { key }),
    ),
    offered: { workspace: offered("workspace"), project: offered("project") },
    grantable: isLimited
      ? Object.fromEntries(questions.map((each) => [cellKey(each.resource.key, each.action), grantable(access, each)]))
      : null,
    maxRank,
  };
}

/** A resource without its rules and defaults, which belong to its type and may be hidden. */
export function outline({ limit, ...resource }: Resource): Resource {
  return {
    ...resource,
    fields: resource.fields.map(({ choices, default: preset, min, max, help, ...field }) => field),
    rules: [],
    unique: [],
  };
}

/** What is held on every row comes first, then what is held only under a condition. */
function grantable(access: Access, question: Question): Reach[] {
  const units = unitsOf(question);
  const held = grantsOf(access, question).allow.map(({ when, check }) => ({
    when,
    check,
    fields: units.filter((unit) => !firstUnheld(access, [{ ...question, when, check, fields: [unit] }], "others")),
  }));
  return combine(held, units);
}

/** Scope and rank are still open in the editor, so the role is tried with the ones that would suit. */
function whyNotIncludeHere(access: Access, key: string, row: RoleRow, maxRank: number): string | undefined {
  const { policy } = access;
  const included = policy.roles.get(row.key);
  const current = policy.roles.get(key) ?? { ...BLANK_ROLE, name: "This role" };
  if (!included || BUILT_IN_ROLES.includes(row.key) || current.includes?.includes(row.key)) return undefined;
  const role = {
    ...current,
    scope: included.scope,
    rank: Math.max(current.rank, included.rank),
    includes: [...(current.includes ?? []), row.key],
  };
  if (whyNotInclude(policy, role, row.key)) return `It includes ${current.name} already.`;
  if (isExempt(access)) return undefined;
  if (included.rank > maxRank) return "It does not rank below your own role.";
  const reason = whyNotChangeRole(access, key, { next: withRole(policy, role), overrides: [], shares: [] });
  return reason && ("allow" in row ? reason : "It allows more than you hold yourself.");
}
