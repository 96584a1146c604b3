import { type SQL, sql } from "drizzle-orm";
import { MAX, NIL } from "uuid";
import type { Policy } from "@/lib/access/policy";
import type { Predicate } from "@/lib/access/predicate";
import { placeField, type Resource } from "@/lib/model/resources/resource";
import { textsOf } from "@/lib/model/resources/value";
import { idArray } from "../filter";
import { linkIndexOn, matchedField, wantedLinkIndexes, type LinkIndex } from "./wanted";

/** The entries of one index that have one of these anchors. */
export interface Entries {
  index: LinkIndex;
  anchors: ReadonlySet<string>;
}

/** The entries that name exactly the rows which pass this test, if an index has them. */
export function entriesFor(policy: Policy, listed: Resource, link: Predicate): Entries | undefined {
  if (typeof link === "boolean" || link.kind !== "some" || link.onward || typeof link.test === "boolean")
    return undefined;
  const { test, resource } = link;
  const index = linkIndexOn(listed, link, test.kind === "within" ? placeField(resource) : matchedField(test));
  if (!index || !wantedLinkIndexes(policy).has(index.id)) return undefined;
  if (test.kind === "within") return { index, anchors: test.projects };
  const right = test.kind === "comparison" ? test.right : undefined;
  return right?.from === "value" ? { index, anchors: new Set(textsOf(right.value)) } : undefined;
}

/** The ids of at most so many of the rows, in no order. */
export function someListed({ index, anchors }: Entries, most: SQL): SQL {
  if (index.target) return sql`select id ${from(index)} and anchor = any(${idArray(anchors)}) limit ${most}`;
  // Several rows can point to the same one. In the order of the index, repeats are dropped as they come.
  return sql`select ${sql.raw(anchors.size > 1 ? "distinct" : "")} id from unnest(${idArray(anchors)}) own,
    lateral (select distinct id ${from(index)} and anchor = own order by id limit ${most}) entries limit ${most}`;
}

/** The ids of the first rows of which `where` holds. They end no later than the first rows of that many anchors do. */
export function firstListed({ index, anchors }: Entries, where: SQL, isDescending: boolean, count: SQL): SQL {
  const [inOrder, sign, end] = isDescending ? [sql`order by id desc`, ">=", NIL] : [sql`order by id`, "<=", MAX];
  const ofAnchor = sql`${from(index)} and anchor = own and ${where}`;
  const inReach = sql.raw(`${sign} coalesce((select id from last), '${end}')`);
  return sql`with
    heads as (select own, id from unnest(${idArray(anchors)}) own, lateral (select id ${ofAnchor} ${inOrder} limit 1) head),
    last as (select distinct id from heads ${inOrder} offset ${count} - 1 limit 1)
    select distinct id from (select own from heads where id ${inReach}) near,
      lateral (select distinct id ${ofAnchor} and id ${inReach} ${inOrder} limit ${count}) entries
    ${inOrder} limit ${count}`;
}

/** Under the name of a list's own table, so that a cursor's test of the id serves here too. */
function from({ id }: LinkIndex): SQL {
  return sql.raw(`from (select link_index, anchor, listed as id from link_entries) t where link_index = ${id}`);
}
