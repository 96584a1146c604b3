import { sql, type SQL } from "drizzle-orm";
import type { Database } from "@/db/client";
import type { Access } from "@/lib/access/access";
import { resourceOf } from "@/lib/access/policy";
import { predicate } from "@/lib/access/predicate";
import type { Row, Values } from "@/lib/model/resources/value";
import type { ResourceType } from "@/lib/model/scim/schemas";
import type { Actor } from "@/lib/rows/actor";
import type { ScimRejection } from "./answers";

/** How much of what a provider sends is kept for one user or group. */
export const MAX_CHARACTERS = 64_000;

/** A user or a group. */
export interface Entry {
  row: Row;
  attributes: Values;
}

export type Saved = { ok: true; id: string } | ScimRejection;

/** What differs between users and groups. Each write is called in a transaction, which a rejection rolls back. */
export interface Endpoint {
  type: ResourceType;
  /** Why this actor may not read it. */
  whyNot: (access: Access) => string | undefined;
  /** In a stable order, the ids of all that can have these values, which are by path in lower case. */
  candidates: (db: Database, equal: ReadonlyMap<string, string>) => Promise<string[]>;
  /** In the order of the ids. It may leave out an attribute that is not needed. */
  load: (actor: Actor, ids: readonly string[], isNeeded?: (attribute: string) => boolean) => Promise<Entry[]>;
  create: (actor: Actor, attributes: Values) => Promise<Saved>;
  update: (actor: Actor, entry: Entry, attributes: Values) => Promise<Saved>;
  remove: (actor: Actor, entry: Entry) => Promise<Saved>;
}

/** Whether these fields are visible on every row. */
export function seesAll(access: Access, key: string, fields: readonly string[]): boolean {
  return fields.every((field) => predicate(access, resourceOf(access.policy, key), "view", field) === true);
}

/** The ids that a query selects, in order. They come as one value, which is far quicker to decode than a row for each. */
export async function idsOf(db: Database, query: SQL): Promise<string[]> {
  const [found] = await db.execute<{ ids: string | null }>(
    sql`select string_agg(id::text, ',' order by id) as ids from (${query}) found`,
  );
  return found?.ids?.split(",") ?? [];
}
