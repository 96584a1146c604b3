import { sql, type SQL } from "drizzle-orm";
import { withLongTimeout } from "@/db/time-limit";
import { knowsField } from "@/lib/access/decide";
import { knownField } from "@/lib/access/project-fields";
import { groupBy } from "@/lib/base/group-by";
import { PROJECT_FIELD_PREFIX } from "@/lib/model/resources/project-fields";
import type { Field, Resource } from "@/lib/model/resources/resource";
import { toldApart } from "@/lib/model/resources/same-names";
import { isEmpty } from "@/lib/model/resources/value";
import type { Actor } from "@/lib/rows/actor";
import { titlesByName } from "@/lib/rows/offer";
import { at, type Alias } from "@/lib/rows/tables";
import { listMatches } from "../bulk/matches";
import { loosely } from "./cell";
import type { Matches } from "../bulk/matches";

/**
 * The projects' own fields that an export across projects needs columns for: those among `keys`, or without any, all
 * that have a visible value in some match.
 */
export async function projectColumns(actor: Actor, matches: Matches, keys?: readonly string[]): Promise<Field[]> {
  const { resource } = matches;
  const added = actor.access.policy.projectFields?.get(resource.key)?.byKey;
  if (!added || matches.project) return [];
  const filled = keys ? undefined : await keysWithValues(actor, matches);
  const fields = filled
    ? [...added.values()].filter(({ key }) => filled.has(key))
    : [...new Set(keys)].flatMap((key) => knownField(actor.access, resource, key) ?? []);
  return labelledAcrossProjects(actor, resource, fields);
}

/**
 * These fields of projects, under the headers that they have in a file. One that shares its label with another field
 * that the person knows, or whose longer header `isInFile`, gets its project's name.
 */
export async function labelledAcrossProjects(
  actor: Actor,
  resource: Resource,
  fields: readonly Field[],
  isInFile: (header: string) => boolean = () => false,
): Promise<Field[]> {
  const labels = new Set(fields.map(({ label }) => loosely(label)));
  const known = [...(actor.access.policy.projectFields?.get(resource.key)?.byKey.values() ?? [])]
    .filter(({ key, label }) => labels.has(loosely(label)) && knownField(actor.access, resource, key))
    .sort((a, b) => (a.key < b.key ? -1 : 1));
  const common = resource.fields.filter((field) => knowsField(actor.access, resource, field));
  const namesakes = groupBy([...known, ...common], ({ label }) => loosely(label));
  const projects = known.map(({ project = "" }) => ({ resource: "projects", name: project }));
  const names = await titlesByName(actor, projects);
  const headers = toldApart(
    known.map(({ label, project = "" }) => `${label} (${names[project] ?? "another project"})`),
  );
  const longer = new Map(known.map(({ key }, index) => [key, headers[index]]));
  return fields.map((field) => {
    const label = longer.get(field.key) ?? field.label;
    return namesakes.get(loosely(field.label))?.length === 1 && !isInFile(label) ? field : { ...field, label };
  });
}

async function keysWithValues(actor: Actor, matches: Matches): Promise<Set<string>> {
  const narrow = (alias: Alias): SQL =>
    sql`${matches.narrow?.(alias) ?? sql`true`} and strpos(${at(alias, "added")}::text, ${`"${PROJECT_FIELD_PREFIX}`}) > 0`;
  const keys = new Set<string>();
  let cursor: string | undefined;
  do {
    const page = await withLongTimeout(() => listMatches(actor, { ...matches, narrow }, { cursor }));
    if (!page.ok) throw new Error(page.message);
    for (const row of page.items) for (const key in row) if (!isEmpty(row[key])) keys.add(key);
    cursor = page.next ?? undefined;
  } while (cursor);
  return keys;
}
