import { groupBy } from "@/lib/base/group-by";
import type { Entry } from "@/lib/model/resources/definitions";
import { hasFields } from "@/lib/model/resources/resource";

/** What narrows one entry for one action. An empty one is every field of every row. */
export type Limits = Omit<Entry, "resource" | "actions">;

export type List = "allow" | "deny";
export const LISTS: readonly List[] = ["allow", "deny"];

/** A role's own entries for one action on one resource. */
export type Cell = Record<List, Limits[]>;

/** By `cellKey`. */
export type Cells = Readonly<Record<string, Cell>>;

export type Entries = Record<List, Entry[] | null>;

export const EMPTY_CELL: Cell = { allow: [], deny: [] };

export function cellKey(resource: string, action: string): string {
  return `${resource} ${action}`;
}

export function cellsOf(entries: Entries): Cells {
  const cells: Record<string, Cell> = {};
  for (const list of LISTS) {
    for (const entry of entries[list] ?? []) {
      for (const action of new Set(entry.actions)) {
        const cell = (cells[cellKey(entry.resource, action)] ??= { allow: [], deny: [] });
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
  const alike = groupBy(unplaced, ({ resource, limits }) => `${resource} ${textOf(limits)}`);
  const added = [...alike.values()].flatMap((group) =>
    [...groupBy(group, (each) => group.filter(({ action }) => action === each.action).indexOf(each)).values()].flatMap(
      (same) =>
        same
          .slice(0, 1)
          .map(({ resource, limits }) => ({ resource, actions: same.map(({ action }) => action), ...limits })),
    ),
  );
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
