import type { Access } from "@/lib/access/access";
import { mayEver, mayPossibly } from "@/lib/access/decide";
import { resourceOf } from "@/lib/access/policy";
import { routes } from "@/lib/base/routes";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { textsOf, type Value } from "@/lib/model/resources/resource";
import type { Actor } from "@/lib/rows/actor";
import { listRows, MAX_LIMIT } from "@/lib/rows/list";
import { type History, loadHistory, PAGE_SIZE } from "./history";

/** A row that the person may view. */
export interface Subject {
  id: string;
  project?: Value;
}

/** Whether there could be an entry about this row that the person may view. */
export function hasHistory(access: Access, resource: string, row: Subject): boolean {
  const audit = resourceOf(access.policy, "audit");
  const places = resource === "projects" ? [row.id] : textsOf(row.project);
  const open = audit.fields.map(({ key }) => key);
  return mayPossibly(access, "view", { resource: audit, id: "", values: {}, places }, open);
}

/** The address of a row's history, for someone who may see it. */
export function historyHref(access: Access, resource: string, row: Subject): string | undefined {
  return hasHistory(access, resource, row) ? routes.history(resource, row.id) : undefined;
}

/** A click replaces an override, so what counts is the history of all those of a project. */
export function overridesHistoryHref(access: Access, project: Subject): string | undefined {
  const isOffered =
    hasHistory(access, "projects", project) && mayEver(access, resourceOf(access.policy, "audit"), "view", "resource");
  return isOffered ? routes.audit({ project: project.id, resource: "overrides" }) : undefined;
}

/** A project's history holds all that belongs to it, and a person's the assignments that they have or had. */
export async function loadRowHistory(
  actor: Actor,
  resource: string,
  row: Subject,
  cursor?: string,
): Promise<History | Refusal> {
  if (!hasHistory(actor.access, resource, row)) return refusal("forbidden", "You cannot see this history.");
  const paging = { cursor, limit: PAGE_SIZE, lookBack: true };
  if (resource === "projects") return loadHistory(actor, { ...paging, filter: { project: { eq: row.id } } });
  const held =
    resource === "people"
      ? await listRows(actor, "assignments", { filter: { person: { eq: row.id } }, limit: MAX_LIMIT })
      : undefined;
  const ids = [row, ...(held?.ok ? held.items : [])].map(({ id }) => id);
  return loadHistory(actor, { ...paging, filter: { row: { in: ids } } });
}
