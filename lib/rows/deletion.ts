import { type SQL, sql } from "drizzle-orm";
import { mayEver } from "@/lib/access/decide";
import { resourceOf } from "@/lib/access/policy";
import type { StoredRow } from "@/lib/access/stored-row";
import type { Resource } from "@/lib/resources/resource";
import { quantity, inSentence } from "@/lib/resources/words";
import type { Actor } from "./actor";
import { accessFilter } from "./filter";
import { findRow } from "./get";
import { noSuchResource, noSuchRow, type Refusal, refusal } from "./refusal";
import { type Alias, aliasOf, at, fromRows } from "./tables";
import { referencesTo, refersToAny } from "./write/consequences";
import { writeOne } from "./write/write";

/** What goes with a row, in sentences. Only what the person may see is counted. */
export interface Deletion {
  ok: true;
  consequences: string[];
}

interface Dependents {
  resource: Resource;
  /** The field through which they depend on the row, which the person must see for them to count. */
  field: string;
  where: (alias: Alias) => SQL;
  say: (count: number) => string;
}

/** Tries the deletion and rolls it back, so that a refusal is known before anyone confirms. */
export async function describeDeletion(actor: Actor, resourceKey: string, name: string): Promise<Deletion | Refusal> {
  const resource = actor.access.policy.resources.get(resourceKey);
  if (!resource) return noSuchResource();
  const row = await findRow(actor, resourceKey, name);
  if (!row) return refusal("not-found", noSuchRow(resource));
  const tried = await writeOne(actor, { resource: resourceKey, action: "delete", row: row.id }, { dryRun: true });
  if (!tried.ok) return tried;

  const sentences = await Promise.all(
    dependentsOf(actor, row).map(async (dependents) => {
      const count = await countVisible(actor, dependents);
      return count > 0 ? [dependents.say(count)] : [];
    }),
  );
  return { ok: true, consequences: sentences.flat() };
}

function dependentsOf(actor: Actor, row: StoredRow): Dependents[] {
  const { policy } = actor.access;
  const removed = (key: string, field: string, one: string, many: string): Dependents => ({
    resource: resourceOf(policy, key),
    field,
    where: (alias) => sql`${at(alias, field)} = ${row.id}`,
    say: (count) => `${quantity(count, one, many)} will be removed.`,
  });
  const owned: Record<string, Dependents[]> = {
    people: [
      removed("assignments", "person", "role assignment", "role assignments"),
      removed("shares", "person", "share with them", "shares with them"),
      removed("api-keys", "person", "API key", "API keys"),
    ],
    projects: [
      removed("assignments", "project", "crew assignment", "crew assignments"),
      removed("invitations", "project", "invitation", "invitations"),
      removed("overrides", "project", "change to its permissions", "changes to its permissions"),
    ],
  };
  const emptied = referencesTo(policy.resources.values(), row.resource).map(({ resource, field }): Dependents => ({
    resource,
    field: field.key,
    where: (alias) => sql`${refersToAny(actor, alias, field, [row.id])} and ${at(alias, "id")} <> ${row.id}`,
    say: (count) =>
      `${quantity(count, resource.singular, inSentence(resource.label))} will stay, but no longer name this ${row.resource.singular} under “${field.label}”.`,
  }));
  return [
    ...((row.resource.builtIn && owned[row.resource.key]) || []),
    removed("shares", "row", `share of this ${row.resource.singular}`, `shares of this ${row.resource.singular}`),
    ...emptied,
  ];
}

async function countVisible({ db, access }: Actor, { resource, field, where }: Dependents): Promise<number> {
  if (!mayEver(access, resource, "view")) return 0;
  const alias = aliasOf(resource);
  const isSeen = accessFilter(access, alias, "view", field === "project" ? undefined : field);
  const [counted] = await db.execute<{ count: number }>(
    sql`select count(*)::int ${fromRows(alias)} and ${where(alias)} and ${accessFilter(access, alias)} and ${isSeen}`,
  );
  return counted?.count ?? 0;
}
