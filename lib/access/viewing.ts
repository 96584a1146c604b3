import { type Access, type Identity, personId, reachedProjects, type Viewing } from "./access";
import { may } from "./decide";
import { resourceOf } from "./policy";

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
