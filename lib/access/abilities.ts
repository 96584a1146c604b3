import type { Comparison } from "@/lib/model/conditions/condition";
import { all, any, not } from "@/lib/model/conditions/logic";
import { OTHER_FIELDS, projectFieldsIn, variantOf } from "@/lib/model/resources/project-fields";
import type { Resource } from "@/lib/model/resources/resource";
import type { Access } from "./access";
import { accessRulesOf } from "./built-in";
import { grantsOf } from "./grants";
import { idOf } from "./holdings";
import { asDescribedIn, rolesGiving, type Policy } from "./policy";
import { isPossible, textOf } from "./possible";
import { mapByKind, predicate, type Predicate } from "./predicate";
import { unitsBehind } from "./project-fields";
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

/** A difference, with the test that a row of that place passes if the difference applies to it. */
export type PossibleDifference = Difference & { extent: Predicate };

/** The same for all differences in one direction, action and field. */
export function keyOf({ direction, resource, action, unit }: Difference): string {
  return `${direction} ${resource.key} ${action} ${unit}`;
}

/** Gives a resource those of the projects' own fields that are compared too. A result names them, so they must be known. */
export type WithFields = (resource: Resource) => Resource;

/** Finds how two accesses can differ on the rows of a project or, with null, on rows where no project role applies. */
export function differences(
  before: Access,
  after: Access,
  project: string | null,
  withFields?: WithFields,
): PossibleDifference[] {
  return resourcesAtStake(before, after, project, withFields).flatMap((resource) =>
    resource.actions.flatMap((action) => {
      const extents = (asked: Pick<Difference, "resource" | "unit">): Record<"was" | "is", Predicate> => ({
        was: extentOf(before, { ...asked, action }, project, after.policy),
        is: extentOf(after, { ...asked, action }, project, after.policy),
      });
      const row = extents({ resource, unit: WHOLE });
      return unitsOf({ resource, action }).flatMap((unit): PossibleDifference[] => {
        const changed = unitsBehind([before, after], resource, unit)
          .map(extents)
          .filter(({ was, is }) => textOf(was) !== textOf(is));
        if (!changed[0]) return [];
        const [what, now] = [{ resource, action, unit }, changed[0].is];
        const gain = { ...what, direction: "gain", isWhole: row.was === false, isPartial: now !== true } as const;
        const loss = { ...what, direction: "lose", isWhole: row.is === false, isPartial: now !== false } as const;
        return [
          { ...gain, extent: any(changed.map(({ was, is }) => all([is, not(was)]))) },
          { ...loss, extent: any(changed.map(({ was, is }) => all([was, not(is)]))) },
        ].filter(({ extent }) => isPossible(extent));
      });
    }),
  );
}

/** Lists the resources whose predicates may differ. It compares grants, which is quicker than building predicates. */
export function resourcesAtStake(
  before: Access,
  after: Access,
  project: string | null,
  withFields?: WithFields,
): Resource[] {
  const path = after.holdings.projects.find((each) => idOf(each) === project) ?? [];
  const there = (resource: Resource): Resource =>
    variantOf(
      resource,
      projectFieldsIn(withFields?.(resource) ?? resource).filter(({ project }) => !project || path.includes(project)),
    );
  return [...new Map([...before.policy.resources, ...after.policy.resources]).values()]
    .filter(({ belongs }) => project === null || belongs !== "nowhere")
    .map(there)
    .filter((given) =>
      unitsBehind([before, after], given, OTHER_FIELDS.key).some(
        ({ resource }) => basisOf(before, resource) !== basisOf(after, resource),
      ),
    );
}

/** Sums up, as a text to compare, which people have which fields and which fields can be kept private. */
export function profileOf(policy: Policy): string {
  const fields = policy.resources.get("people")?.fields.filter(({ personal, roles }) => personal || roles) ?? [];
  return JSON.stringify(
    fields.map(({ key, personal, roles }) => [key, personal, roles && rolesGiving(policy, roles).sort()]),
  );
}

/** Sums up, as a text to compare, all that a resource's predicates are built from. */
function basisOf(access: Access, given: Resource): string {
  const [{ policy, person }, { key }] = [access, given];
  const resource = policy.resources.has(key) ? asDescribedIn(policy, given) : undefined;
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

/** Narrows a predicate to the rows of one project, as they can be once `next` is the policy. */
function extentOf(
  access: Access,
  { resource: given, action, unit }: Pick<Difference, "resource" | "action" | "unit">,
  project: string | null,
  next: Policy,
): Predicate {
  if (!access.policy.resources.has(given.key)) return false;
  const resource = asDescribedIn(access.policy, given);
  return mapByKind(predicate(access, resource, action, unit === WHOLE ? undefined : unit), {
    within: ({ projects }) => project !== null && projects.has(project),
    among: (leaf) => (project !== null && resource.belongs === "itself" ? leaf.rows.has(project) : leaf),
    // Audit entries follow their rows, and shares follow `share`. Those changes are told where they arise.
    about: () => resource.about === "history",
    comparison: (leaf) => !asksForUnheldRole(leaf, action, next) && leaf,
    privacy: "keep",
    // What `can` answers changes with the rights on the other resource, and is told there.
    some: (leaf) => (leaf.can ? { ...leaf, test: true, onward: undefined } : leaf),
  });
}

/** Whether it asks for a role that cannot be held: one that is gone, or any on a person who is only being added. */
function asksForUnheldRole({ operator, left, right }: Comparison, action: string, { roles }: Policy): boolean {
  if (operator !== "contains" || left.from !== "row" || right.from !== "value") return false;
  if (!left.field.ofRoles || left.field.write !== "never") return false;
  return !roles.has(String(right.value)) || (action === "create" && left.through === undefined);
}
