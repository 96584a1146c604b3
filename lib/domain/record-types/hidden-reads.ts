import { ADMINISTRATOR, type Policy, type Role } from "@/lib/access/policy";
import { roleAllows, roleDenies } from "@/lib/access/role-grants";
import { namesIn } from "@/lib/model/conditions/outline";
import type { Resource, Rule } from "@/lib/model/resources/resource";
import { heldWith } from "./exposure";
import { fieldNamed } from "./named-field";

export interface HiddenRead {
  /** The label of the field. */
  field: string;
  /** The names of the roles that write rows without seeing it. */
  roles: string[];
}

/** A rule's verdict can hint at a field that it reads to someone who writes the row and may not see that field. */
export function hiddenReads(policy: Policy, resource: Resource, { when, require }: Rule): HiddenRead[] {
  const roles = [...policy.roles.values()].filter(({ key }) => key !== ADMINISTRATOR);
  const writes = (role: Role, action: string): boolean => roleAllows(policy, role, { resource, action }).length > 0;

  return namesIn(when, require).flatMap((name) => {
    const named = fieldNamed(name, resource, policy.resources);
    if (!named || named.field.carried) return [];
    const { field, holder, isOwn } = named;

    const holds = (role: Role, action: string): boolean => {
      const keys = heldWith(role.key);
      const question = { resource: holder, action };
      const allows = keys
        .flatMap((key) => policy.roles.get(key) ?? [])
        .flatMap((each) => roleAllows(policy, each, question));
      const has = ({ fields }: { fields: readonly string[] }): boolean => fields.includes(field.key);
      return allows.some(has) && !roleDenies(policy, keys, question).some(has);
    };
    // Whoever adds a row knows what they typed into it.
    const isBlind = (role: Role): boolean =>
      !holds(role, "view") && (writes(role, "edit") || (writes(role, "create") && !(isOwn && holds(role, "create"))));
    const blind = roles.filter(isBlind).map((role) => role.name);
    return blind.length > 0 ? [{ field: field.label, roles: blind }] : [];
  });
}
