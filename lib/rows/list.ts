import { type SQL, sql } from "drizzle-orm";
import { holdsAnything } from "@/lib/access/decide";
import { mask } from "@/lib/access/mask";
import type { Row, StoredRow } from "@/lib/access/stored-row";
import type { Resource } from "@/lib/resources/resource";
import { inSentence } from "@/lib/resources/words";
import type { Actor } from "./actor";
import { accessFilter } from "./filter";
import { filterToSql, searchToSql } from "./list-filter";
import { cursorAfter, orderOf } from "./list-order";
import { decode, type Raw, selection, withFacts } from "./load";
import { noSuchResource, type Refusal, refusal } from "./refusal";
import { type Alias, aliasOf, at, fromRows } from "./tables";

export const DEFAULT_LIMIT = 50;
export const MAX_LIMIT = 500;
export const MAX_TOTAL = 10_000;

export interface ListQuery {
  /** A condition, as it came from outside. */
  filter?: unknown;
  q?: string;
  /** A field's key, after `-` for descending. Newest first without it. */
  sort?: string;
  limit?: number;
  cursor?: string;
  /** Also find where the page before this one starts. */
  lookBack?: boolean;
  /** Count no further than this, where the total is not worth the time. */
  maxTotal?: number;
}

export interface Page<Item = Row> {
  ok: true;
  items: Item[];
  next: string | null;
  /** With `lookBack`, the cursor of the page before. Absent if that page is the first. */
  previous?: string;
  total: number;
  totalCapped?: true;
}

/** One page of the rows that this person may view. Filter, search and sort read only what they see. */
export async function listRows(actor: Actor, resourceKey: string, query: ListQuery = {}): Promise<Page | Refusal> {
  const resource = actor.access.policy.resources.get(resourceKey);
  if (!resource || resource.external) return noSuchResource();
  const page = await listStored(actor, resource, query);
  return page.ok ? { ...page, items: page.items.flatMap((row) => mask(actor.access, row) ?? []) } : page;
}

/** As `listRows`, but unmasked, for code in `lib` that has more to decide. `narrow` is a further limit of its own. */
export async function listStored(
  actor: Actor,
  resource: Resource,
  query: ListQuery,
  narrow: (alias: Alias) => SQL = () => sql`true`,
): Promise<Page<StoredRow> | Refusal> {
  const { db, access } = actor;
  const { limit = DEFAULT_LIMIT, maxTotal = MAX_TOTAL } = query;
  if (!holdsAnything(access, resource))
    return refusal("forbidden", `You have no access to ${inSentence(resource.label)}.`);
  if (!Number.isInteger(limit) || limit < 1 || limit > MAX_LIMIT) {
    return refusal("malformed", `The limit is a whole number from 1 to ${MAX_LIMIT}.`, "limit");
  }

  const alias = aliasOf(resource);
  const [filter, search, order] = [
    await filterToSql(actor, alias, query.filter),
    searchToSql(access, alias, query.q),
    orderOf(access, alias, query),
  ];
  if ("ok" in filter) return filter;
  if ("ok" in search) return search;
  if ("ok" in order) return order;

  const matching = sql`${fromRows(alias)} and ${accessFilter(access, alias)} and ${filter} and ${search} and ${narrow(alias)}`;
  const [raws, [counted], [earlier]] = await Promise.all([
    db.execute<Raw>(sql`select ${selection(alias, access.clock)}, ${order.value} as sort_value
      ${matching} and ${order.afterCursor} order by ${order.by} limit ${limit + 1}`),
    db.execute<{ total: number }>(
      sql`select count(*)::int as total from (select ${matching} limit ${maxTotal + 1}) matches`,
    ),
    query.lookBack && query.cursor
      ? db.execute<Raw>(sql`select ${at(alias, "id")}, ${order.value} as sort_value
          ${matching} and (${order.afterCursor}) is not true order by ${order.reversed} offset ${limit} limit 1`)
      : [],
  ]);

  const shown = raws.slice(0, limit);
  const last = raws.length > limit ? shown.at(-1) : undefined;
  const total = counted?.total ?? 0;
  const cursorOf = (raw: Raw): string => cursorAfter(query.sort, raw.sort_value as string | null, String(raw.id));
  return {
    ok: true,
    items: await withFacts(
      actor,
      resource,
      shown.map((raw) => decode(resource, raw)),
    ),
    next: last ? cursorOf(last) : null,
    ...(earlier && { previous: cursorOf(earlier) }),
    total: Math.min(total, maxTotal),
    ...(total > maxTotal && { totalCapped: true }),
  };
}
