import { sql } from "drizzle-orm";
import type { Share } from "@/lib/access/holdings";
import { type Policy, rolesGiving } from "@/lib/access/policy";
import type { Comparing, RowIds, Side } from "./comparing";

/** A share with a workspace role reaches all who hold the same. Any other tells them apart. */
export function isSharedAlike(policy: Policy, { role }: Pick<Share, "role">): boolean {
  return policy.roles.get(role ?? "")?.scope === "workspace";
}

/** For each of these resources that has a share, the people whom one may reach by name or through a project role. */
export async function recipientsOf(
  { before, after, touched }: Comparing,
  resources: readonly string[],
): Promise<RowIds> {
  const found = new Map<string, Set<string>>();
  for (const side of [before, after]) {
    for (const { resource, people } of await recipientsOn(side, resources)) {
      // A supposed side does not show whom a changed assignment now brings within reach.
      const known = found.get(resource) ?? touched?.get("people") ?? [];
      found.set(resource, new Set([...known, ...(people?.split(",") ?? [])]));
    }
  }
  return found;
}

function recipientsOn(
  { db, access: { policy, clock } }: Side,
  resources: readonly string[],
): Promise<{ resource: string; people: string | null }[]> {
  const giving = [...policy.roles.keys()]
    .filter((role) => !isSharedAlike(policy, { role }))
    .flatMap((role) => rolesGiving(policy, [role]).map((held) => ({ role, held })));
  return db.execute(sql`with live as (
      select distinct resource, person, role from shares
      where resource = any(${sql.param(resources)}::text[]) and (until is null or until > ${clock.now}::text::timestamptz))
    select resource, string_agg(person::text, ',') as people from (
      select resource, person from live
      union select resource, assignments.person from live
      join json_to_recordset(${JSON.stringify(giving)}::text::json) as giving(role text, held text) using (role)
      join assignments on assignments.role = giving.held) reached
    group by resource`);
}
