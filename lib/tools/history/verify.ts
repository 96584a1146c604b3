import { gt, sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { audit, auditHead, auditLinks } from "@/db/schema";
import { digestOfEntry, digestOfLink, extend, type Head, START } from "@/lib/rows/audit/digest";
import { extendChain } from "@/lib/rows/audit/extend-chain";
import { isOneOf } from "@/lib/rows/condition-sql";

const LINKS_AT_ONCE = 50;

export type Verdict = { ok: true; head: Head; erased: number } | { ok: false; fault: string };

type Link = typeof auditLinks.$inferSelect;

class Broken extends Error {}

/** Checks the whole log against its chain, and the chain against a head that was kept elsewhere. */
export async function verifyAudit(db: Database, kept: Head = START): Promise<Verdict> {
  // A damaged head can make extending the chain fail. The walk then says what is wrong, and otherwise the failure stands.
  const chainError = await extendChain(db).catch((error: Error) => error);
  try {
    // One snapshot, so that writes meanwhile are neither held up nor half seen.
    const verified = await db.transaction((tx) => walk(tx, kept), {
      isolationLevel: "repeatable read",
      accessMode: "read only",
    });
    if (chainError) throw chainError;
    return { ok: true, ...verified };
  } catch (error) {
    if (error instanceof Broken) return { ok: false, fault: error.message };
    throw error;
  }
}

async function walk(db: Database, kept: Head): Promise<{ head: Head; erased: number }> {
  let [head, erased, isKeptFound] = [START, 0, kept.position === 0 && kept.hash === START.hash];
  for (let links = await linksAfter(db, 0); links.length > 0; links = await linksAfter(db, head.position)) {
    const entries = await entriesOf(db, links);
    for (const link of links) {
      checkLink(link, head, entries);
      head = extend(head, { size: link.entries.length, digest: link.digest });
      if (link.hash !== head.hash) throw new Broken(`The chain was altered at entry ${head.position}.`);
      isKeptFound ||= head.hash === kept.hash && head.position === kept.position;
      if (!isKeptFound && head.position >= kept.position) {
        throw new Broken(
          `The log does not lead to the head that you kept: it was rewritten at or before entry ${kept.position}.`,
        );
      }
    }
    erased += [...entries.values()].filter((entry) => entry.erased !== null).length;
  }

  const [stored = START] = await db.select().from(auditHead);
  const expected = Math.max(stored.position, kept.position);
  if (head.position < expected)
    throw new Broken(`Entry ${head.position + 1} is missing: the log was cut short of ${expected} entries.`);
  if (stored.hash !== head.hash || stored.position !== head.position) throw new Broken("The stored head was altered.");
  await checkNoneAdded(db);
  return { head, erased };
}

function linksAfter(db: Database, position: number): Promise<Link[]> {
  return db
    .select()
    .from(auditLinks)
    .where(gt(auditLinks.position, position))
    .orderBy(auditLinks.position)
    .limit(LINKS_AT_ONCE);
}

interface Found {
  at: string;
  digest: string;
  erased: string | null;
  /** Only a person's deletion erases, and it leaves no values. */
  mayBeErased: boolean;
}

async function entriesOf(db: Database, links: readonly Link[]): Promise<Map<string, Found>> {
  const { id, at, actor, via, action, resource, row, reason, salt, erased } = audit;
  const linked = links.flatMap((link) => link.entries);
  const rows = await db
    .select({
      ...{ id, at, actor, via, action, resource, row, reason, salt, erased },
      changes: sql<string | null>`audit.changes::text`,
      mayBeErased: sql<boolean>`audit.erased is not null and audit.changes is null and audit.resource = 'people'
        and exists (select from audit gone where gone."row" = audit."row" and gone.action = 'delete')`,
    })
    .from(audit)
    .where(isOneOf(id, linked));
  return new Map(rows.map((each) => [each.id, { ...each, digest: digestOfEntry(each) }]));
}

function checkLink(link: Link, before: Head, entries: ReadonlyMap<string, Found>): void {
  if (link.position !== before.position + link.entries.length) {
    throw new Broken(`Entry ${before.position + 1} is missing from the chain.`);
  }
  for (const [index, id] of link.entries.entries()) {
    const [entry, name] = [entries.get(id), `Entry ${before.position + index + 1}`];
    if (!entry) throw new Broken(`${name} (${id}) is missing.`);
    if (entry.digest !== link.digests[index]) throw new Broken(`${name} (${id}, ${entry.at}) was altered.`);
    if (entry.erased !== null && !entry.mayBeErased) {
      throw new Broken(`${name} (${id}, ${entry.at}) was erased, but is not about a deleted person.`);
    }
  }
  if (digestOfLink(link.digests) !== link.digest) {
    throw new Broken(`The chain was altered between entries ${before.position + 1} and ${link.position}.`);
  }
}

/** A link that committed after the chain was extended has no place yet, and still vouches for its entries. */
async function checkNoneAdded(db: Database): Promise<void> {
  const [stray] = await db.execute<{ id: string }>(sql`
    select id from audit where not exists (
      select from (select unnest(entries) as id from audit_links where position is null or position > 0) linked
      where linked.id = audit.id)
    order by id::text limit 1`);
  if (stray) throw new Broken(`The entry ${stray.id} is not in the chain: it was added, or its link was removed.`);
}
