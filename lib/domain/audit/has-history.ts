import type { Access } from "@/lib/access/access";
import { mayEver, mayPossibly } from "@/lib/access/decide";
import { resourceOf } from "@/lib/access/policy";
import { routes } from "@/lib/base/routes";
import { textsOf, type Value } from "@/lib/model/resources/resource";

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
