import { NIL } from "uuid";
import { isExempt } from "@/lib/access/access";
import { mayPossibly } from "@/lib/access/decide";
import { whyNotAssign } from "@/lib/access/delegation/assignments";
import { newRow } from "@/lib/access/new-row";
import { isAssignable, resourceOf } from "@/lib/access/policy";
import type { Actor } from "@/lib/rows/actor";
import type { NamedRole } from "@/lib/rows/display";

/** The workspace roles to which this person may invite someone. */
export function workspaceRolesToOffer({ access }: Actor): NamedRole[] {
  const assignments = resourceOf(access.policy, "assignments");
  return [...access.policy.roles.values()]
    .filter((role) => role.scope === "workspace" && isAssignable(role.key))
    .filter((role) => isExempt(access) || !whyNotAssign(access, role, []))
    .filter(({ key }) =>
      mayPossibly(access, "create", newRow(access, assignments, NIL, { role: key }), ["person"], "role"),
    )
    .map(({ key, name, color }) => ({ key, name, color }));
}
