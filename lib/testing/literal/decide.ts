import type { Entry } from "@/lib/model/resources/definitions";
import type { Field } from "@/lib/model/resources/resource";
import type { Values } from "@/lib/model/resources/value";
import { isMet, type Situation } from "./conditions";
import {
  currentAssignments,
  currentMemberships,
  groupsOf,
  remembered,
  rowOf,
  rowsOf,
  type Snapshot,
  upward,
} from "./snapshot";

// The access model read word by word, with no thought for speed and none of the engine's code, to test it against.

export interface Asked extends Situation {
  action: string;
  /** The rows through which a permission has followed itself to get here. */
  trail?: string[];
}

type Unit = Asked & { field?: Field };

/** A role that applies, and the project of the row on which it does. */
type Applying = { role: string; project?: string; assignment?: Values };

export function isAllowed(asked: Asked, key?: string): boolean {
  const fields = decidedFields(asked.snapshot, asked.resource, asked.action);
  if (fields.length === 0) return isUnitAllowed({ ...asked, field: undefined });
  return fields.some((field) => (key === undefined || field.key === key) && isUnitAllowed({ ...asked, field }));
}

export function decidedFields(snapshot: Snapshot, resource: string, action: string): Field[] {
  const fields = (snapshot.resources.get(resource)?.fields ?? []).filter((field) => !field.carried);
  if (action === "view") return fields;
  if (action === "edit") return fields.filter((field) => !field.write && !field.readOnly);
  return action === "create"
    ? fields.filter((field) => !field.readOnly && (!field.write || field.write === "fixed"))
    : [];
}

function isUnitAllowed(unit: Unit): boolean {
  const { snapshot, actor, resource, row, action, field } = unit;
  if (actor && !actor.active) return false;
  if (!isGranted(unit)) return false;
  const holds = (): string[] => included(snapshot, [row.roles ?? [], row.projectRoles ?? []].flat() as string[]);
  if (field?.roles && !field.roles.some((role) => holds().includes(role))) return false;
  if (resource === "audit") return mayOnSubject(unit, "view");
  if (action === "view") return !field?.personal || passesPrivacy(unit, field);
  return action === "create" || isAllowed({ ...unit, action: "view", trail: [] }, field?.key);
}

function isGranted(unit: Unit): boolean {
  const { snapshot, resource } = unit;
  const applying = rolesApplying(unit);
  const isAllowedBySome =
    applying.some((each) => answersYes(each, unit)) ||
    sharesMatching(unit).length > 0 ||
    needsNoEntry(unit) ||
    isForManager(unit);
  const keys = applying.map(({ role }) => role);
  if (keys.includes("administrator") && snapshot.resources.get(resource)?.builtIn) return true;
  const isDeniedBy = ({ role, assignment }: Applying): boolean =>
    withIncluded(snapshot, role).some((each) => hasEntry(each, "deny", { ...unit, assignment }));
  return isAllowedBySome && !applying.some(isDeniedBy);
}

function rolesApplying(asked: Asked): Applying[] {
  const { snapshot, actor } = asked;
  const held = currentAssignments(snapshot, actor);
  return [
    ...(actor ? ["everyone", "signed-in"] : ["everyone"]).map((role) => ({ role })),
    ...held.filter(({ project }) => !project).map(({ role }) => ({ role: String(role) })),
    ...projectsOf(asked).flatMap((project) =>
      held
        .filter((each) => upward(snapshot, project).includes(String(each.project)))
        .map((assignment) => ({ role: String(assignment.role), project, assignment })),
    ),
  ];
}

function projectsOf({ snapshot, resource, row, action }: Asked): string[] {
  if (resource === "people") return reachedBy(snapshot, row);
  const project = resource === "projects" ? (action === "create" ? row.parent : row.id) : row.project;
  return project ? [String(project)] : [];
}

const reachedBy = remembered((snapshot, person: Values | null): string[] => {
  const assigned = currentAssignments(snapshot, person).map(({ project }) => project);
  return rowsOf(snapshot, "projects")
    .map(({ id }) => String(id))
    .filter((id) => upward(snapshot, id).some((each) => assigned.includes(each)));
});

function answersYes({ role, project, assignment }: Applying, unit: Unit): boolean {
  const { snapshot, resource, action, field } = unit;
  if (role === "administrator") return true;
  if (project && resource === "people" && action !== "view" && !(action === "edit" && field?.added)) return false;
  for (const place of upward(snapshot, project)) {
    const here = rowsOf(snapshot, "overrides").filter(
      (each) => each.project === place && each.role === role && each.resource === resource && each.action === action,
    );
    const nearest = here.find((each) => each.field === field?.key) ?? here.find((each) => each.field === null);
    if (nearest) return nearest.effect === "allow";
  }
  return (
    hasEntry(role, "allow", { ...unit, assignment }) ||
    includesOf(snapshot, role).some((each) => answersYes({ role: each, project, assignment }, unit))
  );
}

function hasEntry(role: string, list: "allow" | "deny", unit: Unit): boolean {
  const entries = (rowOf(unit.snapshot, "roles", role)?.[list] ?? []) as Entry[];
  return entries.some((entry) => names(entry, unit) && isMet(entry.when, { ...unit, can: canFrom(unit) }));
}

/** A permission that follows itself does so through at most 10 rows, and gains nothing by coming back to one. */
function canFrom({ snapshot, actor, ...asked }: Asked): Situation["can"] {
  return (action, resource, row) => {
    const isLoop = resource === asked.resource && action === asked.action;
    const trail = isLoop ? (asked.trail ?? []) : [];
    if (trail.length === 10 || trail.includes(String(row.id))) return false;
    const [known, key] = [answersTo(snapshot, actor), [action, row.id, isLoop, ...trail].join()];
    const further = isLoop ? [...trail, String(row.id)] : [];
    if (!known.has(key)) known.set(key, isAllowed({ snapshot, actor, resource, row, action, trail: further }));
    return known.get(key) === true;
  };
}

/** Each step is asked for again by every field, role and entry, which takes minutes where rows form a loop. */
const answersTo = remembered<Values | null, Map<string, boolean>>(() => new Map());

function names(entry: Entry, { resource, action, field }: Unit): boolean {
  if (entry.resource !== resource || !entry.actions.includes(action)) return false;
  return !field || ((!entry.fields || entry.fields.includes(field.key)) && !entry.except?.includes(field.key));
}

function includesOf(snapshot: Snapshot, role: string): string[] {
  return (rowOf(snapshot, "roles", role)?.includes ?? []) as string[];
}

function included(snapshot: Snapshot, roles: string[]): string[] {
  return roles.flatMap((role) => withIncluded(snapshot, role));
}

const withIncluded = remembered((snapshot, role: string): string[] => [
  role,
  ...included(snapshot, includesOf(snapshot, role)),
]);

function sharesMatching(unit: Unit): Values[] {
  return rowsOf(unit.snapshot, "shares").filter(
    (share) => share.row === unit.row.id && names(share as Entry, unit) && reaches(share, unit),
  );
}

function reaches(share: Values, asked: Asked): boolean {
  const { snapshot, actor, resource } = asked;
  if (share.until && String(share.until) <= snapshot.now) return false;
  if (share._group) return groupsOf(snapshot, actor).includes(String(share._group));
  if (share.person) return share.person === actor?.id;
  const isNear = (held: unknown): boolean =>
    !held ||
    snapshot.resources.get(resource)?.belongs === "nowhere" ||
    projectsOf(asked).some(
      (own) => upward(snapshot, own).includes(String(held)) || upward(snapshot, held).includes(own),
    );
  const assigned = currentAssignments(snapshot, actor).filter(({ project }) => isNear(project));
  const roles = ["everyone", ...(actor ? ["signed-in"] : []), ...assigned.map(({ role }) => String(role))];
  return included(snapshot, roles).includes(String(share.role));
}

function isForManager({ snapshot, actor, resource, row, action, field }: Unit): boolean {
  const managed = currentMemberships(snapshot, actor?.id).flatMap(({ group, manager }) =>
    manager ? String(group) : [],
  );
  if (resource === "_groups") return action === "view" && managed.includes(String(row.id));
  if (resource === "people")
    return (
      action === "view" &&
      ["name", "email"].includes(field?.key ?? "") &&
      groupsOf(snapshot, row).some((id) => managed.includes(id))
    );
  if (resource !== "_memberships" || !managed.includes(String(row.group))) return false;
  return action === "view" || (!row.subgroup && !row.manager && !["subgroup", "manager"].includes(field?.key ?? ""));
}

function needsNoEntry(unit: Unit): boolean {
  if (unit.resource !== "shares") return false;
  if (mayOnSubject(unit, "share")) return true;
  const subject = subjectOf(unit, "view");
  return unit.action === "view" && subject !== undefined && reaches(unit.row, subject) && isAllowed(subject);
}

/** The same question about the row that a share or an audit entry is about. */
function subjectOf({ snapshot, actor, row: about }: Asked, action: string): Asked | undefined {
  const resource = String(about.resource);
  const row = rowOf(snapshot, resource, about.row);
  return row && { snapshot, actor, resource, row, action };
}

function mayOnSubject(asked: Asked, action: string): boolean {
  const subject = subjectOf(asked, action);
  return subject !== undefined && isAllowed(subject);
}

function passesPrivacy(unit: Unit, field: Field): boolean {
  const { snapshot, actor, row } = unit;
  const level = (row.privacy as Values | null)?.[field.key] ?? "all";
  if (level === "all" || row.id === actor?.id) return true;
  if (level === "crew" && reachedBy(snapshot, actor).some((id) => reachedBy(snapshot, row).includes(id))) return true;
  if (sharesMatching(unit).some(({ sharedBy }) => sharedBy === row.id)) return true;
  return isGranted({ ...unit, action: "view-private", field: undefined });
}
