import { sql, type SQL } from "drizzle-orm";
import type { Access } from "@/lib/access/access";
import { idOf } from "@/lib/access/holdings";
import { resourceOn } from "@/lib/access/policy";
import { knownOn } from "@/lib/access/project-fields";
import type { StoredRow } from "@/lib/access/stored-row";
import { presetValue } from "@/lib/model/resources/preset";
import { projectFieldsIn } from "@/lib/model/resources/project-fields";
import { fieldOf, type Resource } from "@/lib/model/resources/resource";
import type { Values } from "@/lib/model/resources/value";
import type { Actor } from "./actor";
import type { ListQuery } from "./list";
import { atOrBelow, loadProjectPaths } from "./project-tree";
import type { Reader } from "./select";
import { aliasOf, at, type Alias } from "./tables";

/** Gives each row the variant of its resource that has the fields of its project. */
export async function addProjectFields({ db, access }: Reader, resource: Resource, rows: StoredRow[]): Promise<void> {
  const { policy } = access;
  if (!policy.projectFields?.has(resource.key)) return;
  const paths = await loadProjectPaths(
    db,
    rows.flatMap(({ projectPath, places }) => (projectPath ? [] : places)),
  );
  for (const row of rows)
    row.resource = resourceOn(policy, resource, row.projectPath ?? paths.get(row.places[0] ?? null) ?? []);
}

/** Fills in the defaults of a new row's project fields, once it has been placed. */
export function presetProjectFields({ person, clock }: Access, { resource, values }: StoredRow): void {
  for (const field of projectFieldsIn(resource))
    values[field.key] = field.default === undefined ? null : presetValue(field, field.default, person, clock);
}

/**
 * A list whose filter or sort names a project's own field covers that project and those below, where the field exists.
 * For someone who could see it on no row there, the resource stays as it is, and the name is unknown.
 */
export async function scopeOfList<Shape extends Values>(
  { db, access }: Actor,
  resource: Resource<Shape>,
  { filter, sort = "" }: Pick<ListQuery, "filter" | "sort">,
): Promise<{ resource: Resource<Shape>; where?: SQL }> {
  const added = access.policy.projectFields?.get(resource.key)?.byKey;
  if (!added || resource.variant) return { resource };
  const names = [...JSON.stringify(filter ?? {}).matchAll(/[{,]"(\w+)":/g)].map(([, name = ""]) => name);
  const named = [sort.replace(/^-/, ""), ...names].flatMap((name) => added.get(name) ?? []);
  const paths = await loadProjectPaths(
    db,
    named.flatMap(({ project }) => project ?? []),
  );
  const [deepest] = [...paths.values()].sort((a, b) => b.length - a.length);
  if (!deepest) return { resource };
  const known = knownOn(access, resource, deepest);
  if (!named.every(({ key }) => fieldOf(known, key))) return { resource };
  return { resource: known, where: isAtOrBelow(aliasOf(resource), idOf(deepest)) };
}

/** The rows on which the fields of this project exist. */
export function isAtOrBelow(alias: Alias, project: string): SQL {
  return sql`${at(alias, alias.resource.belongs === "itself" ? "id" : "project")} in ${atOrBelow([project])}`;
}

/** A resource with the fields that this person knows it to have in the project with this id. */
export async function resourceIn(
  { db, access }: Actor,
  resource: Resource,
  project: string | null | undefined,
): Promise<Resource> {
  if (!project || !access.policy.projectFields?.has(resource.key)) return resource;
  return knownOn(access, resource, (await loadProjectPaths(db, [project])).get(project) ?? []);
}
