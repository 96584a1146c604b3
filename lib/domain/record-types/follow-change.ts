import { parseFieldValue } from "@/lib/access/new-row";
import { buildPolicy, EVERYONE, type Policy, resourceOf, roleOf } from "@/lib/access/policy";
import type { ShapeOf } from "@/lib/access/stored-row";
import { groupBy } from "@/lib/base/group-by";
import type { TypeDefinition } from "@/lib/model/resources/describe";
import { fieldOf, type Resource } from "@/lib/model/resources/resource";
import { type Batch, type Draft, existing, isValid, type Run, type Transition } from "@/lib/rows/write/draft";
import { moveShares } from "@/lib/rows/write/moves";
import { followDeletions } from "@/lib/rows/write/on-delete";
import { store } from "@/lib/rows/write/store";
import { planGrants } from "./plan-grants";
import { lackingConsent, planRows } from "./plan-rows";
import { fillDeleted, fillsOf } from "./stored-rows";

/** Brings what is stored in line with each changed type, or refuses the change if that would lose something. */
export async function followChanges(run: Run, next: Policy): Promise<void> {
  for (const draft of existing(run)) {
    const key = String(draft.before.values.key);
    const [before, after] = [run.access.policy.resources.get(key), next.resources.get(key)];
    if (!before) continue;
    // A change of a type holds off every other write, so no row can join those that are checked here.
    const plan = await planRows(run, before, after);
    draft.problems.push(...plan.problems, ...lackingConsent(plan, draft.change.allowDataLoss));
    if (!isValid(draft)) continue;

    const grants = await planGrants(run, before, after);
    for (const some of groupBy(grants, (grant) => `${grant.before.resource.key} ${grant.after === null}`).values()) {
      const [first] = some;
      if (first) await storeAll(run, draft, first.before.resource, first.after ? "edit" : "delete", some);
    }
    // A row is stored and audited field by field, so the fields that go and those that come must both be there.
    const fields = [...before.fields, ...fillsOf(before, after).map(({ field }) => field)];
    await storeAll(run, draft, { ...before, fields }, "edit", plan.edits);
    await fillDeleted(run, before, after);
    await storeAll(run, draft, before, "delete", plan.deletions);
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
