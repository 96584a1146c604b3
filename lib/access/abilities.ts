import { all, mapLeaves, not } from "@/lib/model/conditions/logic";
import type { Resource } from "@/lib/model/resources/resource";
import type { Access } from "./access";
import { accessRulesOf } from "./built-in";
import { grantsOf } from "./grants";
import { type Policy, rolesGiving } from "./policy";
import { isPossible, textOf } from "./possible";
import { type Leaf, predicate, type Predicate } from "./predicate";
import { rankOn } from "./rank";
import { unitsOf, WHOLE } from "./role-grants";

/** One action on one field that a person gains or loses in one place. */
export interface Difference {
  direction: "gain" | "lose";
  resource: Resource;
  action: string;
  unit: string;
  /** The action as such comes or goes, not only this field. */
  isWhole: boolean;
  /** A condition, a share or a privacy choice confines the change to some of the rows. */
  isPartial: boolean;
}

/** With the test that a row of that place passes if the change applies to it. */
export type PossibleDifference = Difference & { extent: Predicate };

/** How two accesses can differ on the rows of a project or, with null, on rows where no project role applies. */
export function differences(before: Access, after: Access, project: string | null): PossibleDifference[] {
  return resourcesAtStake(before, after, project).flatMap((resource) =>
    resource.actions.flatMap((action) => {
      const extents = (unit: string): [Predicate, Predicate] => [
        forRowsToCome(extentOf(before, resource.key, action, unit, project), action, after.policy),
        forRowsToCome(extentOf(after, resource.key, action, unit, project), action, after.policy),
      ];
      const [rowWas, rowIs] = extents(WHOLE);
      return unitsOf({ resource, action }).flatMap((unit): PossibleDifference[] => {
        const [was, is] = extents(unit);
        if (textOf(was) === textOf(is)) return [];
        const what = { resource, action, unit };
        const gain = { ...what, direction: "gain", isWhole: rowWas === false, isPartial: is !== true } as const;
        const loss = { ...what, direction: "lose", isWhole: rowIs === false, isPartial: is !== false } as const;
        return [
          { ...gain, extent: all([is, not(was)]) },
          { ...loss, extent: all([was, not(is)]) },
        ].filter(({ extent }) => isPossible(extent));
      });
    }),
  );
}

/** Most changes leave most resources alone, and their grants show that without a predicate being built. */
export function resourcesAtStake(before: Access, after: Access, project: string | null): Resource[] {
  return [...new Map([...before.policy.resources, ...after.policy.resources]).values()].filter(
    ({ key, belongs }) => (project === null || belongs !== "nowhere") && basisOf(before, key) !== basisOf(after, key),
  );
}

/** What decides which people have which fields, and who may keep them private. */
export function profileOf(policy: Policy): string {
  const fields = policy.resources.get("people")?.fields.filter(({ personal, roles }) => personal || roles) ?? [];
  return JSON.stringify(
    fields.map(({ key, personal, roles }) => [key, personal, roles && rolesGiving(policy, roles).sort()]),
  );
}

/** All that a resource's predicates are built from. */
function basisOf(access: Access, key: string): string {
  const { policy, person } = access;
  const resource = policy.resources.get(key);
  const grants = resource?.actions.map((action) => grantsOf(access, { resource, action })) ?? [];
  const isConditional = grants.some(({ allow, deny }) => [...allow, ...deny].some(({ when }) => when));
  const isPrivate = resource?.fields.some(({ personal }) => personal);
  const also = [
    isConditional && person,
    resource?.belongs === "crews" && [profileOf(policy), isPrivate && access.reach.size > 0],
    accessRulesOf(policy, { key }).rankedBy && [person?.id, rankOn(access)],
  ];
  return JSON.stringify([grants, also], (name, value: unknown) =>
    name === "source" ? undefined : value instanceof Set ? [...value] : value,
  );
}

function extentOf(access: Access, key: string, action: string, unit: string, project: string | null): Predicate {
  const resource = access.policy.resources.get(key);
  if (!resource) return false;
  return mapLeaves<Leaf>(predicate(access, resource, action, unit === WHOLE ? undefined : unit), (leaf) => {
    if (leaf.kind === "within") return project !== null && leaf.projects.has(project);
    if (leaf.kind === "among" && project !== null && resource.belongs === "itself") return leaf.rows.has(project);
    // Audit entries follow their rows, and shares follow `share`. Those changes are told where they arise.
    return leaf.kind === "about" ? resource.about === "history" : leaf;
  });
}

/** From now on nobody holds a role that is gone, and a person who is being added holds none at all. */
function forRowsToCome(extent: Predicate, action: string, { roles }: Policy): Predicate {
  return mapLeaves<Leaf>(extent, (leaf) => {
    if (leaf.kind !== "comparison" || leaf.operator !== "contains") return leaf;
    const { left, right } = leaf;
    if (left.from !== "row" || !left.field.ofRoles || left.field.write !== "never" || right.from !== "value")
      return leaf;
    return roles.has(String(right.value)) && (action !== "create" || left.through !== undefined) && leaf;
  });
}
