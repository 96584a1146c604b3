import { resourceOf } from "@/lib/access/policy";
import { textsOf, type Value } from "@/lib/model/resources/resource";
import { isAmong } from "../condition-sql";
import { loadRows } from "../load";
import { at } from "../tables";
import { type Batch, deleted, type Draft, type Run } from "./draft";
import { store } from "./store";

/** Deletes the rows of a built-in resource whose `column` names a row that the run deletes. */
export async function deleteDependents(
  run: Run,
  resourceKey: string,
  column: string,
  by: "id" | "key" = "id",
): Promise<void> {
  const causes = new Map<Value | undefined, Draft>(deleted(run).map((draft) => [draft.before.values[by], draft]));
  await deleteNaming(run, resourceKey, column, causes, by === "id" ? "uuid" : "text");
}

/** Deletes the rows whose `column` holds one of the keys of `causes`. */
export async function deleteNaming(
  run: Batch,
  resourceKey: string,
  column: string,
  causes: ReadonlyMap<Value | undefined, Draft>,
  type: "uuid" | "text" = "uuid",
): Promise<void> {
  if (causes.size === 0) return;
  const resource = resourceOf(run.access.policy, resourceKey);
  const names = textsOf([...causes.keys()].map((name) => name ?? null));
  const rows = await loadRows(run, resource, (alias) => isAmong({ sql: at(alias, column), type }, names), "update");
  const transitions = rows.flatMap((before) => {
    const cause = causes.get(before.values[column]);
    return cause ? [{ before, after: null, cause }] : [];
  });
  await store(run, resource, "delete", transitions);
}
