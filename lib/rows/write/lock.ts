import { sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { stamps } from "@/db/schema";
import type { Affects } from "@/lib/access/built-in";
import { shareLock, takeLock } from "@/lib/platform/locks";
import { registryOf } from "../registry";
import type { Change } from "./change";
import { changes as isChanged, type Effect } from "./draft";

/**
 * A change of the policy waits for every other write. Changes of who holds what take turns among themselves, which is
 * what keeps delegation and role constraints true under concurrency. All other writes run side by side.
 */
export async function lock(db: Database, changes: readonly Change[]): Promise<void> {
  const affected = new Set(
    changes.map(({ resource, action, values }) => affects(db, resource, action, sentIn(values))),
  );
  if (affected.has("policy")) return takeLock(db, "policy");
  await shareLock(db, "policy");
  if (affected.has("access") || affected.has("delegation")) await takeLock(db, "access");
}

/** Tells every server that what it has prepared is out of date, if these effects make it so. */
export async function invalidateAccessCache(db: Database, effects: readonly Effect[]): Promise<boolean> {
  const affected = new Set(effects.map((effect) => affects(db, effect.resource.key, effect.action, changedBy(effect))));
  const [policy, access] = [affected.has("policy"), affected.has("access")];
  const fresh = sql`gen_random_uuid()`;
  if (policy || access) await db.update(stamps).set(policy ? { policy: fresh } : { access: fresh });
  return policy || access;
}

function affects(db: Database, resource: string, action: string, fields: readonly string[]): Affects {
  return registryOf(db).get(resource)?.affects(action, fields) ?? "nothing";
}

function sentIn(values: Change["values"]): string[] {
  return Object.entries(values ?? {}).flatMap(([key, value]) => (value === undefined ? [] : key));
}

/** A record affects no access, so its fields are not compared. */
function changedBy(effect: Effect): string[] {
  const { builtIn, fields } = effect.resource;
  return builtIn ? fields.flatMap(({ key }) => (isChanged(effect, key) ? key : [])) : [];
}
