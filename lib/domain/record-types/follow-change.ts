import type { Policy } from "@/lib/access/policy";
import { groupBy } from "@/lib/base/group-by";
import type { Resource } from "@/lib/model/resources/resource";
import { type Draft, existing, isValid, type Run, type Transition } from "@/lib/rows/write/draft";
import { moveShares } from "@/lib/rows/write/moves";
import { followDeletions } from "@/lib/rows/write/on-delete";
import { store } from "@/lib/rows/write/store";
import { lackingConsent } from "./consent";
import { fillDeleted, fillsOf } from "./fill-defaults";
import { planGrants } from "./plan-grants";
import { planRows } from "./plan-rows";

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
    await storeAll(
      run,
      draft,
      before,
      "delete",
      plan.deletions.map((row) => ({ before: row, after: null })),
    );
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
    await store(
      run,
      resource,
      action,
      some.map((transition) => ({ ...transition, cause })),
    );
    await moveShares(own);
  }
}
