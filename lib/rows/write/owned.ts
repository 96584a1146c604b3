import { type Policy, resourceOf } from "@/lib/access/policy";
import { type Field, fieldOf, type Resource } from "@/lib/model/resources/resource";
import { textsOf, type Value } from "@/lib/model/resources/value";
import { isAmong } from "../condition-sql";
import { loadRows } from "../load";
import { columnOf } from "../tables";
import { type Batch, deleted, type Draft, type Run } from "./draft";
import { store } from "./store";

/** A field through which the rows of a built-in resource go with the row or the role that it names. */
export interface Owned {
  resource: Resource;
  field: Field;
  words: [one: string, many: string];
}

export function ownedBy(policy: Policy, owner: Resource): Owned[] {
  return [...policy.builtIns].flatMap(([key, { goesWith }]) => {
    const resource = resourceOf(policy, key);
    return Object.entries(goesWith).flatMap(([name, words]) => {
      const field = fieldOf(resource, name);
      return field && (field.ofRoles ? "roles" : field.to) === owner.key ? { resource, field, words } : [];
    });
  });
}

/** Deletes the rows of built-in resources that go with those that the run deletes. */
export async function deleteOwned(run: Run): Promise<void> {
  for (const { resource, field } of run.action === "delete" ? ownedBy(run.access.policy, run.resource) : []) {
    const causes = new Map(deleted(run).map((draft) => [draft.before.values[field.ofRoles ? "key" : "id"], draft]));
    await deleteNaming(run, resource.key, field.key, causes);
  }
}

/** Deletes the rows of a built-in resource whose field holds one of the keys of `causes`. */
export async function deleteNaming(
  run: Batch,
  resourceKey: string,
  fieldKey: string,
  causes: ReadonlyMap<Value | undefined, Draft>,
): Promise<void> {
  const resource = resourceOf(run.access.policy, resourceKey);
  const field = fieldOf(resource, fieldKey);
  if (causes.size === 0 || !field) return;
  const names = textsOf([...causes.keys()].map((name) => name ?? null));
  const rows = await loadRows(
    run,
    resource,
    (alias) => isAmong(columnOf(alias, field, run.access.clock), names),
    "update",
  );
  const transitions = rows.flatMap((before) => {
    const cause = causes.get(before.values[fieldKey]);
    return cause ? [{ before, after: null, cause }] : [];
  });
  await store(run, resource, "delete", transitions);
}
