import { sql } from "drizzle-orm";
import { Temporal } from "temporal-polyfill";
import { mayEver } from "@/lib/access/decide";
import { isAssignable, resourceOf } from "@/lib/access/policy";
import { CHANGING } from "@/lib/audit/actions";
import { arrayOf, isAmong } from "@/lib/conditions/to-sql";
import type { Actor } from "@/lib/rows/actor";
import { type NamedRole, namedRoles } from "@/lib/rows/display";
import { accessFilter, maskedTestToSql } from "@/lib/rows/filter";
import { aliasOf, at, fromRows } from "@/lib/rows/tables";
import { wallTime } from "@/lib/time/format";
import { startOfDay } from "@/lib/time/moments";
import { isHeldNow } from "./held-now";

export const CHARTED_DAYS = 14;

/** Counting stops here, so that the time it takes does not grow with the workspace. */
const MAX_COUNT = 1000;

export interface Count {
  count: number;
  isCapped: boolean;
}

/** The people who hold each role now, from the assignments that this person may see. One query. */
export async function peopleByRole({ db, access }: Actor): Promise<(Count & { role: NamedRole })[]> {
  const alias = aliasOf(resourceOf(access.policy, "assignments"));
  const roles = namedRoles(access.policy).filter(({ key }) => isAssignable(key));
  const keys = roles.map(({ key }) => key);
  const rows = await db.execute<{ count: number }>(sql`
    select (select count(*)::int from (
      select distinct ${at(alias, "person")} ${fromRows(alias)} and ${at(alias, "role")} = wanted.key
        and ${accessFilter(access, alias, "view", "person")} and ${accessFilter(access, alias, "view", "role")}
        and ${maskedTestToSql(access, alias, isHeldNow(access))}
      order by 1 limit ${MAX_COUNT + 1}) holders) as count
    from unnest(${arrayOf(keys, "text")}) with ordinality wanted (key, place) order by place`);
  return roles.map((role, index) => ({ role, ...capped(rows[index]?.count) })).filter(({ count }) => count > 0);
}

/** The changes of each recent day in the workspace's zone, from the entries that this person may see. One query. */
export async function changesByDay({ db, access }: Actor): Promise<(Count & { day: string })[] | null> {
  const alias = aliasOf(resourceOf(access.policy, "audit"));
  if (!["at", "action"].every((field) => mayEver(access, alias.resource, "view", field))) return null;
  const { timeZone } = access.policy.settings;
  const today = Temporal.PlainDate.from(wallTime(access.clock.now, timeZone).slice(0, 10));
  const days = Array.from({ length: CHARTED_DAYS + 1 }, (_, index) =>
    today.add({ days: index + 1 - CHARTED_DAYS }).toString(),
  );
  const starts = days.map((day) => startOfDay(day, timeZone));
  const rows = await db.execute<{ count: number }>(sql`
    select (select count(*)::int from (
      select ${fromRows(alias)} and ${at(alias, "at")} >= day.start::timestamptz and ${at(alias, "at")} < day.next::timestamptz
        and ${isAmong({ sql: at(alias, "action"), type: "text" }, CHANGING)}
        and ${accessFilter(access, alias, "view", "at")} and ${accessFilter(access, alias, "view", "action")}
      order by ${at(alias, "at")} limit ${MAX_COUNT + 1}) changes) as count
    from unnest(${arrayOf(starts.slice(0, -1), "text")}, ${arrayOf(starts.slice(1), "text")}) day (start, next)
    order by start`);
  return days.slice(0, -1).map((day, index) => ({ day, ...capped(rows[index]?.count) }));
}

function capped(count = 0): Count {
  return { count: Math.min(count, MAX_COUNT), isCapped: count > MAX_COUNT };
}
