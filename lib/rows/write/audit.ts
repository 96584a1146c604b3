import { sql } from "drizzle-orm";
import { v7 as uuid } from "uuid";
import { audit } from "@/db/schema";
import type { Access, Identity } from "@/lib/access/access";
import { viaKey } from "@/lib/api-keys/via";
import { type Batch, changes, type Effect } from "./draft";

const ENTRIES_PER_STATEMENT = 2000;

/** One entry for everything that was stored, in the transaction that stored it. */
export async function recordInAudit({ db, access, effects }: Batch): Promise<void> {
  for (let start = 0; start < effects.length; start += ENTRIES_PER_STATEMENT) {
    const entries = effects.slice(start, start + ENTRIES_PER_STATEMENT).map((effect) => entryOf(access, effect));
    await db.insert(audit).select(sql`select id, at, actor, via, action, resource, "row", project, changes
      from json_populate_recordset(null::audit, ${JSON.stringify(entries)}::text::json)`);
  }
}

function entryOf(access: Access, effect: Effect): typeof audit.$inferInsert {
  const { resource, action, before, after } = effect;
  const { identity } = access;
  const row = after ?? before;
  const changed = resource.fields.filter((field) => field.write !== "never" && changes(effect, field.key));
  return {
    id: uuid(),
    at: access.clock.now,
    actor: identity.kind === "person" ? identity.id : null,
    via: viaOf(identity),
    action,
    resource: resource.key,
    row: row?.id,
    project: resource.belongs === "itself" ? row?.id : resource.belongs === "project" ? row?.places[0] : null,
    changes: Object.fromEntries(
      changed.map(({ key }) => [key, [before?.values[key] ?? null, after?.values[key] ?? null]]),
    ),
  };
}

function viaOf(identity: Identity): string | null {
  if (identity.kind === "person") return identity.key ? viaKey(identity.key) : null;
  return identity.kind === "system" ? identity.name : identity.kind;
}
