import type { Holdings } from "@/lib/access/holdings";
import type { StoredRow } from "@/lib/access/stored-row";
import { loadByIds, type Reader } from "@/lib/rows/load";
import type { Concerned } from "./holders";

/** The workspace before or after a change. It is what its reader finds, but for what is supposed. */
export interface Side extends Reader {
  adjust?: (holdings: Holdings) => Holdings;
  /** Rows by id, in place of the stored ones. Null for one that is gone. */
  rows?: ReadonlyMap<string, StoredRow | null>;
}

/** Ids of rows, by resource. */
export type RowIds = ReadonlyMap<string, ReadonlySet<string>>;

export interface Comparing {
  before: Side;
  after: Side;
  concerned: Concerned;
  /** The rows that the change alters or removes, and those whose decisions read them. */
  touched?: RowIds;
  /** A share may reach other people than it did. */
  movesShares?: boolean;
}

export async function rowsOn(side: Side, key: string, ids: Iterable<string>): Promise<Map<string, StoredRow>> {
  const resource = side.access.policy.resources.get(key);
  const stored = resource ? await loadByIds(side, resource, ids) : [];
  const rows = stored.flatMap((row) => (side.rows?.has(row.id) ? (side.rows.get(row.id) ?? []) : row));
  return new Map(rows.map((row) => [row.id, row]));
}
