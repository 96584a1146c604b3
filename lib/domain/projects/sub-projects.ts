import { sql } from "drizzle-orm";
import { mayEver } from "@/lib/access/decide";
import { maskAll } from "@/lib/access/mask";
import { resourceOf } from "@/lib/access/policy";
import { titleOf } from "@/lib/model/resources/title";
import type { Actor } from "@/lib/rows/actor";
import { listStored } from "@/lib/rows/list";
import { at } from "@/lib/rows/tables";

const SHOWN = 8;

export interface SubProjectList {
  first: { id: string; key: string | null; name: string }[];
  total: number;
}

/** The visible projects directly below one, by name, without the archived ones. */
export async function loadSubProjects(actor: Actor, parent: string): Promise<SubProjectList> {
  const resource = resourceOf(actor.access.policy, "projects");
  const query = { sort: mayEver(actor.access, resource, "view", "name") ? "name" : undefined, limit: SHOWN };
  const page = await listStored(actor, resource, query, (alias) => sql`${at(alias, "parent")} = ${parent}`);
  if (!page.ok) return { first: [], total: 0 };
  const rows = maskAll(actor.access, page.items);
  return { first: rows.map((row) => ({ id: row.id, key: row.key, name: titleOf(resource, row) })), total: page.total };
}
