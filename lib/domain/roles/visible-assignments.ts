import { and, eq, isNull, or, type SQL, sql } from "drizzle-orm";
import type { Access } from "@/lib/access/access";
import type { PlacedAssignment } from "@/lib/access/constraints";
import { resourceOf, type Role } from "@/lib/access/policy";
import { field } from "@/lib/model/resources/built-in";
import type { Actor } from "@/lib/rows/actor";
import { isAmong, isOneOf } from "@/lib/rows/condition-sql";
import { accessFilter, maskedColumn } from "@/lib/rows/filter";
import { held, lastsPast, loadHeld } from "@/lib/rows/holdings";
import { type Alias, aliasOf, at, fromRows } from "@/lib/rows/tables";

/** The current and future assignments, as this person sees them, of everyone who has one of these roles. */
export async function assignmentsOfHolders({ db, access }: Actor, keys: string[]): Promise<PlacedAssignment[]> {
  const moment = (column: SQL): SQL => sql`to_char(${column} at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`;
  const rows = await db.execute<{ [Key in keyof PlacedAssignment]: PlacedAssignment[Key] }>(sql`
    with seen as not materialized (${visibleAssignments(access)})
    select seen.id, person, role, project, ${moment(sql`"from"`)} as "from", ${moment(sql`until`)} as until,
      coalesce(to_json(projects.path), '[]') as "projectPath"
    from seen left join projects on projects.id = seen.project
    where person in (select person from seen where ${isAmong({ sql: sql`role`, type: "text" }, keys)})
    order by seen.id`);
  return [...rows];
}

/** The assignments that a role constraint could set against these new ones, of those that this person sees in full. */
export function assignmentsInTheWay(
  { db, access }: Actor,
  role: Role,
  wanted: readonly Pick<PlacedAssignment, "person" | "project">[],
): Promise<PlacedAssignment[]> {
  const alias = aliasOf(resourceOf(access.policy, "assignments"));
  const isSeen = ["person", "role", "from", "until"].map((field) => accessFilter(access, alias, "view", field));
  const [people, places] = [wanted.map(({ person }) => person), wanted.flatMap(({ project }) => project ?? [])];
  const isThere = or(isNull(held.project), isOneOf(held.project, places));
  const where = and(
    or(isOneOf(held.person, people), role.maxHolders ? and(eq(held.role, role.key), isThere) : undefined),
    sql`exists (select ${fromRows(alias)} and ${at(alias, "id")} = ${held.id} and ${and(...isSeen)})`,
  );
  return loadHeld(db, where, access.clock.now);
}

/** Assignments that have not ended and whose person and role may be seen. A hidden date counts as empty. */
export function visibleAssignments(access: Access): SQL {
  const alias = aliasOf(resourceOf(access.policy, "assignments"));
  const { from, until } = periodAsSeen(access, alias);
  const columns = ["id", "person", "role", "project"].map((column) => at(alias, column));
  return sql`select ${sql.join(columns, sql`, `)}, ${from} as "from", ${until} as until ${fromRows(alias)}
    and ${accessFilter(access, alias, "view", "person")} and ${accessFilter(access, alias, "view", "role")}
    and ${lastsPast(access.clock.now, until)}`;
}

/** An assignment's dates as this person sees them: empty where they are hidden. */
export function periodAsSeen(access: Access, alias: Alias): Record<"from" | "until", SQL> {
  const seen = (key: string): SQL => maskedColumn(access, alias, field(key, "dateTime")).sql;
  return { from: seen("from"), until: seen("until") };
}
