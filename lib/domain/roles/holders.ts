import { sql } from "drizzle-orm";
import type { Access } from "@/lib/access/access";
import { mayEver } from "@/lib/access/decide";
import { resourceOf, roleOf } from "@/lib/access/policy";
import { predicate } from "@/lib/access/predicate";
import { routes } from "@/lib/base/routes";
import type { Actor } from "@/lib/rows/actor";
import { isAmong } from "@/lib/rows/condition-sql";
import { isHeldAt } from "@/lib/rows/holdings";
import { listHref } from "@/lib/rows/listing/params";
import { titlesOf } from "@/lib/rows/titles";
import { visibleAssignments } from "./visible-assignments";

export interface Holders {
  /** People who hold the role now, each counted once. */
  count: number;
  /** The first few of them, as far as their names may be seen. */
  people: { id: string; name: string }[];
  /** The list of people, filtered to them, for someone who may see people's roles. */
  list?: string;
}

/** By role key, from the assignments that this person may see. Null if they can see none at all. */
export async function holdersOf(actor: Actor, keys: string[], named: number): Promise<Map<string, Holders> | null> {
  const { db, access } = actor;
  const resource = resourceOf(access.policy, "assignments");
  if (!["person", "role"].every((field) => mayEver(access, resource, "view", field))) return null;
  const rows = await db.execute<{ role: string; count: number; people: string[] }>(sql`
    select role, count(distinct person)::int as count,
      to_json((array_agg(distinct person))[1:${named}::int]) as people
    from (${visibleAssignments(access)}) seen
    where ${isAmong({ sql: sql`role`, type: "text" }, keys)}
      and ${isHeldAt(access.clock.now, { from: sql`"from"`, until: sql`until` })}
    group by role`);
  const names = await namesOf(
    actor,
    rows.flatMap(({ people }) => people.map((person) => ({ person }))),
  );
  return new Map(
    rows.map(({ role, count, people }) => {
      const known = people.flatMap((id) => (names[id] ? [{ id, name: names[id] }] : []));
      known.sort((a, b) => a.name.localeCompare(b.name, "en"));
      return [role, { count, people: known, list: listOfHolders(access, role) }];
    }),
  );
}

/** Only where that list misses nobody for a hidden field, as it would for someone who sees just their own roles. */
function listOfHolders(access: Access, role: string): string | undefined {
  const field = roleOf(access.policy, role).scope === "project" ? "projectRoles" : "roles";
  if (predicate(access, resourceOf(access.policy, "people"), "view", field) !== true) return undefined;
  return listHref(routes.list("people"), { filter: JSON.stringify({ [field]: { contains: role } }) });
}

/** The names of these people and projects, by id, where they may be seen. */
export function namesOf(
  actor: Actor,
  named: readonly { person: string; project?: string | null }[],
): Promise<Record<string, string>> {
  const { fields } = resourceOf(actor.access.policy, "assignments");
  return titlesOf(
    actor,
    fields.filter(({ key }) => key === "person" || key === "project"),
    named.map(({ person, project = null }) => ({ person, project })),
  );
}
