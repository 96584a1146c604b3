import type { Override, Share } from "@/lib/access/holdings";
import { ADMINISTRATOR, isAssignable, type Policy, type Role, roleOf, withIncluded } from "@/lib/access/policy";
import { concerns, type Grant, roleAllows, roleDenies } from "@/lib/access/role-grants";
import type { Entry } from "@/lib/resources/definitions";
import type { Resource } from "@/lib/resources/resource";
import { withRole } from "@/lib/roles/known-roles";

/** What decides who sees a new field: the roles, and the overrides and shares that give `view` of its resource. */
export interface Audience {
  policy: Policy;
  /** With the new field. */
  resource: Resource;
  overrides: readonly Override[];
  shares: readonly Share[];
}

/** One way in which a role comes to see a field. `role` is itself, or the included role that has it. */
export interface Way {
  kind: "entry" | "override" | "share";
  role: string;
  hasCondition?: boolean;
}

export function waysToSee({ policy, resource, overrides, shares }: Audience, key: string, field: string): Way[] {
  const question = { resource, action: "view" };
  const has = ({ fields }: Grant): boolean => fields.includes(field);
  if (roleDenies(policy, [key], question).some((grant) => has(grant) && !grant.when)) return [];
  const held = withIncluded(policy, [key]).map((role) => role.key);
  const isRemoved = ({ project, role }: Override): boolean =>
    overrides.some((each) => each.field === field && each.project === project && [role, key].includes(each.role));
  return [
    ...roleAllows(policy, roleOf(policy, key), question)
      .filter(has)
      .flatMap(({ source, when }): Way[] =>
        source.kind === "entry" ? [{ kind: "entry", role: source.role.key, hasCondition: Boolean(when) }] : [],
      ),
    ...overrides
      .filter((each) => isWholeAllow(each) && held.includes(each.role) && !isRemoved(each))
      .map(({ role }): Way => ({ kind: "override", role })),
    ...shares.flatMap(({ role, fields }): Way[] =>
      role && !fields && held.includes(role) ? [{ kind: "share", role }] : [],
    ),
  ];
}

/**
 * Keeps a field from these roles by the mildest means that works: `except` on their entries, and an override of the field
 * beside each one of the whole resource. What still reaches one, by inclusion or a share, takes a deny.
 */
export function keepFrom(audience: Audience, keys: readonly string[], field: string): Audience {
  const question = { resource: audience.resource, action: "view" };
  const kept = keys.filter((key) => key !== ADMINISTRATOR && audience.policy.roles.has(key));
  const narrow = (entry: Entry): Entry =>
    concerns(entry, question) && !entry.fields ? { ...entry, except: [...(entry.except ?? []), field] } : entry;
  const removals = audience.overrides
    .filter((each) => isWholeAllow(each) && kept.includes(each.role))
    .map((each): Override => ({ ...each, id: "", field, effect: "remove" }));

  let next = { ...audience, overrides: [...audience.overrides, ...removals] };
  const change = (key: string, values: (role: Role) => Partial<Role>): void => {
    const role = roleOf(next.policy, key);
    next = { ...next, policy: withRole(next.policy, { ...role, ...values(role) }) };
  };
  for (const key of kept) change(key, ({ allow }) => ({ allow: allow && allow.map(narrow) }));

  // Included roles go first, as their denies serve the roles above them. Everybody would meet a deny of `signed-in`.
  const breadth = (key: string): number => withIncluded(audience.policy, [key]).length;
  const denial = { resource: audience.resource.key, actions: ["view"], fields: [field] };
  for (const key of kept.filter(isAssignable).sort((a, b) => breadth(a) - breadth(b))) {
    if (waysToSee(next, key, field).length > 0) change(key, ({ deny }) => ({ deny: [...(deny ?? []), denial] }));
  }
  return next;
}

function isWholeAllow({ effect, field }: Override): boolean {
  return effect === "allow" && field === null;
}
