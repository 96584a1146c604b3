import { sql } from "drizzle-orm";
import { resourceOf } from "@/lib/access/policy";
import type { RowOf } from "@/lib/access/stored-row";
import type { Resource } from "@/lib/model/resources/resource";
import type { Actor } from "@/lib/rows/actor";
import { loadRows } from "@/lib/rows/load";
import { at } from "@/lib/rows/tables";

/** Every override, or every share, that is about a resource, whoever may see it. */
export function loadGrants<Kind extends "overrides" | "shares">(
  actor: Actor,
  kind: Kind,
  { key }: Resource,
): Promise<RowOf<Kind>[]> {
  return loadRows(actor, resourceOf(actor.access.policy, kind), (alias) => sql`${at(alias, "resource")} = ${key}`);
}
