import { type SQL, sql } from "drizzle-orm";
import type { Access } from "@/lib/access/access";
import { mask } from "@/lib/access/mask";
import { creatorRole, resourceOf, rolesGiving } from "@/lib/access/policy";
import { predicate, type Predicate } from "@/lib/access/predicate";
import { compile } from "@/lib/conditions/check";
import { all, any, isBranch, not } from "@/lib/conditions/logic";
import { isAmong } from "@/lib/conditions/to-sql";
import { titleOf } from "@/lib/resources/title";
import type { Actor } from "@/lib/rows/actor";
import { accessFilter, maskedTestToSql, predicateToSql } from "@/lib/rows/filter";
import { listStored } from "@/lib/rows/list";
import { type Alias, aliasOf, at, fromRows } from "@/lib/rows/tables";
import { isHeldNow } from "./held-now";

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

  const page = await listStored(actor, projects, { limit }, (alias) => {
    const held = aliasOf(resourceOf(policy, "assignments"), alias);
    const person = aliasOf(resourceOf(policy, "people"), held);
    const isOwner = isAmong({ sql: at(held, "role"), type: "text" }, rolesGiving(policy, [creator.key]));
    return sql`${predicateToSql(access, alias, seesCrew)} and not exists (
      select from projects below, unnest(below.path) above (id) where below.id = ${at(alias, "id")} and above.id in (
        select ${at(held, "project")} ${fromRows(held)} and ${isOwner} and ${predicateToSql(access, held, isHeldNow(access))}
          and not exists (select ${fromRows(person)} and ${at(person, "id")} = ${at(held, "person")}
            and ${isSeenInactive(access, person)})))`;
  });
  if (!page.ok) return null;
  const rows = page.items.flatMap((row) => mask(access, row) ?? []);
  const { total, totalCapped } = page;
  const named = rows.map((row) => ({ id: row.id, key: row.key, name: titleOf(projects, row) }));
  return { role: creator.name, projects: named, total, totalCapped };
}

function isSeenInactive(access: Access, person: Alias): SQL {
  const isInactive = compile({ active: { eq: false } }, { resource: person.resource, resources: access.policy.resources });
  return sql`${accessFilter(access, person)} and ${maskedTestToSql(access, person, isInactive)}`;
}

function projectsWithVisibleCrew(access: Access): Predicate {
  const assignments = resourceOf(access.policy, "assignments");
  return all(["person", "role", "from", "until"].map((field) => byPlace(predicate(access, assignments, "view", field))));
}

/** What holds of every row in a project: whatever depends on the row itself is taken at its worst. */
function byPlace(test: Predicate, unknown = false): Predicate {
  if (typeof test === "boolean") return test;
  if (!isBranch(test)) return test.kind === "within" ? test : unknown;
  if (test.kind === "not") return not(byPlace(test.parts[0], !unknown));
  return (test.kind === "all" ? all : any)(test.parts.map((part) => byPlace(part, unknown)));
}
