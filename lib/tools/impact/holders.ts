import { type SQL, sql } from "drizzle-orm";
import { isAssignable, type Policy, resourceOf } from "@/lib/access/policy";
import { operandsOf } from "@/lib/model/conditions/operands";
import { isAmong } from "@/lib/rows/condition-sql";
import type { Reader } from "@/lib/rows/load";
import { aliasOf, idColumn } from "@/lib/rows/tables";
import { actorComparisons, holdsForActor } from "@/lib/tools/inspect/actor-tests";

/** Past this many assignments, reading all in the order of an index is quicker than looking up each holder's. */
const MAX_LOOKED_UP = 10_000;

/** Whose access a change can touch. */
export interface Concerned {
  /** The holders of these roles. With `everyone` or `signed-in`, all people. */
  roles: readonly string[];
  people?: readonly string[];
  /** People who are each a kind of their own. */
  apart?: readonly string[];
  /** Only on this project and below, whose overrides change. */
  project?: string;
}

/** Who holds what, of the concerned people at least. Each `people` is their ids, packed as bytes. */
export interface Holders {
  /** The change does not stay within the projects where a concerned role is held. */
  isWide: boolean;
  /** In the order of project and role. */
  crews: { project: string; role: string; people: Buffer }[];
  /** What sets people apart beside their project roles, under `next` too. Those with none may be left out. */
  traits: { trait: string; active: boolean; people: Buffer }[];
}

export async function loadHolders({ db, access }: Reader, concerned: Concerned, next: Policy): Promise<Holders> {
  const { policy, clock } = access;
  const { roles, people = [], project } = concerned;
  const now = sql`${clock.now}::text::timestamptz`;
  const isHeld = sql`("from" is null or "from" <= ${now}) and (until is null or until > ${now})`;
  const isWide =
    people.length > 0 || roles.some((key) => (next.roles.get(key) ?? policy.roles.get(key))?.scope !== "project");
  const isThere = project
    ? sql`project = any(array(select distinct unnest(path) from projects where path @> array[${project}::text::uuid]))`
    : sql`project is not null`;

  const holders = sql`select person from assignments
    where ${isAmong({ sql: sql`role`, type: "text" }, roles)} and ${isHeld} and ${isWide ? sql`true` : isThere}`;
  const areMany = async (): Promise<boolean> =>
    (await db.execute(sql`${holders} offset ${MAX_LOOKED_UP} limit 1`)).length > 0;
  const isAnyone = isWide ? !roles.every(isAssignable) : await areMany();
  const isTheirs = (person: SQL): SQL =>
    isAnyone ? sql`true` : sql`${person} in (${holders} union all select unnest(${sql.param(people)}::uuid[]))`;

  const trait = traitOf(access, concerned, next);
  const [crews, traits] = await Promise.all([
    db.execute<Holders["crews"][number]>(sql`
      select project, role, ${packed(sql`person`)} as people from assignments
      where ${isThere} and ${isHeld} and ${isTheirs(sql`person`)} group by project, role order by project, role`),
    db.execute<Holders["traits"][number]>(sql`
      select trait, active, ${packed(sql`id`)} as people from (
        select t.id, t.active, ${trait} as trait from people t left join (
          select person, string_agg(distinct role, ' ' order by role) as roles from assignments
          where project is null and ${isHeld} group by person) wide on wide.person = t.id
        where ${isTheirs(sql`t.id`)}) traits
      where ${isWide ? sql`true` : sql`not active or trait <> ''`} group by trait, active`),
  ]);
  return { isWide, crews, traits };
}

function packed(id: SQL): SQL {
  return sql`string_agg(uuid_send(${id}), '')`;
}

/** Their workspace roles, and which tests of the person acting they pass. */
function traitOf({ policy, clock }: Reader["access"], { apart = [] }: Concerned, next: Policy): SQL {
  const person = aliasOf(resourceOf(policy, "people"));
  const passed = [...new Set([policy, next])]
    .flatMap((each) => [...each.resources.values()].flatMap((resource) => actorComparisons(each, resource)))
    .filter((comparison) => operandsOf(comparison, "row").length === 0)
    .map((test, index) => sql`, case when ${holdsForActor(test, person, clock)} then ${sql.raw(`'#${index}'`)} end`);
  return sql`concat_ws(' ', wide.roles, case when ${isAmong(idColumn(person), apart)} then '@' || t.id end ${sql.join(passed)})`;
}
