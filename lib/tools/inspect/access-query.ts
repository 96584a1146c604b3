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
import { isInspectable } from "@/lib/access/inspecting";

/** A query as the address of a page names it. */
export interface NamedQuery {
  resource: string;
  action: string;
  /** The row or, where none is stored, the project that it would be in. */
  row?: string;
  field?: string;
}

/** Makes the query about a row. For a new row its fields are open, as someone can create it if some values would let them. */
export function queryOf(action: string, row: StoredRow, field?: string): AccessQuery {
  const isNew = action === "create" && !row.resource.external;
  return { action, row, field, open: isNew ? fieldsFor(row.resource, action).map(({ key }) => key) : undefined };
}

export function hasStoredRow(resource: Pick<Resource, "external">, action: string): boolean {
  return action !== "create" && !resource.external;
}

/** Lists the resources that this person may ask about. */
export function askableResources(access: Access): Resource[] {
  return [...access.policy.resources.values()].filter(
    (resource) =>
      isInspectable(access.policy, resource) && (mayInspectAnywhere(access) || holdsAnything(access, resource)),
  );
}

/** Finds the named query's row or project, which the asker must be able to see. A new row is made as `doer` would make it. */
export async function findQuery(asker: Actor, named: NamedQuery, doer = asker): Promise<AccessQuery | Refusal> {
  const { action, field } = named;
  const resource = askableResources(asker.access).find(({ key }) => key === named.resource);
  if (!resource) return noSuchResource();
  if (!resource.actions.includes(action)) return refusal("malformed", `${resource.label} have no such action.`);

  const isStored = hasStoredRow(resource, action);
  const found = named.row ? await findRow(asker, isStored ? resource.key : "projects", named.row) : null;
  if (!found && (isStored || named.row))
    return refusal("not-found", isStored ? noSuchRow(resource) : "There is no such project.");
  if (field && !fieldOf(resource, field)) return refusal("malformed", `${resource.label} have no such field.`);
  if (isStored && found) return queryOf(action, found, field);

  const project = found && isPlaced(resource) ? found.id : null;
  return queryOf(action, { ...(await blankRow(doer, resource, project)), places: project ? [project] : [] }, field);
}

export function isPlaced({ belongs }: Pick<Resource, "belongs">): boolean {
  return belongs === "project" || belongs === "itself";
}

/** Whether a picker can offer a resource's rows. Entries of history cannot be told apart in one. */
export function isPickable({ about }: Resource): boolean {
  return about !== "history";
}
