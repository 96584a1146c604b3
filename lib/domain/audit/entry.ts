import type { TitledPolicy } from "@/lib/domain/roles/named-rows";
import type { Resource, Row, Value, Values } from "@/lib/model/resources/resource";
import type { ValueContext } from "@/lib/model/resources/value-text";

/** These have no title. A sentence tells them by the person, the role and the row that they join. */
export const JOINING = ["assignments", "overrides", "shares"];

/** An entry and its row, both masked. Sentences are made from nothing else, so they cannot say what is hidden. */
export interface Seen {
  entry: Row;
  /** With its fields as they were at the entry. */
  resource: Resource | undefined;
  /** As last stored, but a role has its name of the time. Null where the entry has no row, or does not show which. */
  row: Row | null;
  isDeleted: boolean;
  changes: Changes;
  /** For an assignment, override or share: the values that later entries replaced. */
  replacedLater: Values;
}

/** Before and after, by field key. */
export type Changes = Record<string, readonly [Value, Value]>;

export interface Wording extends ValueContext {
  policy: TitledPolicy;
}

/** A piece of a sentence. A name stands out, and links to its page if it has one. */
export type Part = string | { name: string; href?: string };

/** One thing that an entry changed: a value, or a definition told as a sentence. */
export type Line =
  | { label: string; before?: string; after?: string; field?: string }
  | { sentence: string; effect: "more" | "less" | "other" };

export function sideOf(changes: Changes, side: "before" | "after"): Values {
  return Object.fromEntries(Object.entries(changes).map(([key, pair]) => [key, pair[side === "before" ? 0 : 1]]));
}

export function valuesBefore({ changes }: Seen): Values {
  return sideOf(changes, "before");
}

export function valuesAfter({ changes }: Seen): Values {
  return sideOf(changes, "after");
}

/** The row as near as can be told to how it stood at the entry. */
export function valuesThen(seen: Seen): Values {
  return {
    ...seen.row,
    ...seen.replacedLater,
    ...(seen.entry.action === "delete" ? valuesBefore(seen) : valuesAfter(seen)),
  };
}
