import { type Access, isExempt, personId } from "@/lib/access/access";
import type { Deed } from "@/lib/access/explain/finding";

const WRITES = ["create", "edit", "delete"];
const ABOVE_THE_ROLE = "a rank above that of the role";

const RULES = [
  {
    resource: "people",
    actions: ["edit", "delete", "reset-password", "sign-out"],
    rank: "a rank above every role that the other person holds",
  },
  { resource: "assignments", actions: WRITES, rank: "a rank at least that of the role" },
  { resource: "roles", actions: WRITES, rank: ABOVE_THE_ROLE },
  { resource: "overrides", actions: WRITES, rank: ABOVE_THE_ROLE },
];

/** What delegation asks on top of the permission. Whether it is met is not told, since that could reveal hidden roles. */
export function rankCaveat(access: Access, { action, row }: Deed): string | undefined {
  if (isExempt(access) || row.id === personId(access)) return undefined;
  const rule = RULES.find(({ resource, actions }) => resource === row.resource.key && actions.includes(action));
  return rule && `As a rule, it also takes ${rule.rank}.`;
}
