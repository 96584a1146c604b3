import { type SQL, sql } from "drizzle-orm";
import type { Access } from "@/lib/access/access";
import { maskAll } from "@/lib/access/mask";
import { creatorRole, resourceOf, rolesGiving } from "@/lib/access/policy";
import { predicate, type Predicate } from "@/lib/access/predicate";
import { compile } from "@/lib/model/conditions/check";
import { all, any, isBranch, not } from "@/lib/model/conditions/logic";
import { titleOf } from "@/lib/model/resources/title";
import type { Actor } from "@/lib/rows/actor";
import { isAmong, isOneOf } from "@/lib/rows/condition-sql";
import { accessFilter, maskedTestToSql, predicateToSql } from "@/lib/rows/filter";
import { fromHeld, held } from "@/lib/rows/holdings";
import { listStored } from "@/lib/rows/list";
import { type Alias, aliasOf, at, fromRows, idColumn } from "@/lib/rows/tables";

export interface Ownerless {
  /** The name of the creator role. */
  role: string;
  projects: { id: string; key: string | null; name: string }[];
  total: number;
  totalCapped?: true;
}

/**
 * The projects with no active holder of the creator role, on them or above them. Only those whose whole crew this
 * person sees are judged, and a holder counts as active unless they can see otherwise.
 */
export async function listOwnerless(actor: Actor, limit: number): Promise<Ownerless | null> {
  const { access } = actor;
  const { policy } = access;
  const [creator, projects] = [creatorRole(policy), resourceOf(policy, "projects")];
  const seesCrew = projectsWithVisibleCrew(access);
  if (!creator || seesCrew === false) return null;

  const ids = await withoutHolder(actor, rolesGiving(policy, [creator.key]), seesCrew);
  const page = await listStored(actor, projects, { limit }, (alias) => isAmong(idColumn(alias), ids));
  if (!page.ok) return null;
  const rows = maskAll(access, page.items);
  const { total, totalCapped } = page;
  const named = rows.map((row) => ({ id: row.id, key: row.key, name: titleOf(projects, row) }));
  return { role: creator.name, projects: named, total, totalCapped };
}

async function withoutHolder({ db, access }: Actor, roles: string[], among: Predicate): Promise<string[]> {
  const project = aliasOf(resourceOf(access.policy, "projects"));
  const person = aliasOf(resourceOf(access.policy, "people"), project);
  const rows = await db.execute<{ id: string }>(sql`
    with judged as (select id, path ${fromRows(project)} and ${predicateToSql(access, project, among)})
    select id from judged except select judged.id from judged, unnest(path) above (id) where above.id in (
      select held.project ${fromHeld(access.clock.now)} and ${isOneOf(held.role, roles)}
        and not exists (select ${fromRows(person)} and ${at(person, "id")} = held.person
          and ${isSeenInactive(access, person)}))`);
  return rows.map(({ id }) => id);
}

function isSeenInactive(access: Access, person: Alias): SQL {
  const isInactive = compile(
    { active: { eq: false } },
    { resource: person.resource, resources: access.policy.resources },
  );
  return sql`${accessFilter(access, person)} and ${maskedTestToSql(access, person, isInactive)}`;
}

function projectsWithVisibleCrew(access: Access): Predicate {
  const assignments = resourceOf(access.policy, "assignments");
  return all(
    ["person", "role", "from", "until"].map((field) => byPlace(predicate(access, assignments, "view", field))),
  );
}

/** What holds of every row in a project: whatever depends on the row itself is taken at its worst. */
function byPlace(test: Predicate, unknown = false): Predicate {
  if (typeof test === "boolean") return test;
  if (!isBranch(test)) return test.kind === "within" ? test : unknown;
  if (test.kind === "not") return not(byPlace(test.parts[0], !unknown));
  return (test.kind === "all" ? all : any)(test.parts.map((part) => byPlace(part, unknown)));
}
