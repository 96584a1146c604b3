import { afterwards } from "@/db/transaction";
import { accessFrom } from "@/lib/access/access";
import { firstUnreadable, inWords } from "@/lib/access/delegation/holds";
import { type Policy, resourceOf } from "@/lib/access/policy";
import type { ShapeOf } from "@/lib/access/stored-row";
import { compile } from "@/lib/model/conditions/check";
import type { Condition } from "@/lib/model/conditions/condition";
import type { Resource } from "@/lib/model/resources/resource";
import { isSame } from "@/lib/model/resources/value";
import { eraseOfLostFields } from "@/lib/rows/files/follow";
import { syncIndexes } from "@/lib/rows/indexes";
import { deleted, fault, forbid, isValid, kept, type Hooks, type Run } from "@/lib/rows/write/draft";
import { addDependents, checkDependents } from "./check-dependents";
import { checkType } from "./check-type";
import { EXTENSIBLE } from "./extensible";
import { followChanges, nextPolicy } from "./follow-change";

export const typeHooks: Hooks<ShapeOf<"types">> = {
  together: "naming",
  isSlow: () => true,
  check,
  delegate,
  beforeStore: (run) => followChanges(run, nextPolicy(run)),
  whenStored: eraseOfLostFields,
  afterStore: ({ db }) => afterwards(db, syncIndexes),
  atEnd: checkDependents,
};

function check(run: Run<ShapeOf<"types">>): void {
  for (const draft of deleted(run)) {
    if (EXTENSIBLE.includes(String(draft.before.values.key))) forbid(draft, "This is built in, and cannot be deleted.");
  }
  for (const draft of run.action === "create" ? kept(run) : []) {
    if (run.access.policy.types.some(({ key }) => key === draft.after.values.key))
      fault(draft, ["key"], "Another record type already has this key.", "duplicate");
  }
  const next = nextPolicy(run);
  for (const draft of kept(run)) {
    draft.problems.push(...checkType(next, draft.after.values));
    if (!isValid(draft)) addDependents(run, draft);
  }
}

function delegate(run: Run<ShapeOf<"types">>): void {
  const policy = nextPolicy(run);
  const access = accessFrom({ ...run.access, policy }, run.access.assignments, run.access.shares, run.access.groups);
  for (const draft of kept(run)) {
    const key = String(draft.after.values.key);
    const old = conditionsOf(run.access.policy, run.access.policy.resources.get(key));
    const unreadable = conditionsOf(policy, resourceOf(policy, key))
      .filter(({ condition }) => !old.some((each) => isSame(each.condition, condition)))
      .map(({ condition, resource, source }) =>
        firstUnreadable(
          access,
          resource,
          compile(condition, { resource, source, resources: policy.resources }),
          source,
        ),
      )
      .find(Boolean);
    if (unreadable) forbid(draft, `You cannot always ${inWords(unreadable)}, so you cannot use that in a condition.`);
  }
}

function conditionsOf(
  policy: Policy,
  resource: Resource | undefined,
): { condition?: Condition; resource: Resource; source?: Resource }[] {
  if (!resource) return [];
  return [
    ...resource.rules.flatMap((rule) => [rule.when, rule.require]).map((condition) => ({ condition, resource })),
    ...[...Object.values(resource.effects ?? {}), ...(resource.limits ?? [])].map(({ when }) => ({
      condition: when,
      resource,
    })),
    ...resource.fields.flatMap(({ choices, to = "" }) =>
      choices ? [{ condition: choices, resource: resourceOf(policy, to), source: resource }] : [],
    ),
  ];
}
