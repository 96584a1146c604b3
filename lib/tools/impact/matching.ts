import { type SQL, sql } from "drizzle-orm";
import { prepareAccess } from "@/lib/access/access";
import { NO_HOLDINGS } from "@/lib/access/holdings";
import type { Predicate } from "@/lib/access/predicate";
import type { Resource } from "@/lib/model/resources/resource";
import { isAmong } from "@/lib/rows/condition-sql";
import { predicateToSql } from "@/lib/rows/filter";
import type { Reader } from "@/lib/rows/load";
import { type Alias, aliasOf, at, fromRows, idColumn } from "@/lib/rows/tables";

/** Past this many, naming the projects costs more than looking at all of them. */
const MAX_NAMED = 2000;

/** A predicate that names no acting person, as SQL. */
export function testToSql({ access: { policy, clock } }: Reader, alias: Alias, test: Predicate): SQL {
  const access = prepareAccess({ policy, clock, identity: { kind: "operator" }, person: null, holdings: NO_HOLDINGS });
  return predicateToSql(access, alias, test);
}

/** The projects that have a row which passes the test, at least among those given, and null if such a row has none. */
export async function placesMatching(
  reader: Reader,
  resource: Resource,
  test: Predicate,
  among: readonly (string | null)[],
): Promise<Set<string | null>> {
  const alias = aliasOf(resource);
  const matching = sql`select ${fromRows(alias)} and ${testToSql(reader, alias, test)}`;
  const place =
    { itself: idColumn(alias).sql, project: at(alias, "project") }[resource.belongs as string] ?? sql`null::uuid`;
  const isWide = among.includes(null);
  const isEvery = isWide || among.length > MAX_NAMED;
  // PostgreSQL runs such a query on one core, so a long one is asked in halves.
  const parts = isEvery
    ? [sql`uuid_hash(site.id) < 0`, sql`uuid_hash(site.id) >= 0`]
    : [isAmong({ sql: sql`site.id`, type: "uuid" }, among)];
  // `offset 0` keeps it one look into the index for each project, which ends at the first row that passes.
  const queries = parts.map(
    (isWanted) => sql`select json_agg(id) as places from projects site
      where ${isWanted} and exists (${matching} and ${place} = site.id offset 0)`,
  );
  if (isWide) queries.push(sql`select '[null]'::json as places where exists (${matching} and ${place} is null)`);
  const answers = await Promise.all(
    queries.map((query) => reader.db.execute<{ places: (string | null)[] | null }>(query)),
  );
  return new Set(answers.flatMap(([row]) => row?.places ?? []));
}
