import { sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { stamps } from "@/db/schema";
import type { Change } from "./change";
import { changes as isChanged, type Effect } from "./draft";
import { hooksOf } from "./hooks";

const POLICY = ["types", "roles", "settings"];
const HOLDINGS = ["assignments", "overrides", "shares"];

/**
 * A change of the policy waits for every other write. Changes of who holds what take turns among themselves, which is
 * what keeps delegation and role constraints true under concurrency. All other writes run side by side.
 */
export async function lock(db: Database, changes: readonly Change[]): Promise<void> {
  if (changes.some(({ resource }) => POLICY.includes(resource))) return lockName(db, "policy");
  await db.execute(sql`select pg_advisory_xact_lock_shared(hashtext('stagedoor:policy'))`);
  if (
    changes.some((change) => HOLDINGS.includes(change.resource) || hooksOf(change.resource).bearsOnAccess?.(change))
  ) {
    await lockName(db, "access");
  }
}

/** Held until the transaction ends, so it works through a pooler. */
export async function lockName(db: Database, name: string): Promise<void> {
  await db.execute(sql`select pg_advisory_xact_lock(hashtext(${`stagedoor:${name}`}))`);
}

/** Tells every server that what it has prepared is out of date, if these effects make it so. */
export async function restamp(db: Database, effects: readonly Effect[]): Promise<boolean> {
  const policy = effects.some(({ resource }) => POLICY.includes(resource.key));
  const access = effects.some(
    (effect) =>
      HOLDINGS.includes(effect.resource.key) ||
      (effect.resource.key === "projects" && isChanged(effect, "id", "parent")),
  );
  const fresh = sql`gen_random_uuid()`;
  if (policy || access) await db.update(stamps).set(policy ? { policy: fresh } : { access: fresh });
  return policy || access;
}
