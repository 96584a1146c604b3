import { all, any, leaves, type Logic, mapLeaves, not } from "@/lib/conditions/logic";
import type { Resource } from "@/lib/resources/resource";
import type { Access } from "./access";
import { grantsOf } from "./grants";
import { type Leaf, predicate } from "./predicate";
import { unitsOf, WHOLE } from "./role-grants";

/** One action on one field that a person gains or loses in one place, on the rows that are there or ever will be. */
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

type Unknown = { kind: "unknown"; about: string };

/** Where an action is allowed, in terms of what is not known about a row. */
type Extent = Logic<Unknown>;

/** Past this many cases two conditions are taken to differ. */
const MAX_CASES = 2000;

/** How two accesses differ on the rows of a project or, with null, on rows where no project role applies. */
export function differences(before: Access, after: Access, project: string | null): Difference[] {
  const resources = new Map([...before.policy.resources, ...after.policy.resources]);
  return [...resources.values()]
    .filter((resource) => (project === null || resource.belongs !== "nowhere") && mayDiffer(before, after, resource))
    .flatMap((resource) =>
      resource.actions.flatMap((action) => {
        const extents = (unit: string): [Extent, Extent] => [
          extentOf(before, resource.key, action, unit, project),
          extentOf(after, resource.key, action, unit, project),
        ];
        const [rowWas, rowIs] = extents(WHOLE);
        return unitsOf({ resource, action }).flatMap((unit): Difference[] => {
          const [was, is] = extents(unit);
          if (JSON.stringify(was) === JSON.stringify(is)) return [];
          const what = { resource, action, unit };
          const gain = { ...what, direction: "gain", isWhole: rowWas === false, isPartial: is !== true } as const;
          const loss = { ...what, direction: "lose", isWhole: rowIs === false, isPartial: is !== false } as const;
          return [...(exceeds(is, was) ? [gain] : []), ...(exceeds(was, is) ? [loss] : [])];
        });
      }),
    );
}

/** Most changes leave most resources alone, and their grants show that without a predicate being built. */
function mayDiffer(before: Access, after: Access, resource: Resource): boolean {
  if (before.policy.types !== after.policy.types || resource.key === "people") return true;
  const grants = (access: Access): string =>
    JSON.stringify(
      resource.actions.map((action) => grantsOf(access, { resource, action })),
      (key, value: unknown) => (key === "source" ? undefined : value instanceof Set ? [...value] : value),
    );
  return grants(before) !== grants(after);
}

function extentOf(access: Access, key: string, action: string, unit: string, project: string | null): Extent {
  const resource = access.policy.resources.get(key);
  if (!resource) return false;
  const unknown = (about: string): Unknown => ({ kind: "unknown", about });
  const settled = (leaf: Leaf): Extent => {
    switch (leaf.kind) {
      case "within":
        return project !== null && leaf.projects.has(project);
      case "among":
        return project && resource.belongs === "itself" ? leaf.rows.has(project) : any([...leaf.rows].map(unknown));
      // Audit entries follow their rows, and shares follow `share`. Those changes are told where they arise.
      case "about":
        return key === "audit";
      default:
        return unknown(JSON.stringify(leaf, (name, value: unknown) => (name === "options" ? undefined : value)));
    }
  };
  const test: Logic<Leaf | Unknown> = predicate(access, resource, action, unit === WHOLE ? undefined : unit);
  return mapLeaves<Leaf | Unknown>(test, (leaf) => (leaf.kind === "unknown" ? leaf : settled(leaf))) as Extent;
}

/** Could there be a row within `wide` and outside `narrow`? */
function exceeds(wide: Extent, narrow: Extent): boolean {
  let cases = 0;
  const isPossible = (extent: Extent): boolean => {
    const [first] = leaves(extent);
    if (!first) return extent === true;
    if (++cases > MAX_CASES) return true;
    const given = (answer: boolean): Extent =>
      mapLeaves(extent, (leaf) => (leaf.about === first.about ? answer : leaf));
    return isPossible(given(true)) || isPossible(given(false));
  };
  return isPossible(all([wide, not(narrow)]));
}
