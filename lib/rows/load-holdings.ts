import { and, eq, gt, isNull, or, type SQL, sql } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import type { Database } from "@/db/client";
import { assignments, overrides, projects, shares } from "@/db/schema";
import { type Assignment, idOf, type ProjectPath, type ProjectSubtree, type Share } from "@/lib/access/holdings";
import { arrayOf } from "./condition-sql";
import { isOneOf } from "./tables";

/** Assignments that are current or still to come, each with the path of its project. */
export async function loadAssignments(
  db: Database,
  where: SQL | undefined,
  now: string,
): Promise<(Assignment & { projectPath: ProjectPath })[]> {
  const { id, person, role, project, from, until } = assignments;
  const rows = await db
    .select({ id, person, role, project, from, until, projectPath: projects.path })
    .from(assignments)
    .leftJoin(projects, eq(projects.id, project))
    .where(and(where, isNotEnded(until, now)))
    .orderBy(id);
  return rows.map((row) => ({ ...row, projectPath: row.projectPath ?? [] }));
}

/** Unexpired shares with these roles. */
export function loadShares(db: Database, roles: readonly string[], now: string): Promise<Share[]> {
  return db
    .select()
    .from(shares)
    .where(and(isOneOf(shares.role, roles), isNotEnded(shares.until, now)));
}

/** These projects and all below them, with the overrides on them and above them. */
export async function loadSubtree(db: Database, roots: readonly string[]): Promise<ProjectSubtree> {
  if (roots.length === 0) return { projects: [], overrides: [] };
  const below = await db
    .select({ path: projects.path })
    .from(projects)
    .where(sql`${projects.id} in ${atOrBelow(roots)}`);
  const projectPaths = below.map(({ path }) => path);
  return {
    projects: projectPaths,
    overrides: await db
      .select()
      .from(overrides)
      .where(isOneOf(overrides.project, new Set(projectPaths.flat()))),
  };
}

/** The ids of these projects and all below them. `path && roots` would compare every project with every root. */
export function atOrBelow(roots: Iterable<string>): SQL {
  return sql`(with recursive below (id) as (
    select unnest(${arrayOf([...roots], "uuid")})
    union select child.id from below join projects child on child.parent = below.id) select id from below)`;
}

export async function loadProjectPaths(db: Database, ids: Iterable<string>): Promise<Map<string | null, ProjectPath>> {
  const wanted = new Set(ids);
  const rows =
    wanted.size === 0
      ? []
      : await db.select({ path: projects.path }).from(projects).where(isOneOf(projects.id, wanted));
  return new Map(rows.map(({ path }) => [idOf(path), path]));
}

function isNotEnded(until: PgColumn, now: string): SQL | undefined {
  return or(isNull(until), gt(until, now));
}
