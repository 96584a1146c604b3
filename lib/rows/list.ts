import { and, type SQL, sql } from "drizzle-orm";
import { holdsAnything } from "@/lib/access/decide";
import { maskAll } from "@/lib/access/mask";
import { predicate } from "@/lib/access/predicate";
import type { StoredRow } from "@/lib/access/stored-row";
import { all } from "@/lib/model/conditions/logic";
import { noSuchResource, type Refusal, refusal } from "@/lib/model/problems/refusal";
import type { Field, Resource } from "@/lib/model/resources/resource";
import type { Row, Values } from "@/lib/model/resources/value";
import { inSentence } from "@/lib/model/resources/words";
import type { Actor } from "./actor";
import { readFilter } from "./list-filter";
import { followingLinks } from "./list-links";
import { cursorAfter, type Order, orderOf, type Position } from "./list-order";
import { countMatches, type Criteria, type Leg, MAX_SORTED, readLeg, type Scanned, sumMatches } from "./list-plans";
import { searchToSql } from "./list-search";
import { withFacts } from "./load";
import { scopeOfList } from "./project-fields";
import { registryOf } from "./registry";
import { decode } from "./select";
import { type Alias, aliasOf, at } from "./tables";
import { withTotals } from "./totals";

export const DEFAULT_LIMIT = 50;
export const MAX_LIMIT = 500;
export const MAX_TOTAL = 10_000;

export interface ListQuery {
  /** A condition, as it came from outside. */
  filter?: unknown;
  q?: string;
  /** For picking a row by name: the rows that refer to it must not crowd it out. */
  isByOwnValues?: boolean;
  /** A field's key, after `-` for descending. Newest first without it. */
  sort?: string;
  limit?: number;
  cursor?: string;
  /** Also find where the page before this one starts. */
  lookBack?: boolean;
  /** Count no further than this, where the total is not worth the time. */
  maxTotal?: number;
  /** Leaves the rows' `total` fields out, where nobody will see them. */
  withoutTotals?: boolean;
  /** The fields to add up over all the matches, unless there are more of those than are counted. */
  sums?: readonly Field[];
}

export interface Page<Item = Row> {
  ok: true;
  items: Item[];
  next: string | null;
  /** With `lookBack`, the cursor of the page before. Absent if that page is the first. */
  previous?: string;
  total: number;
  totalCapped?: true;
  /** By the key of the field. A hidden value adds nothing. */
  sums?: Record<string, number>;
}

/** One page of the rows that this person may view. Filter, search and sort read only what they see. */
export async function listRows(actor: Actor, resourceKey: string, query: ListQuery = {}): Promise<Page | Refusal> {
  const resource = actor.access.policy.resources.get(resourceKey);
  if (!resource || resource.external) return noSuchResource();
  const page = await listStored(actor, resource, query);
  return page.ok ? { ...page, items: maskAll(actor.access, page.items) } : page;
}

/** As `listRows`, but unmasked, for code in `lib` that has more to decide. `narrow` is a further limit of its own. */
export async function listStored<Shape extends Values>(
  actor: Actor,
  given: Resource<Shape>,
  query: ListQuery,
  narrow?: (alias: Alias) => SQL,
): Promise<Page<StoredRow<Shape>> | Refusal> {
  const { access } = actor;
  const { limit = DEFAULT_LIMIT, maxTotal = MAX_TOTAL } = query;
  const { resource, where: isInScope } = await scopeOfList(actor, given, query);
  if (!holdsAnything(access, resource))
    return refusal("forbidden", `You have no access to ${inSentence(resource.label)}.`);
  if (!Number.isInteger(limit) || limit < 1 || limit > MAX_LIMIT) {
    return refusal("malformed", `The limit is a whole number from 1 to ${MAX_LIMIT}.`, "limit");
  }

  const alias = aliasOf(resource);
  const [filter, search, order] = [
    await readFilter(actor, resource, query.filter),
    (await registryOf(actor.db).get(resource.key)?.search?.(actor, alias, query.q)) ??
      (await searchToSql(actor, alias, query)),
    orderOf(access, alias, query),
  ];
  if (!filter.ok) return filter;
  if ("ok" in search) return search;
  if ("ok" in order) return order;

  const where = and(isInScope, filter.where, search.where, narrow?.(alias));
  const test = all([predicate(access, resource, "view"), filter.test]);
  const isNarrowed = where !== undefined || filter.test !== true;
  const asked = { alias, test, where, isNarrowed, candidates: search.candidates };
  const criteria = await followingLinks(actor, asked, Boolean(query.sort));
  // With candidates, all the matches are found to be sorted, and so counted too.
  const countsItself = criteria.candidates && !order.start && order.stretches.length === 1 && maxTotal <= MAX_SORTED;
  // The count takes the longest, so it starts first.
  const [counted, { scanned, rows }, passed] = await Promise.all([
    maxTotal > 0 && !countsItself ? countMatches(actor, criteria, maxTotal + 1) : undefined,
    scan(actor, criteria, order, limit + 1).then(async (scanned) => {
      const rows = scanned.slice(0, limit).map((raw) => decode(resource, raw));
      await Promise.all([withFacts(actor, resource, rows), query.withoutTotals || withTotals(actor, rows)]);
      return { scanned, rows };
    }),
    query.lookBack && order.start ? scan(actor, criteria, order, limit + 1, true) : [],
  ]);

  const total = counted ?? scanned[0]?.found ?? scanned.length;
  const cursorOf = (raw: Scanned | undefined): string | undefined =>
    raw && cursorAfter(query.sort, { value: raw.sort_value, id: raw.id });
  const previous = cursorOf(passed[limit]);
  const sums = query.sums && total <= maxTotal ? await sumMatches(actor, criteria, query.sums) : undefined;
  return {
    ok: true,
    items: rows,
    next: (scanned.length > limit && cursorOf(scanned[limit - 1])) || null,
    ...(previous && { previous }),
    total: Math.min(total, maxTotal),
    ...(sums && { sums }),
    ...(total > maxTotal && { totalCapped: true }),
  };
}

/** The rows after the cursor. Going `back`, the cursor's own row and those before it, nearest first. */
async function scan(actor: Actor, criteria: Criteria, order: Order, count: number, back = false): Promise<Scanned[]> {
  const { stretches, start } = order;
  const first = start?.value === null ? stretches.length - 1 : 0;
  const ahead = back ? stretches.slice(0, first + 1).reverse() : stretches.slice(first);
  const legs = ahead.map((stretch) => ({ ...stretch, isDescending: order.isDescending !== back }));
  const rows: Scanned[] = [];
  for (const leg of legs) {
    const where = and(
      criteria.where,
      leg.where,
      start && leg === legs[0] ? beyond(criteria.alias, leg, start, back) : undefined,
    );
    rows.push(...(await readLeg(actor, { ...criteria, where }, leg, count - rows.length)));
    if (rows.length === count) break;
  }
  return rows;
}

function beyond(alias: Alias, { key, isDescending }: Leg, { value, id }: Position, orAt: boolean): SQL {
  const sign = sql.raw((isDescending ? "<" : ">") + (orAt ? "=" : ""));
  if (!key) return sql`${at(alias, "id")} ${sign} ${id}::text::uuid`;
  return sql`(${key.sql}, ${at(alias, "id")}) ${sign} (${value}::text::${sql.raw(key.type)}, ${id}::text::uuid)`;
}
