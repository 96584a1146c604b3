import type { Access } from "@/lib/access/access";
import { holdsAnything } from "@/lib/access/decide";
import type { AccessQuery } from "@/lib/access/explain/finding";
import { mayInspectAnywhere } from "@/lib/access/inspecting";
import type { StoredRow } from "@/lib/access/stored-row";
import { noSuchResource, noSuchRow, type Refusal, refusal } from "@/lib/model/problems/refusal";
import { fieldOf, fieldsFor, type Resource } from "@/lib/model/resources/resource";
import type { Actor } from "@/lib/rows/actor";
import { blankRow } from "@/lib/rows/form";
import { findRow } from "@/lib/rows/get";
import { isInspectable } from "./is-inspectable";

/** A deed as an address names it. */
export interface NamedDeed {
  resource: string;
  action: string;
  /** Where there is no stored row, its project. */
  row?: string;
  field?: string;
}

/** Someone can create a row if some values would let them. */
export function deedOf(action: string, row: StoredRow, field?: string): AccessQuery {
  const isNew = action === "create" && !row.resource.external;
  return { action, row, field, open: isNew ? fieldsFor(row.resource, action).map(({ key }) => key) : undefined };
}

export function hasStoredRow(resource: Pick<Resource, "external">, action: string): boolean {
  return action !== "create" && !resource.external;
}

/** What this person may ask about. */
export function askableResources(access: Access): Resource[] {
  return [...access.policy.resources.values()].filter(
    (resource) => isInspectable(resource) && (mayInspectAnywhere(access) || holdsAnything(access, resource)),
  );
}

/** The deed, on a row or in a project that the asker can see. A new row is made as `doer` would make it. */
export async function findDeed(asker: Actor, named: NamedDeed, doer = asker): Promise<AccessQuery | Refusal> {
  const { action, field } = named;
  const resource = askableResources(asker.access).find(({ key }) => key === named.resource);
  if (!resource) return noSuchResource();
  if (!resource.actions.includes(action)) return refusal("malformed", `${resource.label} have no such action.`);

  const isStored = hasStoredRow(resource, action);
  const found = named.row ? await findRow(asker, isStored ? resource.key : "projects", named.row) : null;
  if (!found && (isStored || named.row))
    return refusal("not-found", isStored ? noSuchRow(resource) : "There is no such project.");
  if (field && !fieldOf(resource, field)) return refusal("malformed", `${resource.label} have no such field.`);
  if (isStored && found) return deedOf(action, found, field);

  const project = found && isPlaced(resource) ? found.id : null;
  return deedOf(action, { ...(await blankRow(doer, resource, project)), places: project ? [project] : [] }, field);
}

export function isPlaced({ belongs }: Pick<Resource, "belongs">): boolean {
  return belongs === "project" || belongs === "itself";
}
