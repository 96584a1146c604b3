import { all, mapLeaves } from "@/lib/model/conditions/logic";
import type { Resource } from "@/lib/model/resources/resource";
import { type Access, type Identity, personId, reachedProjects, type Viewing } from "./access";
import { may } from "./decide";
import { resourceOf } from "./policy";
import { matches, predicate, type Predicate } from "./predicate";

/**
 * What both people may view, and nothing else. The person acting stays the viewer, so code that knows nothing of this
 * can never take them for the other.
 */
export function accessWhileViewing(identity: Identity, viewing: Viewing): Access {
  const memo = { grants: new Map(), predicates: new Map() };
  return { ...viewing.viewer, identity, viewing, isAdministrator: false, memo };
}

export function whyNotWhileViewing(identity: Identity): string | undefined {
  return identity.kind === "person" && identity.viewingAs
    ? "You are viewing as someone else, so you cannot change anything. Stop viewing first."
    : undefined;
}

/** Whose dashboard this is meant to look like. It decides what is offered, never what is shown. */
export function pointOfView(access: Access): Access {
  return access.viewing?.viewed ?? access;
}

/** It takes `view-as` across the workspace, or on a project that the other person belongs to. */
export function mayViewAs({ viewer, viewed }: Viewing): boolean {
  if (!viewer.person || !viewed.person || personId(viewer) === personId(viewed)) return false;
  return mayViewAsOn(viewer, null) || [...reachedProjects(viewed)].some((project) => mayViewAsOn(viewer, project));
}

/** Null asks about the whole workspace. */
export function mayViewAsOn(access: Access, project: string | null): boolean {
  const resource = resourceOf(access.policy, "access");
  return may(access, "view-as", { resource, id: "", values: {}, places: project ? [project] : [] });
}

/** The rows on which both people may view this field, as far as the right to view as the other reaches. */
export function viewedByBoth(access: Access, viewing: Viewing, resource: Resource, field?: string): Predicate {
  const sides = [viewing.viewer, viewing.viewed];
  const tests = sides.map((side) => predicate(side, resource, "view", field));
  if (field === undefined) return all([...tests, withinReach(viewing, resource)]);
  // A field that shows with the row on both sides folds into the row's own predicate, and so needs no mask.
  const further = sides.flatMap((side, index) =>
    tests[index] === predicate(side, resource, "view") ? [] : (tests[index] ?? false),
  );
  return all([predicate(access, resource, "view"), ...further]);
}

function withinReach({ viewer, viewed }: Viewing, resource: Resource): Predicate {
  const on = (side: Access, projects: ReadonlySet<string>): Predicate =>
    resource.belongs !== "nowhere" && matches(side, resource, { projects });
  const right = predicate(viewer, resourceOf(viewer.policy, "access"), "view-as");
  return all([
    mapLeaves(right, (leaf) => (leaf.kind === "within" ? on(viewer, leaf.projects) : leaf)),
    mayViewAsOn(viewer, null) || on(viewed, reachedProjects(viewed)),
  ]);
}
