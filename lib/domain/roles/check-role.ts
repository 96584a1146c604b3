import { clash } from "@/lib/access/constraints";
import {
  BUILT_IN_ROLES,
  EVERYONE,
  isAssignable,
  MAX_DEPTH,
  type Policy,
  type Role,
  SIGNED_IN,
  withIncluded,
} from "@/lib/access/policy";
import { type Problem, under, unknownName } from "@/lib/model/problems/problem";
import { KEY_PATTERN, KEY_RULE } from "@/lib/model/resources/definitions";
import { checkEntry } from "./check-entry";
import { namedInExcludes } from "./known-roles";

/** Everything wrong with a role, in a policy that holds it. */
export function checkRole(policy: Policy, role: Role): Problem[] {
  const entries = (list: "allow" | "deny"): Problem[] =>
    (role[list] ?? []).flatMap((entry, index) => under([list, index], checkEntry(policy, role, entry, list)));
  const problems = [
    ...checkSettings(policy, role),
    ...checkIncludes(policy, role),
    ...entries("allow"),
    ...entries("deny"),
  ];
  return problems.length > 0 ? problems : checkExcludes(policy, role);
}

function checkSettings(policy: Policy, role: Role): Problem[] {
  const problems: Problem[] = [];
  const fault = (field: string, message: string): void => void problems.push({ path: [field], message });
  const otherCreator = [...policy.roles.values()].find((other) => other.creator && other.key !== role.key);

  if (!KEY_PATTERN.test(role.key)) fault("key", KEY_RULE);
  if (role.scope === "workspace" && role.creator)
    fault("creator", "Only a project role can go to a project’s creator.");
  if (role.scope === "workspace" && role.maxProjects !== null)
    fault("maxProjects", "Only a project role has projects to count.");
  if (role.creator && otherCreator) fault("creator", `${otherCreator.name} already goes to a project’s creator.`);
  if (!isAssignable(role.key)) {
    if (role.scope !== "workspace") fault("scope", `${role.name} is a workspace role.`);
    if (role.rank !== 0) fault("rank", `${role.name} has no rank.`);
    if (role.maxHolders !== null || role.excludes !== null)
      fault("maxHolders", `${role.name} is not assigned, so it takes no constraints.`);
  }
  return problems;
}

function checkIncludes(policy: Policy, role: Role): Problem[] {
  const problems = (role.includes ?? []).flatMap((key, index) => {
    if (!policy.roles.has(key)) return [unknownName(["includes", index], "role", key, policy.roles.keys())];
    const message = whyNotInclude(policy, role, key);
    return message ? [{ path: ["includes", index], message }] : [];
  });
  if (problems.length > 0 || inclusionDepth(policy, [role.key]) <= MAX_DEPTH) return problems;
  return [{ path: ["includes"], message: `Roles include each other at most ${MAX_DEPTH} deep.` }];
}

export function whyNotInclude(
  policy: Policy,
  role: Pick<Role, "key" | "name" | "scope" | "rank">,
  key: string,
): string | undefined {
  const included = policy.roles.get(key);
  if (!included) return unknownName([], "role", key, policy.roles.keys()).message;
  if (role.key === EVERYONE) return `${role.name} cannot include other roles.`;
  if (BUILT_IN_ROLES.includes(key)) return `${included.name} is built in, and cannot be included.`;
  if (included.scope !== role.scope) return `${included.name} is a ${included.scope} role, and ${role.name} is not.`;
  if (included.rank > role.rank) return `${included.name} ranks above ${role.name}, so it cannot be included.`;
  const isLoop = withIncluded(policy, [key]).some((each) => each.key === role.key);
  return isLoop ? `Including ${included.name} would make ${role.name} include itself.` : undefined;
}

/** Counts levels, and stops past the limit, so that a loop further down cannot hold it. */
function inclusionDepth(policy: Policy, keys: readonly string[], depth = 0): number {
  if (keys.length === 0 || depth > MAX_DEPTH) return depth;
  return inclusionDepth(policy, [...new Set(keys.flatMap((key) => policy.roles.get(key)?.includes ?? []))], depth + 1);
}

function checkExcludes(policy: Policy, role: Role): Problem[] {
  const named = namedInExcludes(role);
  const unknown = named.find((key) => !policy.roles.has(key));
  if (unknown) return [unknownName(["excludes"], "role", unknown, policy.roles.keys())];
  if (named.includes(EVERYONE) || named.includes(SIGNED_IN)) {
    return [{ path: ["excludes"], message: "A role that everybody holds cannot be named here." }];
  }
  const pair = clash(policy, role.key, role.key);
  if (!pair) return [];
  return [
    {
      path: [role.includes ? "includes" : "excludes"],
      message: `Nobody could hold this role: ${pair[0].name} and ${pair[1].name} exclude each other.`,
    },
  ];
}
