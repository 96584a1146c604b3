import { isExempt } from "@/lib/access/access";
import { whyNotAssign } from "@/lib/access/delegation/assignments";
import { isAssignable, roleOf } from "@/lib/access/policy";
import type { Refusal } from "@/lib/model/problems/refusal";
import type { Actor } from "@/lib/rows/actor";
import { listRows } from "@/lib/rows/list";
import { deletable } from "./delete-role";
import { namedInExcludes, type RoleRow } from "./known-roles";
import { handOverProfileFields, profileFieldsOf } from "./profile-fields";
import { assignmentsOfHolders } from "./visible-assignments";
import { visibleRoles } from "./visible-roles";

/** What goes with a role, as far as this person may see it. */
export interface Deletion {
  ok: true;
  /** People with a current or future assignment. */
  holders: number;
  overrides: number;
  shares: number;
  includedIn: string[];
  namedBy: string[];
  profileFields: string[];
  isCreator: boolean;
  /** The roles to which the holders could go. */
  destinations: { key: string; name: string }[];
}

export async function describeDeletion(actor: Actor, name: string): Promise<Deletion | Refusal> {
  const { access } = actor;
  const roles = await visibleRoles(actor);
  const found = deletable(roles, name);
  if ("ok" in found) return found;

  const { key, scope, creator = false } = found;
  const handOver = await handOverProfileFields(actor, key, null);
  if ("ok" in handOver) return handOver;
  const count = async (resource: string): Promise<number> => {
    const page = await listRows(actor, resource, { filter: { role: { eq: key } }, limit: 1 });
    return page.ok ? page.total : 0;
  };
  const [held, overrides, shares] = await Promise.all([
    assignmentsOfHolders(actor, [key]),
    count("overrides"),
    count("shares"),
  ]);
  const others = roles.map(({ row }) => row).filter((row) => row.key !== key);
  const mayGive = (row: RoleRow): boolean =>
    isExempt(access) ||
    held.every((each) => each.role !== key || !whyNotAssign(access, roleOf(access.policy, row.key), each.projectPath));
  return {
    ok: true,
    holders: new Set(held.map(({ person }) => person)).size,
    overrides,
    shares,
    includedIn: others.filter((row) => row.includes?.includes(key)).map((row) => row.name),
    namedBy: others.filter((row) => namedInExcludes(row).includes(key)).map((row) => row.name),
    profileFields: profileFieldsOf(actor, key),
    isCreator: creator,
    destinations: others
      .filter((row) => row.scope === scope && isAssignable(row.key) && mayGive(row))
      .map((row) => ({ key: row.key, name: row.name })),
  };
}
