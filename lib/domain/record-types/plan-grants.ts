import type { StoredRow } from "@/lib/access/stored-row";
import { fieldOf, isSame, type Resource } from "@/lib/model/resources/resource";
import type { Actor } from "@/lib/rows/actor";
import { loadGrants } from "./load-grants";

/** An override or a share that names what a type no longer has. Without `after`, nothing of it is left. */
export interface GrantChange {
  before: StoredRow;
  after: StoredRow | null;
}

/** Left in place, these would come back to life on a later field or action with the same key. */
export async function planGrants(actor: Actor, before: Resource, after: Resource | undefined): Promise<GrantChange[]> {
  const hasAction = (action: string): boolean => after?.actions.includes(action) ?? false;
  const hasField = (key: string): boolean => after !== undefined && fieldOf(after, key) !== undefined;
  if (before.actions.every(hasAction) && before.fields.every(({ key }) => hasField(key))) return [];

  const overrides = (await loadGrants(actor, "overrides", before)).flatMap((row): GrantChange[] => {
    const { action, field } = row.values;
    const stays = after?.belongs !== "nowhere" && hasAction(action) && (field === null || hasField(field));
    return stays ? [] : [{ before: row, after: null }];
  });
  const shares = (await loadGrants(actor, "shares", before)).flatMap((row): GrantChange[] => {
    const share = row.values;
    const [actions, fields] = [share.actions.filter(hasAction), share.fields?.filter(hasField) ?? null];
    // An emptied list of fields must not come to mean all of them.
    if (!hasAction("share") || after?.external || actions.length === 0 || fields?.length === 0)
      return [{ before: row, after: null }];
    if (isSame(actions, share.actions) && isSame(fields, share.fields)) return [];
    return [{ before: row, after: { ...row, values: { ...row.values, actions, fields } } }];
  });
  return [...overrides, ...shares];
}
