import { compile } from "@/lib/conditions/check";
import type { Test } from "@/lib/conditions/condition";
import { any, not } from "@/lib/conditions/logic";
import type { Resource } from "@/lib/resources/resource";
import { type Access, isExempt, personId } from "./access";
import { SIGNED_IN } from "./policy";
import { rankOn } from "./rank";

/** The API keys of the person acting, which they manage without any entry. */
export function ownKeys(access: Access, resource: Resource): Test {
  const self = personId(access);
  return self !== null && compile({ person: { eq: self } }, { resource, resources: access.policy.resources });
}

/** The keys that a role's entries can reach: one's own, and those of people whose roles all rank below one's own. */
export function keysWithinRank(access: Access, resource: Resource): Test {
  if (isExempt(access)) return true;
  const { roles, resources } = access.policy;
  const rank = rankOn(access);
  const notBelow = [...roles.values()].filter((role) => role.rank >= rank).map(({ key }) => key);
  const holdsOne = notBelow
    .flatMap((key) => [{ "person.roles": { contains: key } }, { "person.projectRoles": { contains: key } }])
    .map((condition) => compile(condition, { resource, resources }, true));
  return any([ownKeys(access, resource), !notBelow.includes(SIGNED_IN) && not(any(holdsOne))]);
}
