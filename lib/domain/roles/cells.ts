import type { Policy, Role } from "@/lib/access/policy";
import { type Grant, projectRoleUnits, type Question, roleAllows, roleDenies, unitsOf } from "@/lib/access/role-grants";
import { groupBy } from "@/lib/base/group-by";
import type { Entry } from "@/lib/model/resources/definitions";
import { hasFields, type Resource } from "@/lib/model/resources/resource";

/** What narrows one entry for one action. An empty one is every field of every row. */
export type Limits = Omit<Entry, "resource" | "actions">;

export type List = "allow" | "deny";
export const LISTS: readonly List[] = ["allow", "deny"];

/** A role's own entries for one action on one resource. */
export type Cell = Record<List, Limits[]>;

/** By `keyOf`. */
export type Cells = Readonly<Record<string, Cell>>;

type Entries = Record<List, Entry[] | null>;

export const EMPTY_CELL: Cell = { allow: [], deny: [] };

export function keyOf({ resource, action }: { resource: Pick<Resource, "key">; action: string }): string {
  return `${resource.key} ${action}`;
}

export function cellsOf(entries: Entries): Cells {
  const cells: Record<string, Cell> = {};
  for (const list of LISTS) {
    for (const entry of entries[list] ?? []) {
      for (const action of new Set(entry.actions)) {
        const cell = (cells[keyOf({ resource: { key: entry.resource }, action })] ??= { allow: [], deny: [] });
        cell[list].push(limitsFor(action, entry));
      }
    }
  }
  return cells;
}

/** The entries that say what the cells say. Those of `stored` whose cells were not touched stay exactly as they are. */
export function entriesOf(cells: Cells, stored: Entries): Entries {
  return { allow: listOf(cells, "allow", stored.allow), deny: listOf(cells, "deny", stored.deny) };
}

/** An entry whose fields are all unticked is still being edited, and says nothing. */
export function isBlank(limits: Limits): boolean {
  return limits.fields?.length === 0;
}

export function isSameLimits(a: Limits, b: Limits): boolean {
  return textOf(a) === textOf(b);
}

function listOf(cells: Cells, list: List, stored: Entry[] | null): Entry[] | null {
  const unplaced = Object.entries(cells).flatMap(([key, cell]) => {
    const [resource = "", action = ""] = key.split(" ");
    return cell[list]
      .filter((limits) => !isBlank(limits))
      .map((limits) => ({ resource, action, limits: limitsFor(action, limits) }));
  });
  const take = (entry: Entry, action: string): boolean => {
    const index = unplaced.findIndex(
      (each) =>
        each.resource === entry.resource &&
        each.action === action &&
        isSameLimits(each.limits, limitsFor(action, entry)),
    );
    return index >= 0 && unplaced.splice(index, 1).length > 0;
  };

  const kept = (stored ?? []).flatMap((entry): Entry[] => {
    const named = [...new Set(entry.actions)];
    const actions = named.filter((action) => take(entry, action));
    if (actions.length === named.length) return [entry];
    const { check, ...unchecked } = entry;
    return actions.length === 0 ? [] : [{ ...(actions.includes("edit") ? entry : unchecked), actions }];
  });

  // An action stands once in an entry, so the second of two equal limits goes to an entry of its own.
  const added: Entry[] = [];
  for (const alike of groupBy(unplaced, ({ resource, limits }) => `${resource} ${textOf(limits)}`).values()) {
    const start = added.length;
    for (const { resource, action, limits } of alike) {
      const entry = added.slice(start).find(({ actions }) => !actions.includes(action));
      if (entry) entry.actions.push(action);
      else added.push({ resource, actions: [action], ...limits });
    }
  }
  const entries = [...kept, ...added];
  return entries.length > 0 || stored?.length === 0 ? entries : null;
}

function limitsFor(action: string, { fields, except, when, check }: Limits): Limits {
  return {
    ...(hasFields(action) && fields && { fields }),
    ...(hasFields(action) && except && { except }),
    ...(when && { when }),
    ...(action === "edit" && check && { check }),
  };
}

function textOf({ fields, except, when, check }: Limits): string {
  return JSON.stringify([fields?.toSorted(), except?.toSorted(), when, check]);
}

export interface CellState {
  kind: "off" | "allowed" | "limited" | "inherited" | "denied";
  /** What the action is decided for, as far as a role of this scope reaches. */
  units: string[];
  own: Grant[];
  inherited: Grant[];
  /** Its own, and those of the roles that it includes. */
  denies: Grant[];
}

export function cellState(policy: Policy, role: Role, question: Question): CellState {
  const units = unitsFor(role, question);
  const allows = roleAllows(policy, role, question);
  const isOwn = (grant: Grant): boolean => (sourceOf(grant) ?? role).key === role.key;
  const parts = {
    units,
    own: allows.filter(isOwn),
    inherited: allows.filter((grant) => !isOwn(grant)),
    denies: roleDenies(policy, [role.key], question),
  };
  return { ...parts, kind: kindOf(parts) };
}

function kindOf({ units, own, inherited, denies }: Omit<CellState, "kind">): CellState["kind"] {
  const allows = [...own, ...inherited];
  if (denies.length > 0 && (allows.length === 0 || coverAll(denies, units))) return "denied";
  if (own.length === 0) return inherited.length > 0 ? "inherited" : "off";
  return denies.length === 0 && coverAll(allows, units) ? "allowed" : "limited";
}

export function unitsFor({ scope }: Pick<Role, "scope">, question: Question): string[] {
  return scope === "project" ? projectRoleUnits(question) : unitsOf(question);
}

export function sourceOf({ source }: Grant): Role | undefined {
  return source.kind === "entry" ? source.role : undefined;
}

export type Reach = Pick<Grant, "fields" | "when" | "check">;

export function isUnconditional({ when, check }: Pick<Reach, "when" | "check">): boolean {
  return [when, check].every((condition) => Object.keys(condition ?? {}).length === 0);
}

export function coverAll(grants: readonly Reach[], units: readonly string[]): boolean {
  return units.every((unit) => grants.some((grant) => isUnconditional(grant) && grant.fields.includes(unit)));
}

/** What some grants come to: one part for each condition, in a fixed order, so that equal answers read the same. */
export function combine(grants: readonly Reach[], units: readonly string[]): Reach[] {
  const nameOf = (grant: Reach): string => (isUnconditional(grant) ? "" : JSON.stringify([grant.when, grant.check]));
  return [...new Map(grants.map((grant) => [nameOf(grant), grant]))]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, { when, check }]) => ({
      ...(name && { when, check }),
      fields: units.filter(
        (unit) =>
          grants.some((grant) => nameOf(grant) === name && grant.fields.includes(unit)) &&
          !(name && coverAll(grants, [unit])),
      ),
    }))
    .filter(({ fields }) => fields.length > 0);
}
