import { textsOf, type Value } from "@/lib/model/resources/value";
import type { Effect } from "@/lib/rows/write/draft";
import { and, eq, lte, sql, type SQL } from "drizzle-orm";
import type { Database } from "@/db/client";
import { requests } from "@/db/schema";
import { resourceOf } from "@/lib/access/policy";
import { actAs } from "@/lib/rows/actor";
import { isAmong } from "@/lib/rows/condition-sql";
import { loadRows } from "@/lib/rows/load";
import { at, type Alias } from "@/lib/rows/tables";
import { effectsOn, type Batch } from "@/lib/rows/write/draft";
import { store } from "@/lib/rows/write/store";
import { write } from "@/lib/rows/write/write";

const AT_ONCE = 100;

/** A request lapses for good with what it stood on, so that undoing that cannot make it approvable again. */
export async function lapseOutlived(batch: Batch): Promise<void> {
  const turnedOff = (key: string, field: string): Effect[] =>
    effectsOn(batch.effects, key).filter(({ before, after }) => before?.values[field] && after && !after.values[field]);
  const [people, roles] = [turnedOff("people", "active"), turnedOff("roles", "requestable")];
  const cause = [...people, ...roles][0]?.cause;
  if (!cause) return;
  const resource = resourceOf(batch.access.policy, "_requests");
  const named = (alias: Alias, column: string, names: Value[]): SQL =>
    isAmong({ sql: sql`${at(alias, column)}::text`, type: "text" }, textsOf(names));
  const rows = await loadRows(
    batch,
    resource,
    (alias) => sql`${at(alias, "status")} = 'pending' and (${named(
      alias,
      "person",
      people.map(({ before }) => before?.id ?? null),
    )}
      or (not ${at(alias, "by_link")} and ${named(
        alias,
        "role",
        roles.map(({ before }) => before?.values.key ?? null),
      )}))`,
    "no key update",
  );
  const lapsed = rows.map((before) => ({
    before,
    after: { ...before, values: { ...before.values, status: "lapsed" } },
    cause,
  }));
  await store(batch, resource, "withdraw", lapsed);
}

/** Marks the requests that nobody answered in time. */
export async function lapseOverdue(db: Database, moment = new Date()): Promise<void> {
  const overdue = await db
    .select({ id: requests.id })
    .from(requests)
    .where(and(eq(requests.status, "pending"), lte(requests.lapsesAt, moment.toISOString())))
    .limit(AT_ONCE);
  if (overdue.length === 0) return;
  const changes = overdue.map(({ id }) => ({ resource: "_requests", action: "withdraw", row: id }));
  await write(await actAs(db, { kind: "system", name: "requests" }), changes, { skipRefused: true });
}
