import { type SQL, sql } from "drizzle-orm";
import { isAssignable, type Policy, resourceOf } from "@/lib/access/policy";
import { operandsOf } from "@/lib/conditions/operands";
import { isAmong } from "@/lib/conditions/to-sql";
import { actorComparisons, holdsForActor, outcomesOf } from "@/lib/inspect/actor-tests";
import type { Reader } from "@/lib/rows/load";
import { aliasOf } from "@/lib/rows/tables";

/** Whose access a change can touch. */
export interface Concerned {
  /** The holders of these roles. With `everyone` or `signed-in`, all people. */
  roles: readonly string[];
  people?: readonly string[];
  /** Only on this project and below, whose overrides change. */
  project?: string;
}

/**
 * Selects `person`, `project` and `kind`: each concerned person on each project where a role of theirs applies, and
 * with an empty project, everywhere else. Two rows of one kind have the same access there, also under `next`.
 */
export function standingsOf({ access: { policy, clock } }: Reader, concerned: Concerned, next: Policy = policy): SQL {
  const { roles, people = [], project = null } = concerned;
  const now = sql`${clock.now}::text::timestamptz`;
  const isLive = sql`(until is null or until > ${now})`;
  const isHeld = sql`("from" is null or "from" <= ${now}) and ${isLive}`;
  const isConcerned = isAmong({ sql: sql`role`, type: "text" }, roles);
  const isWide =
    people.length > 0 || roles.some((key) => (next.roles.get(key) ?? policy.roles.get(key))?.scope !== "project");
  const isPerson = roles.every(isAssignable)
    ? sql`t.id in (select person from assignments where ${isConcerned} and ${isHeld} and ${isWide ? sql`true` : sql`project in (select above from reach)`}
        union all select unnest(${`{${people.join()}}`}::text::uuid[]))`
    : sql`true`;

  const person = aliasOf(resourceOf(policy, "people"));
  const tests = [...new Set([policy, next])]
    .flatMap((each) => [...each.resources.values()].flatMap((resource) => actorComparisons(each, resource)))
    .filter((comparison) => operandsOf(comparison, "row").length === 0)
    .map((comparison) => holdsForActor(comparison, person, clock));
  // A set of roles is a string of bits, which can be gathered by hashing, without a sort.
  const keys = [...policy.roles.keys()];
  const bits = JSON.stringify(keys.map((role) => ({ role, bit: keys.map((key) => +(key === role)).join("") })));

  return sql`with
    bits as materialized (select role, bit::varbit from json_to_recordset(${bits}::text::json) as given(role text, bit text)),
    marked as materialized (
      select project from overrides union select project from shares where role is not null and ${isLive}
      union select ${project}::text::uuid),
    steps as (
      select id, above, depth from projects, unnest(path) with ordinality as up(above, depth)
      where ${project === null ? sql`true` : sql`path @> array[${project}::text::uuid]`}),
    sites as (
      select distinct on (id) id, concat(above, id = above) as site
      from steps join marked on marked.project = above order by id, depth desc),
    reach as (select id, above from steps),
    holders as materialized (
      select t.id, concat_ws(' ', wide.roles, shared.person, ${outcomesOf(tests)}) as kind
      from people t
      left join (
        select person, bit_or(bit) as roles from assignments join bits using (role)
        where project is null and ${isHeld} group by person) wide on wide.person = t.id
      left join (select distinct person from shares where ${isLive}) shared on shared.person = t.id
      where t.active and ${isPerson}),
    pairs as (
      select person, reach.id as project, bit_or(bit) as roles
      from assignments join bits using (role) join reach on reach.above = assignments.project
      where ${isHeld} and ${isWide ? sql`person in (select id from holders)` : sql`true`}
      group by person, reach.id having ${isWide ? sql`true` : sql`bool_or(${isConcerned})`})
    select person, project, concat_ws(' / ', holders.kind, pairs.roles, site) collate "C" as kind
    from pairs join holders on holders.id = person left join sites on sites.id = project
    union all select id, null, kind from holders where ${isWide ? sql`true` : sql`false`}`;
}
