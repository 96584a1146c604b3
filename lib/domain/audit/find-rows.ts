import { type SQL, sql } from "drizzle-orm";
import type { Resource } from "@/lib/model/resources/resource";
import type { Actor } from "@/lib/rows/actor";
import { type Column, isAmong } from "@/lib/rows/condition-sql";
import { accessFilter } from "@/lib/rows/filter";
import { type Alias, aliasOf, fromDeletedRows, fromRows, idColumn } from "@/lib/rows/tables";

/** With more matches than this, the plain order soon meets a page of their entries. */
const MAX_LISTED = 5000;

/** Whether a column of `outer` holds the id of a row that was found. Nothing if none was. */
export type Found = (outer: Alias, id: Column) => SQL | undefined;

/**
 * The rows that this person may view and that pass the test, among those stored or those deleted. Their ids are read
 * first, because PostgreSQL looks a list up in the log's indexes, but tries a subquery on every entry.
 */
export async function findRowsWhere(
  { db, access }: Actor,
  resource: Resource,
  among: "stored" | "deleted",
  test: (alias: Alias) => SQL | undefined,
): Promise<Found> {
  const matching = (alias: Alias, which: (id: Column) => SQL): SQL => {
    const from =
      among === "stored" ? sql`${fromRows(alias)} and ${which(idColumn(alias))}` : fromDeletedRows(alias, which);
    return sql`select ${idColumn(alias).sql} ${from} and ${accessFilter(access, alias)} and ${test(alias) ?? sql`false`}`;
  };
  const rows = await db.execute<{ id: string }>(
    sql`${matching(aliasOf(resource), () => sql`true`)} limit ${MAX_LISTED + 1}`,
  );
  const ids = rows.map(({ id }) => id);
  return (outer, id) => {
    if (ids.length <= MAX_LISTED) return ids.length > 0 ? isAmong(id, ids) : undefined;
    return sql`exists (${matching(aliasOf(resource, outer), (own) => sql`${own.sql} = ${id.sql}`)})`;
  };
}
