import { sql } from "drizzle-orm";
import { resourceOf } from "@/lib/access/policy";
import type { StoredRow } from "@/lib/access/stored-row";
import type { Resource } from "@/lib/model/resources/resource";
import type { Actor } from "@/lib/rows/actor";
import { loadRows } from "@/lib/rows/load";
import { at } from "@/lib/rows/tables";

/** Every override, or every share, that is about a resource, whoever may see it. */
export function loadGrants(actor: Actor, kind: "overrides" | "shares", { key }: Resource): Promise<StoredRow[]> {
  return loadRows(actor, resourceOf(actor.access.policy, kind), (alias) => sql`${at(alias, "resource")} = ${key}`);
}
