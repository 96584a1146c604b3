import type { Row } from "@/lib/access/stored-row";
import type { Resource, Value, Values } from "@/lib/resources/resource";
import type { ValueContext } from "@/lib/resources/value-text";
import type { TitledPolicy } from "@/lib/roles/named-rows";

/** An entry and its row, both masked. Sentences are made from nothing else, so they cannot say what is hidden. */
export interface Seen {
  entry: Row;
  resource: Resource | undefined;
  /** As last stored. Null where the entry has no row, or does not show which. */
  row: Row | null;
  isDeleted: boolean;
  /** Before and after, by field key. */
  changes: Record<string, readonly [Value, Value]>;
}

export interface Wording extends ValueContext {
  policy: TitledPolicy;
}

/** A piece of a sentence. A name stands out, and links to its page if it has one. */
export type Part = string | { name: string; href?: string };

/** One thing that an entry changed: a value, or a definition told as a sentence. */
export type Line =
  | { label: string; before?: string; after?: string; field?: string }
  | { sentence: string; effect: "more" | "less" | "other" };

export function valuesBefore({ changes }: Seen): Values {
  return Object.fromEntries(Object.entries(changes).map(([key, [before]]) => [key, before]));
}

export function valuesAfter({ changes }: Seen): Values {
  return Object.fromEntries(Object.entries(changes).map(([key, [, after]]) => [key, after]));
}

/** The row as near as can be told to how it stood at the entry. */
export function valuesThen(seen: Seen): Values {
  return { ...seen.row, ...(seen.entry.action === "delete" ? valuesBefore(seen) : valuesAfter(seen)) };
}
