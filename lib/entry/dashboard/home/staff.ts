import { sql } from "drizzle-orm";
import { held } from "@/db/schema";
import { mayEver } from "@/lib/access/decide";
import { isAssignable, resourceOf, type Policy } from "@/lib/access/policy";
import { predicate } from "@/lib/access/predicate";
import { splitProjects } from "@/lib/access/split-projects";
import { pointOfView } from "@/lib/access/viewing";
import { startOfDay } from "@/lib/base/time/moments";
import { addDays } from "@/lib/domain/assignments/days";
import { listOwnerless, type Ownerless } from "@/lib/domain/projects/ownerless";
import { periodAsSeen } from "@/lib/domain/roles/holders";
import { all } from "@/lib/model/conditions/logic";
import { CHANGING } from "@/lib/model/resources/audit-actions";
import type { Actor } from "@/lib/rows/actor";
import { arrayOf, isAmong } from "@/lib/rows/condition-sql";
import { type NamedRole, namedRoles } from "@/lib/rows/display";
import { idArray, predicateToSql } from "@/lib/rows/filter";
import { fromHeld, isHeldAt } from "@/lib/rows/holdings";
import { Recent } from "@/lib/rows/recent";
import { aliasOf, at, fromRows } from "@/lib/rows/tables";
import { type HistoryEntry, loadHistory } from "@/lib/tools/history/history";
import { type Doubles, type Ending, listDoubles, listEndingSoon } from "./attention";

const SHOWN = 6;

/** A part is null where the person may see nothing of its kind. */
export interface StaffHome {
  doubles: Doubles;
  ending: Ending | null;
  ownerless: Ownerless | null;
  recent: HistoryEntry[] | null;
  byRole: Awaited<ReturnType<typeof peopleByRole>>;
  byDay: Awaited<ReturnType<typeof changesByDay>>;
}

/** For those who give roles or read the audit log, anywhere. Null for anyone else. */
export async function loadStaffHome(actor: Actor): Promise<StaffHome | null> {
  const whose = pointOfView(actor.access);
  const can = (resource: string, action: string): boolean => mayEver(whose, resourceOf(whose.policy, resource), action);
  if (!can("assignments", "create") && !can("assignments", "edit") && !can("audit", "view")) return null;

  const [doubles, ending, ownerless, recent, byRole, byDay] = await Promise.all([
    listDoubles(actor, SHOWN),
    listEndingSoon(actor, SHOWN),
    listOwnerless(actor, SHOWN),
    loadHistory(actor, { filter: { action: { in: changingActions(actor.access.policy) } }, limit: SHOWN, maxTotal: 0 }),
    peopleByRole(actor),
    changesByDay(actor),
  ]);
  return { doubles, ending, ownerless, recent: recent.ok ? recent.items : null, byRole, byDay };
}

/** An action with an effect, such as approving, changes its row as an edit does. */
function changingActions({ resources }: Policy): string[] {
  return [...new Set([...CHANGING, ...[...resources.values()].flatMap(({ effects = {} }) => Object.keys(effects))])];
}

export const CHARTED_DAYS = 14;

/** Counting stops here, so that the time it takes does not grow with the workspace. */
const MAX_COUNT = 1000;

interface Calendar {
  days: string[];
  starts: string[];
}

const calendars = new Recent<Calendar>(1);

export interface Count {
  count: number;
  isCapped: boolean;
}

/** The people who hold each role now, from the assignments that this person may see. One query. */
async function peopleByRole({ db, access }: Actor): Promise<(Count & { role: NamedRole })[]> {
  const alias = aliasOf(resourceOf(access.policy, "assignments"));
  const roles = namedRoles(access.policy).filter(({ key }) => isAssignable(key));
  const keys = roles.map(({ key }) => key);
  const seen = all(["person", "role"].map((field) => predicate(access, alias.resource, "view", field)));
  const { projects, rest } = splitProjects(seen);
  // Where only the project decides what is seen, the assignments' own rows need no reading.
  const ofRow = predicate(access, alias.resource, "view");
  const isPlain =
    rest === true && ["from", "until"].every((field) => predicate(access, alias.resource, "view", field) === ofRow);
  const pairs = isPlain
    ? sql`select distinct held.role, held.person ${fromHeld(access.clock.now)}`
    : sql`select distinct held.role, held.person from ${held} join assignments ${sql.raw(alias.name)} on ${at(alias, "id")} = held.id
      where ${predicateToSql(access, alias, seen)} and ${isHeldAt(access.clock.now, periodAsSeen(access, alias))}`;
  // The crews of some projects are read once. Everyone's are read role by role, from an index, up to the cap.
  const holders = projects
    ? sql`${pairs} and held.project = any(${idArray(projects)})`
    : sql`select first.* from unnest(${arrayOf(keys, "text")}) wanted (key), lateral (
        ${pairs} and held.role = wanted.key order by 2 limit ${MAX_COUNT + 1}) first`;
  const rows = await db.execute<{ role: string; count: number }>(
    sql`select role, count(*)::int as count from (${holders}) holders group by role`,
  );
  const counts = new Map(rows.map(({ role, count }) => [role, count]));
  return roles.map((role) => ({ role, ...capped(counts.get(role.key)) })).filter(({ count }) => count > 0);
}

/** The changes of each recent day in the workspace's zone, from the entries that this person may see. One query. */
async function changesByDay({ db, access }: Actor): Promise<(Count & { day: string })[] | null> {
  const alias = aliasOf(resourceOf(access.policy, "audit"));
  const seen = all(["at", "action"].map((field) => predicate(access, alias.resource, "view", field)));
  if (seen === false) return null;
  const { days, starts } = chartedDays(access.clock.today, access.policy.settings.timeZone);
  const rows = await db.execute<{ count: number }>(sql`
    select (select count(*)::int from (
      select ${fromRows(alias)} and ${at(alias, "at")} >= day.start::timestamptz and ${at(alias, "at")} < day.next::timestamptz
        and ${isAmong({ sql: at(alias, "action"), type: "text" }, changingActions(access.policy))}
        and ${predicateToSql(access, alias, seen)}
      order by ${at(alias, "at")} limit ${MAX_COUNT + 1}) changes) as count
    from unnest(${arrayOf(starts.slice(0, -1), "text")}, ${arrayOf(starts.slice(1), "text")}) day (start, next)
    order by start`);
  return days.slice(0, -1).map((day, index) => ({ day, ...capped(rows[index]?.count) }));
}

/** The charted days and tomorrow, with the moment at which each starts. Zone arithmetic is slow, so it is done once a day. */
function chartedDays(today: string, timeZone: string): Calendar {
  const known = calendars.get(today + timeZone);
  if (known) return known;
  const days = Array.from({ length: CHARTED_DAYS + 1 }, (_, index) => addDays(today, index + 1 - CHARTED_DAYS));
  return calendars.set(today + timeZone, { days, starts: days.map((day) => startOfDay(day, timeZone)) });
}

function capped(count = 0): Count {
  return { count: Math.min(count, MAX_COUNT), isCapped: count > MAX_COUNT };
}
