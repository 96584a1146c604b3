import { sql } from "drizzle-orm";
import { resourceOf } from "@/lib/access/policy";
import type { RowOf, StoredRow } from "@/lib/access/stored-row";
import type { Entry } from "@/lib/model/resources/definitions";
import { fieldOf, hasFields, isSame, type Resource } from "@/lib/model/resources/resource";
import type { Actor } from "@/lib/rows/actor";
import { loadRows } from "@/lib/rows/load";
import { at } from "@/lib/rows/tables";
import type { Transition } from "@/lib/rows/write/draft";

/** An override or a share that names what a type no longer has. Without `after`, nothing of it is left. */
type GrantChange = Transition & { before: StoredRow };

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

/** A role's entries without the fields and actions that a type no longer has. `after` is absent if the type is gone. */
export function pruneEntries(entries: Entry[] | null, key: string, after: Resource | undefined): Entry[] | null {
  const left = (entries ?? []).flatMap((entry): Entry[] => {
    if (entry.resource !== key) return [entry];
    if (!after) return [];
    const exists = (field: string): boolean => fieldOf(after, field) !== undefined;
    const [fields, except] = [entry.fields?.filter(exists), entry.except?.filter(exists)];
    // An emptied list of fields must not come to mean all of them.
    const actions = entry.actions.filter(
      (action) => after.actions.includes(action) && !(hasFields(action) && fields?.length === 0),
    );
    const pruned = { ...entry, actions, fields, except };
    if (!fields?.length) delete pruned.fields;
    if (!except || (except.length === 0 && entry.except?.length)) delete pruned.except;
    if (!actions.includes("edit")) delete pruned.check;
    return actions.length > 0 ? [pruned] : [];
  });
  return left.length > 0 || entries?.length === 0 ? left : null;
}

type Granting = "overrides" | "shares";

/** Every override, or every share, that is about a resource, whoever may see it. */
export function loadGrants<Kind extends Granting>(actor: Actor, kind: Kind, { key }: Resource): Promise<RowOf<Kind>[]> {
  return loadRows(actor, resourceOf(actor.access.policy, kind), (alias) => sql`${at(alias, "resource")} = ${key}`);
}
