import { type SQL, sql } from "drizzle-orm";
import type { Access } from "@/lib/access/access";
import { answerCan } from "@/lib/access/can";
import { resourceOf } from "@/lib/access/policy";
import { type Reads, readsOf } from "@/lib/access/saved-reads";
import type { StoredRow } from "@/lib/access/stored-row";
import { groupBy } from "@/lib/base/group-by";
import type { Some } from "@/lib/model/conditions/condition";
import { bind, operandsOf } from "@/lib/model/conditions/operands";
import type { Field, Resource } from "@/lib/model/resources/resource";
import { isId, textsOf } from "@/lib/model/resources/value";
import { arrayOf } from "./condition-sql";
import { predicateToSql } from "./filter";
import { pointsBack } from "./link-sql";
import { decode, type Raw, type Reader, selectByIds, selection } from "./select";
import { aliasOf, fromRows } from "./tables";

/** Adds to each row those that a comparison steps to, and those that `some` tests. */
export async function addRowsRead(reader: Reader, rows: StoredRow[], { steps, links }: Reads): Promise<void> {
  for (const row of rows) row.related = {};
  for (const field of steps) {
    const targetsOf = await referredRows(reader, rows, field);
    for (const row of rows) row.related = { ...row.related, [field.key]: targetsOf(row)[0]?.values };
  }
  for (const tests of rows.length > 0 ? links : []) {
    const { field, resource } = tests[0] as Some;
    const linkedTo = field.via
      ? await referringRows(reader, rows, resource, field.via, tests)
      : await referredRows(reader, rows, field);
    for (const row of rows) row.linked = { ...row.linked, [field.key]: linkedTo(row) };
    await addRowsRead(reader, [...new Set(rows.flatMap(linkedTo))], readsOf(tests.map(({ test }) => test)));
  }
}

type Found = (row: StoredRow) => StoredRow[];

async function referredRows(reader: Reader, rows: readonly StoredRow[], { key, to = "" }: Field): Promise<Found> {
  const ids = rows.flatMap((row) => textsOf(row.values[key]));
  const found = await selectByIds(reader, resourceOf(reader.access.policy, to), ids);
  const byId = new Map(found.map((row) => [row.id, row]));
  return (row) => textsOf(row.values[key]).flatMap((id) => byId.get(id) ?? []);
}

/**
 * A row can have any number of rows that point to it. So a person who reads for themselves gets only one that passes
 * each test for them. To decide for someone else, read as `readerOfAll`, which gets them all.
 */
async function referringRows(
  { db, access }: Reader,
  rows: readonly StoredRow[],
  resource: Resource,
  via: string,
  tests: readonly Some[],
): Promise<Found> {
  const alias = aliasOf(resource);
  const pointing = sql`select ${selection(alias, access.clock)} ${fromRows(alias)} and ${pointsBack(alias, via, sql`anchor`, access.clock)}`;
  const firstPassing = (own: Access): SQL[] =>
    tests.map(({ test }) => {
      const passes = predicateToSql(own, alias, answerCan(bind(test, "actor", own.person)));
      return sql`(${pointing} and ${passes} limit 1)`;
    });
  const readers = tests.some(({ test }) => operandsOf(test, "assignment").length > 0) ? undefined : ownReaders(access);
  const parts = readers?.flatMap(firstPassing) ?? [pointing];
  const anchors = arrayOf([...new Set(rows.map(({ id }) => id))].filter(isId), "uuid");
  const found = await db.execute<Raw & { anchor: string }>(
    sql`select anchor, found.* from unnest(${anchors}) anchor, lateral (${sql.join(parts, sql` union all `)}) found`,
  );
  const byAnchor = groupBy(
    found.map((raw) => ({ anchor: raw.anchor, row: decode(resource, raw) })),
    ({ anchor }) => anchor,
  );
  return ({ id }) => byAnchor.get(id)?.map(({ row }) => row) ?? [];
}

/** The people for whom a person's or a visitor's own reading is decided. Anyone else may decide for all. */
function ownReaders(access: Reader["access"]): Access[] | undefined {
  if (!("identity" in access) || !["person", "visitor"].includes(access.identity.kind)) return undefined;
  return access.viewing ? [access.viewing.viewer, access.viewing.viewed] : [access];
}
