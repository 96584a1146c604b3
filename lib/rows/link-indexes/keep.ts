import { and, eq, sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { linkEntries } from "@/db/schema/link-entries";
import { records } from "@/db/schema/rows";
import { withLongTimeout } from "@/db/time-limit";
import type { Policy } from "@/lib/access/policy";
import type { Resource } from "@/lib/model/resources/resource";
import { textsOf } from "@/lib/model/resources/value";
import type { Actor } from "../actor";
import { isAmong, isOneOf } from "../condition-sql";
import { isLinked, linkKey } from "../link-sql";
import { aliasOf, at, columnOf, fromRows, idColumn } from "../tables";
import { changes, type Transition } from "../write/draft";
import { wantedLinkIndexes, type LinkIndex } from "./wanted";

// A link index changes in the transaction that changes its rows or the policy, so it is whole in every snapshot.

/** Fills the indexes that the new policy calls for, and empties those that only the old one did. */
export async function followPolicy(before: Policy, actor: Actor): Promise<void> {
  const [had, wanted] = [wantedLinkIndexes(before), wantedLinkIndexes(actor.access.policy)];
  await withLongTimeout(async () => {
    for (const id of had.keys())
      if (!wanted.has(id)) await actor.db.delete(linkEntries).where(eq(linkEntries.linkIndex, id));
    for (const [id, index] of wanted) if (!had.has(id)) await addEntries(actor, index);
  });
}

/** Brings the entries up to date with rows that have just been stored. */
export async function followLinks(actor: Actor, { key }: Resource, stored: readonly Transition[]): Promise<void> {
  for (const index of wantedLinkIndexes(actor.access.policy).values()) {
    if (index.source.key === key) await followSources(actor, index, stored);
    if (index.target?.key === key) await followTargets(actor, index, stored);
  }
}

async function followSources(actor: Actor, index: LinkIndex, stored: readonly Transition[]): Promise<void> {
  const { reference, anchor, target } = index;
  const changed = stored.filter((each) => changes(each, reference.key, ...(target ? [] : [anchor.key])));
  const [old, now] = [changed.flatMap(({ before }) => before?.id ?? []), changed.flatMap(({ after }) => after ?? [])];
  if (old.length > 0)
    await actor.db
      .delete(linkEntries)
      .where(and(eq(linkEntries.linkIndex, index.id), isOneOf(linkEntries.source, old)));
  if (now.length === 0) return;
  const targets = now.flatMap(({ values }) => textsOf(values[reference.key]));
  if (target) await lockRecords(actor.db, targets, "key share");
  await addEntries(
    actor,
    index,
    now.map(({ id }) => id),
  );
}

async function followTargets({ db, access }: Actor, index: LinkIndex, stored: readonly Transition[]): Promise<void> {
  const { anchor, target } = index;
  const moved = stored.flatMap((each) => (each.before && each.after && changes(each, anchor.key) ? each.after.id : []));
  if (!target || moved.length === 0) return;
  // This waits for every write that is linking a row to these, so that the next statement sees its entry.
  await lockRecords(db, moved, "update");
  const [source, other] = [aliasOf(index.source), aliasOf(target, aliasOf(index.source))];
  await db.execute(sql`update link_entries set anchor = ${linkKey(columnOf(other, anchor, access.clock))}
    from records ${sql.raw(other.name)}, lateral (select ${at(source, "id")} ${fromRows(source)}
      and ${isLinked(source, index.reference, other, access.clock)}) linked
    where ${isAmong(idColumn(other), moved)} and link_index = ${index.id} and source = linked.id`);
}

/** For the records with these ids, or else for all. */
export async function addEntries({ db, access }: Actor, index: LinkIndex, ids?: readonly string[]): Promise<void> {
  const source = aliasOf(index.source);
  const holder = index.target ? aliasOf(index.target, source) : source;
  const reference = linkKey(columnOf(source, index.reference, access.clock));
  const anchor = linkKey(columnOf(holder, index.anchor, access.clock));
  const entry = index.target
    ? sql`(select ${anchor} ${fromRows(holder)} and ${at(holder, "id")} = ${reference}), ${at(source, "id")}`
    : sql`${anchor}, ${reference}`;
  // Deleting a group waits for no change of the policy, so a whole fill must lock the rows that it could change.
  const which = ids ? sql`and ${isAmong(idColumn(source), ids)}` : sql`for share of ${sql.raw(source.name)}`;
  await db.execute(sql`insert into link_entries (link_index, source, anchor, listed)
    select ${index.id}::bigint, ${at(source, "id")}, ${entry} ${fromRows(source)} and ${reference} is not null ${which}`);
}

async function lockRecords(db: Database, ids: readonly string[], lock: "key share" | "update"): Promise<void> {
  await db.execute(sql`select from records where ${isOneOf(records.id, ids)} order by id for ${sql.raw(lock)}`);
}
