import type { Entry } from "@/lib/model/resources/definitions";
import { fieldOf, hasFields, type Resource } from "@/lib/model/resources/resource";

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
