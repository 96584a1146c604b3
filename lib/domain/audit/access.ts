import type { Access } from "@/lib/access/access";
import { may, mayEver, mayPossibly } from "@/lib/access/decide";
import { resourceOf } from "@/lib/access/policy";
import { about, type Leaf, type Predicate, predicate, testOf } from "@/lib/access/predicate";
import type { StoredRow } from "@/lib/access/stored-row";
import { routes } from "@/lib/base/routes";
import { all, any, not } from "@/lib/model/conditions/logic";
import { OF_SIGNING_IN, REFUSED } from "@/lib/model/resources/audit-actions";
import type { Resource } from "@/lib/model/resources/resource";
import { textsOf, type Value, type Values } from "@/lib/model/resources/value";

/** An entry shows only with its row. One of a sign-in gives away the person's last sign-in, so it also needs that field. */
export function entriesShown(access: Access, audit: Resource): Predicate {
  const people = resourceOf(access.policy, "people");
  // The test for a review's items holds those for three other resources, and would double the SQL of every history.
  const isShown = (target: Resource): boolean =>
    target !== audit && (target.key !== "_review-items" || predicate(access, target, "view") === true);
  const [ofRows, test] = [about(access, "view", isShown), predicate(access, people, "view", "lastSignInAt")];
  if (test === predicate(access, people, "view")) return ofRows;
  const isOther = not(testOf(access, audit, { action: { in: OF_SIGNING_IN } }));
  return all([ofRows, any<Leaf>([isOther, test !== false && { kind: "about", resource: people, test }])]);
}

/** An audit entry shows only the fields that its row shows. No role speaks of a deleted one, so administrators alone see it. */
export function maskChanges(access: Access, entry: StoredRow, visible: Values): void {
  if (!visible.changes) return;
  const { values, about } = entry;
  // A refusal changed nothing. History alone tells which rule it broke.
  if (String(values.action).startsWith(REFUSED)) {
    visible.changes = null;
    return;
  }
  const isShown = (key: string): boolean =>
    isDeletedField(entry, key) ? access.isAdministrator : about !== undefined && may(access, "view", about, key);
  visible.changes = Object.fromEntries(Object.entries(values.changes as Values).filter(([key]) => isShown(key)));
}

/** Whether the field that had this key at an audit entry has been deleted since. */
export function isDeletedField({ values, past }: StoredRow, key: string): boolean {
  return past?.deletedFields.has(`${String(values.resource)}.${key}`) ?? false;
}

/** A row that the person may view. */
export interface HistorySubject {
  id: string;
  project?: Value;
}

/** Whether there could be an entry about this row that the person may view. */
export function hasHistory(access: Access, resource: string, row: HistorySubject): boolean {
  const audit = resourceOf(access.policy, "audit");
  const places = resource === "projects" ? [row.id] : textsOf(row.project);
  const open = audit.fields.map(({ key }) => key);
  return mayPossibly(access, "view", { resource: audit, id: "", values: {}, places }, open);
}

/** The address of a row's history, for someone who may see it. */
export function historyHref(access: Access, resource: string, row: HistorySubject): string | undefined {
  return hasHistory(access, resource, row) ? routes.history(resource, row.id) : undefined;
}

/** A click replaces an override, so what counts is the history of all those of a project. */
export function overridesHistoryHref(access: Access, project: HistorySubject): string | undefined {
  const isOffered =
    hasHistory(access, "projects", project) && mayEver(access, resourceOf(access.policy, "audit"), "view", "resource");
  return isOffered ? routes.audit({ project: project.id, resource: "overrides" }) : undefined;
}
