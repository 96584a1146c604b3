import { resourceOf } from "@/lib/access/policy";
import { isAmong } from "@/lib/rows/condition-sql";
import { loadRows } from "@/lib/rows/load";
import { at } from "@/lib/rows/tables";
import { changes, existing, type Run } from "@/lib/rows/write/draft";
import { store } from "@/lib/rows/write/store";

/** Deleting or deactivating people revokes their keys, so that reactivating someone revives none. */
export async function endKeys(run: Run): Promise<void> {
  const leaving = existing(run).filter((draft) => changes(draft, "active"));
  const causes = new Map(leaving.map((draft) => [draft.before.id, draft]));
  if (causes.size === 0) return;
  const resource = resourceOf(run.access.policy, "api-keys");
  const keys = await loadRows(
    run,
    resource,
    (alias) => isAmong({ sql: at(alias, "person"), type: "uuid" }, causes.keys()),
    "update",
  );
  const transitions = keys.flatMap((before) => {
    const cause = causes.get(String(before.values.person));
    return cause ? [{ before, after: null, cause }] : [];
  });
  await store(run, resource, "delete", transitions);
}
