import { type SQL, sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { overrides, projects } from "@/db/schema";
import { idOf, type ProjectPath, type ProjectSubtree } from "@/lib/access/holdings";
import { arrayOf, isOneOf } from "./condition-sql";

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

/** These projects alone, with the overrides on them and above them. */
export async function loadAbove(db: Database, ids: readonly string[]): Promise<ProjectSubtree> {
  const paths = [...(await loadProjectPaths(db, ids)).values()];
  return {
    projects: paths,
    overrides: await db.select().from(overrides).where(isOneOf(overrides.project, paths.flat())),
  };
}
