import type { Access } from "@/lib/access/access";
import { holdsAnything, mayEver } from "@/lib/access/decide";
import { visiblePart } from "@/lib/access/mask";
import { RECORD_ACTIONS } from "@/lib/model/resources/built-in";
import { type Field, placeField, type Resource } from "@/lib/model/resources/resource";

/** What a caller may do with a resource on at least some rows. Each row still has its own answer. */
export interface Usable {
  resource: Resource;
  actions: string[];
  fields: Record<"view" | "create" | "edit", Field[]>;
}

export function usableResources(access: Access): Usable[] {
  return [...access.policy.resources.values()]
    .filter((resource) => holdsAnything(access, resource))
    .map((resource) => usable(access, resource));
}

/** The actions that have an address of their own: those that a record type declares, and signing someone out. */
export function postedActions({ key, actions }: Resource): string[] {
  const own = key === "people" ? [...RECORD_ACTIONS, "reset-password", "view-private"] : RECORD_ACTIONS;
  return actions.filter((action) => !own.includes(action));
}

function usable(access: Access, resource: Resource): Usable {
  const actions = resource.actions.filter((action) => mayEver(access, resource, action));
  const view = actions.includes("view") ? visiblePart(access, resource).fields : [];
  const transfers = resource.actions.includes("transfer")
    ? actions.includes("transfer")
    : access.isAdministrator && actions.includes("edit");
  const isWritten = (action: string, field: Field): boolean =>
    field.write === "transfer"
      ? transfers && view.includes(field)
      : field.write !== "never" && mayEver(access, resource, action, field.key);
  const isPartOfCreating = (field: Field): boolean =>
    field.write !== "never" && (field.key === "key" || field === placeField(resource));
  const create = actions.includes("create")
    ? resource.fields.filter((field) => isPartOfCreating(field) || isWritten("create", field))
    : [];
  const edit = resource.fields.filter((field) => field.write !== "fixed" && isWritten("edit", field));
  return { resource, actions, fields: { view, create, edit } };
}
