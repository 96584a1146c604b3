import { type Access, isExempt } from "@/lib/access/access";
import { may } from "@/lib/access/decide";
import { whyNotOverride } from "@/lib/access/delegation/overrides";
import type { Override } from "@/lib/access/holdings";
import type { Site } from "./load-site";
import { difference, type Plan } from "./plan";

/** Why the write path would refuse a plan. It only saves the viewer a click: the write path still decides. */
export function whyLocked(access: Access, { projectPath, subtree, blank }: Site, plan: Plan): string | undefined {
  if (plan.whyNot !== undefined) return plan.whyNot;
  if (isExempt(access)) return undefined;
  const { deleted, created } = difference(subtree.overrides, plan.overrides);
  const mayDo = (action: string, override: Override): boolean =>
    may(access, action, { ...blank, values: { ...blank.values, ...override } });
  if (!deleted.every((each) => mayDo("delete", each)) || !created.every((each) => mayDo("create", each)))
    return "You can see these permissions, but not make this change.";

  const change = { projectPath, before: subtree, after: { ...subtree, overrides: plan.overrides } };
  return [...deleted, ...created].map((each) => whyNotOverride(access, each, change)).find(Boolean);
}
