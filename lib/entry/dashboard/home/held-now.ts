import type { Access } from "@/lib/access/access";
import { resourceOf } from "@/lib/access/policy";
import { compile } from "@/lib/model/conditions/check";
import type { Test } from "@/lib/model/conditions/condition";

const NOW = { ref: "now" };

/** An assignment has begun and not ended. It also holds of an empty date, and so of a hidden one. */
export function isHeldNow({ policy }: Access): Test {
  return compile(
    { not: { any: [{ from: { gt: NOW } }, { until: { lte: NOW } }] } },
    { resource: resourceOf(policy, "assignments"), resources: policy.resources },
  );
}
