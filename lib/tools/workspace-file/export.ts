import { sql } from "drizzle-orm";
import { COLLECTION_STYLE, CORE_SCHEMA, type Document, dump, type Node } from "js-yaml";
import { ADMINISTRATOR, isAssignable, type Policy, resourceOf } from "@/lib/access/policy";
import { compareBy } from "@/lib/base/compare-by";
import { groupBy } from "@/lib/base/group-by";
import { definitionOf } from "@/lib/model/resources/project-fields";
import { fieldOf, type Resource } from "@/lib/model/resources/resource";
import type { Actor } from "@/lib/rows/actor";
import { loadByIds, loadRows } from "@/lib/rows/load";
import { loadProjectPaths } from "@/lib/rows/project-tree";
import { ROLE_KEYS, TYPE_KEYS } from "./file-schema";
import { withGroupKeys, type KeyedGroup } from "./group-keys";

/** Their members stand one to a line, which is how they are reviewed in a diff. */
const ONE_TO_A_LINE = ["fields", "rules", "limits", "effects", "allow", "deny"];

/** The types, the roles, `projects` and `groups` as a workspace file. It hides nothing, so it is for those who may see them all. */
export function exportWorkspace(
  policy: Policy,
  projects: readonly object[] = [],
  groups: readonly KeyedGroup[] = [],
): string {
  const types = policy.types.map((type) => {
    const always = resourceOf(policy, type.key).builtIn ? [] : ["scope"];
    return [type.key, stated(resourceOf(policy, "types"), TYPE_KEYS, type, always)];
  });
  const roles = [...policy.roles.values()]
    .filter(({ key }) => key !== ADMINISTRATOR)
    .sort((a, b) => b.rank - a.rank || (a.key < b.key ? -1 : 1))
    // A built-in role would keep its description if the file were silent about it.
    .map((role) => [
      role.key,
      stated(
        resourceOf(policy, "roles"),
        ROLE_KEYS,
        { ...role, name: role.storedName ?? role.name },
        isAssignable(role.key) ? [] : ["description"],
      ),
    ]);
  const file = {
    format: 1,
    ...withGroupKeys({ types: Object.fromEntries(types), roles: Object.fromEntries(roles) }, groups),
    ...(groups.length > 0 && { groups: groups.map(({ key, name }) => ({ key, name })) }),
    ...(projects.length > 0 && { projects }),
  };
  return dump(file, {
    schema: CORE_SCHEMA,
    noRefs: true,
    skipInvalid: true,
    lineWidth: -1,
    flowBracketPadding: true,
    quoteStyle: "double",
    transform: layOut,
  });
}

/** The projects that have fields of their own, and those above them. One without a key goes by its id. */
export async function projectsWithFields(actor: Actor): Promise<object[]> {
  const { policy } = actor.access;
  const rows = await loadRows(actor, resourceOf(policy, "_project-fields"), () => sql`true`);
  const fields = groupBy(
    rows.toSorted((a, b) => (a.id < b.id ? -1 : 1)),
    ({ values }) => values.project,
  );
  const paths = await loadProjectPaths(actor.db, fields.keys());
  const projects = await loadByIds(actor, resourceOf(policy, "projects"), [...paths.values()].flat());
  const keys = new Map<unknown, unknown>(projects.map(({ id, values }) => [id, values.key ?? id]));
  return projects.toSorted(compareBy(({ id }) => String(keys.get(id)))).map(({ id, values }) => ({
    key: keys.get(id),
    name: values.name,
    parent: keys.get(values.parent),
    fields: fields
      .get(id)
      ?.map(({ values: own }) => ({ field: own.field, resource: own.resource, ...definitionOf(own) })),
  }));
}

function stated(
  resource: Resource,
  keys: readonly string[],
  definition: object,
  always: readonly string[],
): Record<string, unknown> {
  const values = new Map<string, unknown>(Object.entries(definition));
  const isStated = (key: string): boolean =>
    always.includes(key) || values.get(key) !== (fieldOf(resource, key)?.default ?? null);
  return Object.fromEntries(keys.filter(isStated).map((key) => [key, values.get(key)]));
}

function layOut([document]: Document[]): void {
  for (const definition of childrenOf(document?.contents).flatMap(childrenOf)) {
    for (const { key, value } of definition.kind === "mapping" ? definition.items : []) {
      for (const node of key.kind === "scalar" && ONE_TO_A_LINE.includes(key.value) ? childrenOf(value) : [value]) {
        if (node.kind === "mapping" || node.kind === "sequence") node.style = COLLECTION_STYLE.FLOW;
      }
    }
  }
}

function childrenOf(node: Node | null | undefined): Node[] {
  if (node?.kind === "mapping") return node.items.map(({ value }) => value);
  return node?.kind === "sequence" ? node.items : [];
}
