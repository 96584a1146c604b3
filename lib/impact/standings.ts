import { type SQL, sql } from "drizzle-orm";
import { isAssignable, type Policy, resourceOf } from "@/lib/access/policy";
import { operandsOf } from "@/lib/conditions/operands";
import { isAmong } from "@/lib/conditions/to-sql";
import { actorComparisons, holdsForActor } from "@/lib/inspect/actor-tests";
import type { Reader } from "@/lib/rows/load";
import { aliasOf, idColumn, literal } from "@/lib/rows/tables";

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

/**
 * Selects `kind`, `project` and `people`, a JSON array: the concerned people on each project where a role of theirs
 * applies, and with an empty project, everywhere else. People of one kind have the same access in their places, also
 * under `next`, but for the shares that name a person or a project role.
 */
export function standingsOf({ access }: Reader, concerned: Concerned, next: Policy = access.policy): SQL {
  const { policy, clock } = access;
  const { roles, people = [], project = null } = concerned;
  const now = sql`${clock.now}::text::timestamptz`;
  const isLive = sql`(until is null or until > ${now})`;
  const isHeld = sql`("from" is null or "from" <= ${now}) and ${isLive}`;
  const isWide =
    people.length > 0 || roles.some((key) => (next.roles.get(key) ?? policy.roles.get(key))?.scope !== "project");
  const isTheirs = (person: SQL): SQL =>
    isWide && roles.every(isAssignable)
      ? sql`${person} in (select person from assignments where ${isAmong({ sql: sql`role`, type: "text" }, roles)} and ${isHeld}
          union all select unnest(${sql.param(people)}::uuid[]))`
      : sql`true`;

  // A set of roles is a string of bits, which is gathered without a sort.
  const keys = [...policy.roles.keys()];
  const bitsOf = (some: readonly string[]): SQL => sql.raw(`B'${keys.map((key) => +some.includes(key)).join("")}'`);
  const cases = keys.map((key) => sql`when ${literal(key)} then ${bitsOf([key])}`);
  const held = sql`bit_or(case role ${sql.join(cases, sql` `)} end)`;
  const matters = isWide ? sql`true` : sql`(${held} & ${bitsOf(roles)}) <> ${bitsOf([])}`;
  const isWithin = project === null ? sql`true` : sql`path @> array[${project}::text::uuid]`;

  // On a top project only its own assignments apply, and an index gives those one project at a time.
  const cellsOf = (pairs: SQL): SQL => sql`
    select project, roles, traits.kind, ${listOf(sql`person`)} as people
    from (${pairs}) pairs left join traits on traits.id = person where traits.active is not false
    group by project, roles, traits.kind`;
  const onTop = cellsOf(sql`select project, person, ${held} as roles from assignments
    where ${project === null ? sql`true` : sql`project = ${project}`} and ${isHeld} and ${isTheirs(sql`person`)}
    group by project, person having ${matters} ${isWide || project ? sql`` : sql`order by project, person`}`);
  const below = cellsOf(sql`select steps.id as project, person, ${held} as roles
    from steps join assignments on assignments.project = steps.above
    where ${isHeld} and ${isTheirs(sql`person`)} group by steps.id, person having ${matters}`);

  return sql`with
    traits as materialized (${traitsOf(access, concerned, next, sql`select person, ${held} as roles from assignments where project is null and ${isHeld} group by person`)}),
    marked as materialized (
      select project from overrides union select project from shares where role is not null and ${isLive}
      union select ${project}::text::uuid),
    steps as not materialized (
      select id, above, depth from projects, unnest(path) with ordinality as up(above, depth)
      where parent is not null and ${isWithin}),
    sites as (
      select distinct on (id) id, concat(above, id = above) as site from (
        select id, above, depth from steps join marked on marked.project = above
        union all select project, project, 100 from marked) above
      order by id, depth desc),
    cells as (
      select * from (${onTop}) top where project in (select id from projects where parent is null)
      union all ${below})
    select concat_ws(' / ', kind, roles, site) as kind, project, people from cells left join sites on sites.id = project
    union all select concat('* ', kind), null, ${listOf(sql`id`)} from people left join traits using (id)
    where ${sql.raw(String(isWide))} and people.active and ${isTheirs(sql`id`)} group by kind`;
}

/** Quicker than `json_agg`, and its parsed ids go into a set more quickly than the parts of a split text. */
function listOf(id: SQL): SQL {
  return sql`('["' || string_agg(${id}::text, '","') || '"]')`;
}

/** Selects `id`, `active` and `kind` of the few whom more than their project roles sets apart. */
function traitsOf({ policy, clock }: Reader["access"], { apart = [] }: Concerned, next: Policy, wide: SQL): SQL {
  const person = aliasOf(resourceOf(policy, "people"));
  const passed = [...new Set([policy, next])]
    .flatMap((each) => [...each.resources.values()].flatMap((resource) => actorComparisons(each, resource)))
    .filter((comparison) => operandsOf(comparison, "row").length === 0)
    .map((test, index) => sql`, case when ${holdsForActor(test, person, clock)} then ${sql.raw(`'#${index}'`)} end`);
  const kind = sql`concat_ws(' ', wide.roles, case when ${isAmong(idColumn(person), apart)} then t.id end ${sql.join(passed)})`;
  return sql`select t.id, t.active, ${kind} as kind from people t left join (${wide}) wide on wide.person = t.id
    where not t.active or ${kind} <> ''`;
}
