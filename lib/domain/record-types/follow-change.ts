import { sql } from "drizzle-orm";
import { parseFieldValue } from "@/lib/access/new-row";
import { buildPolicy, EVERYONE, type Policy, resourceOf, roleOf } from "@/lib/access/policy";
import type { RowOf, ShapeOf, StoredRow } from "@/lib/access/stored-row";
import { groupBy } from "@/lib/base/group-by";
import type { Entry } from "@/lib/model/resources/definitions";
import type { TypeDefinition } from "@/lib/model/resources/describe";
import { isProjectField, takesProjectFields } from "@/lib/model/resources/project-fields";
import { fieldOf, hasFields, type Resource } from "@/lib/model/resources/resource";
import { isSame } from "@/lib/model/resources/value";
import type { Actor } from "@/lib/rows/actor";
import { loadRows } from "@/lib/rows/load";
import { at } from "@/lib/rows/tables";
import { type Batch, type Draft, existing, isValid, type Run, type Transition } from "@/lib/rows/write/draft";
import { moveShares } from "@/lib/rows/write/moves";
import { followDeletions } from "@/lib/rows/write/on-delete";
import { deleteNaming } from "@/lib/rows/write/owned";
import { store } from "@/lib/rows/write/store";
import { lackingConsent, planRows } from "./plan-rows";
import { fillDeleted, fillsOf } from "./stored-rows";

/** Brings what is stored in line with each changed type, or refuses the change if that would lose something. */
export async function followChanges(run: Run, next: Policy): Promise<void> {
  for (const draft of existing(run)) {
    const key = String(draft.before.values.key);
    const [before, after] = [run.access.policy.resources.get(key), next.resources.get(key)];
    if (!before) continue;
    // A change of a type holds off every write but a revocation, and the rows are locked so that it undoes none of those.
    const plan = await planRows(run, before, after, "no key update");
    draft.problems.push(...plan.problems, ...lackingConsent(plan, draft.change.allowDataLoss));
    if (!isValid(draft)) continue;

    const grants = await planGrants(run, before, after);
    for (const some of groupBy(grants, (grant) => `${grant.before.resource.key} ${grant.after === null}`).values()) {
      const [first] = some;
      if (first) await storeAll(run, draft, first.before.resource, first.after ? "edit" : "delete", some);
    }
    // A row is stored and audited field by field, so the fields that go and those that come must both be there.
    const fields = [...before.fields, ...fillsOf(before, after).map(([field]) => field)];
    await storeAll(run, draft, { ...before, fields }, "edit", plan.edits);
    await fillDeleted(run, before, after);
    await storeAll(run, draft, before, "delete", plan.deletions);
    if (!after || !takesProjectFields(after))
      await deleteNaming(run, "_project-fields", "resource", new Map([[key, draft]]));
  }
}

const ROWS_PER_STATEMENT = 2000;

/** The rows go as a run of their own, so that references to them and shares of them follow as they always do. */
async function storeAll(
  run: Run,
  cause: Draft,
  resource: Resource,
  action: string,
  transitions: readonly Transition[],
): Promise<void> {
  for (let start = 0; start < transitions.length; start += ROWS_PER_STATEMENT) {
    const some = transitions.slice(start, start + ROWS_PER_STATEMENT);
    const own: Run = { ...run, resource, action, drafts: some.map((transition) => ({ ...cause, ...transition })) };
    // A field that still refers to a deleted type goes in the same batch, so its `onDelete` no longer has a say.
    await followDeletions(own, { onlyEmpties: true });
    const stored = some.map((transition) => ({ ...transition, cause }));
    await store(run, resource, action, stored);
    await moveShares(own);
  }
}

/**
 * The policy with every valid change of the run made. Types may name each other, and the roles and fields that the
 * batch goes on to make; the end of the batch checks that those came.
 */
export function nextPolicy(run: Run<ShapeOf<"types">>): Policy {
  const { policy } = run.access;
  const comingRoles = run.changes
    .filter(({ resource, action }) => resource === "roles" && action === "create")
    .map(({ values }) => String(values?.key))
    .filter((key) => !policy.roles.has(key))
    .map((key) => ({ ...roleOf(policy, EVERYONE), key, name: key }));
  const types = new Map(
    policy.types.map((type) => [type.key, run.action === "create" ? withComingFields(run, type) : type]),
  );
  for (const { before, after } of run.drafts.filter(isValid)) {
    if (after) types.set(String(after.values.key), after.values);
    else types.delete(String(before?.values.key));
  }
  return buildPolicy(policy, [...types.values()], [...policy.roles.values(), ...comingRoles]);
}

function withComingFields({ access: { policy }, changes }: Batch, type: TypeDefinition): TypeDefinition {
  const edit = changes.findLast(
    ({ resource, action, row }) => resource === "types" && action === "edit" && row === type.key,
  );
  const resource = resourceOf(policy, "types");
  const field = fieldOf(resource, "fields");
  const coming = field && parseFieldValue(policy, resource, field, edit?.values?.fields).value;
  return coming ? { ...type, fields: coming as TypeDefinition["fields"] } : type;
}

/** An override or a share that names what a type no longer has. Without `after`, nothing of it is left. */
type GrantChange = Transition & { before: StoredRow };

/** Left in place, these would come back to life on a later field or action with the same key. */
export async function planGrants(actor: Actor, before: Resource, after: Resource | undefined): Promise<GrantChange[]> {
  const hasAction = (action: string): boolean => after?.actions.includes(action) ?? false;
  const hasField = (key: string): boolean =>
    after !== undefined && (isProjectField(key) || fieldOf(after, key) !== undefined);
  const keepsRows = before.external === after?.external;
  if (keepsRows && before.actions.every(hasAction) && before.fields.every(({ key }) => hasField(key))) return [];

  const overrides = (await loadGrants(actor, "overrides", before)).flatMap((row): GrantChange[] => {
    const { action, field } = row.values;
    const stays = after?.belongs !== "nowhere" && hasAction(action) && (field === null || hasField(field));
    return stays ? [] : [{ before: row, after: null }];
  });
  const shares = (await loadGrants(actor, "shares", before)).flatMap((row): GrantChange[] => {
    const share = row.values;
    const [actions, fields] = [share.actions.filter(hasAction), share.fields?.filter(hasField) ?? null];
    // An emptied list of fields must not come to mean all of them.
    if (!hasAction("share") || !keepsRows || actions.length === 0 || fields?.length === 0)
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
