import { knownField, withFieldsNamed } from "@/lib/access/project-fields";
import { projectFieldsIn } from "@/lib/model/resources/project-fields";
import type { Resource } from "@/lib/model/resources/resource";
import type { Actor } from "@/lib/rows/actor";
import { loosely } from "../export/cell";
import { zoneInHeader } from "../export/notation";
import { labelledAcrossProjects } from "../export/project-columns";
import { quoted } from "./cells/reading";
import type { Work } from "./entry";

/**
 * For an import across projects, a resource with those of the projects' own fields that this person knows and that
 * these headers or keys may mean. There can be thousands, so the others are not offered.
 */
export async function withProjectColumns(
  actor: Actor,
  resource: Resource,
  names: readonly string[],
): Promise<Resource> {
  const added = actor.access.policy.projectFields?.get(resource.key)?.byKey;
  if (!added) return resource;
  const given = new Set(names.flatMap((name) => [name, zoneInHeader(name)?.header ?? name]).map(loosely));
  const isInFile = (name: string): boolean => given.has(loosely(name));
  const candidates = [...added.values()]
    .filter(({ key, label }) => {
      const start = loosely(label);
      return names.includes(key) || [...given].some((name) => name.startsWith(start));
    })
    .filter(({ key }) => knownField(actor.access, resource, key));
  const meant = (await labelledAcrossProjects(actor, resource, candidates, isInFile)).filter(
    ({ key, label }) => names.includes(key) || isInFile(label) || isInFile(added.get(key)?.label ?? label),
  );
  if (meant.length === 0) return resource;
  // A variant is shared with other requests, so these labels go on a copy.
  const variant = withFieldsNamed(
    actor.access.policy,
    resource,
    meant.map(({ key }) => key),
  );
  return { ...variant, fields: variant.fields.map((field) => meant.find(({ key }) => key === field.key) ?? field) };
}

/** Why a column is not read, where its header is the label of several projects' fields. */
export function notesOnNamesakes({ access, resource }: Work, unmatched: readonly string[]): string[] {
  const added = access.policy.projectFields?.get(resource.key)?.byKey;
  return unmatched.flatMap((header) => {
    const label = loosely(zoneInHeader(header)?.header ?? header);
    const [first, second] = projectFieldsIn(resource).filter(
      ({ key }) => loosely(added?.get(key)?.label ?? "") === label,
    );
    return first && second
      ? `Several projects have a field ${quoted(header)}, so that column is not read. Give each project a column of its own, as in ${quoted(first.label)}, or import into one project.`
      : [];
  });
}
