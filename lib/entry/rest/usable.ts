import { type Access, personId } from "@/lib/access/access";
import { holdsAnything, mayEver } from "@/lib/access/decide";
import { keyOf, type KeyScope } from "@/lib/access/key-scope";
import { visiblePart } from "@/lib/access/mask";
import { RECORD_ACTIONS } from "@/lib/model/resources/built-in";
import { type Field, placeField, type Resource } from "@/lib/model/resources/resource";
import type { Values } from "@/lib/model/resources/value";
import type { Actor } from "@/lib/rows/actor";
import { getRow } from "@/lib/rows/get";

/** What a caller may do with a resource on at least some rows. Each row still has its own answer. */
export interface Usable {
  resource: Resource;
  actions: string[];
  fields: Record<"view" | "create" | "edit", Field[]>;
  /** The lists of rows that point here, which only a filter can name. */
  related: Field[];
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
  const { fields: view, related = [] } = actions.includes("view")
    ? visiblePart(access, resource)
    : { fields: [] as Field[] };
  const transfers = resource.actions.includes("transfer")
    ? actions.includes("transfer")
    : access.isAdministrator && actions.includes("edit");
  const isWritten = (action: string, field: Field): boolean =>
    field.write === "transfer"
      ? transfers && view.includes(field)
      : field.write !== "never" && !field.readOnly && mayEver(access, resource, action, field.key);
  const isPartOfCreating = (field: Field): boolean =>
    field.write !== "never" && (field.key === "key" || field === placeField(resource));
  const create = actions.includes("create")
    ? resource.fields.filter((field) => isPartOfCreating(field) || isWritten("create", field))
    : [];
  const edit = resource.fields.filter((field) => field.write !== "fixed" && isWritten("edit", field));
  return { resource, actions, fields: { view, create, edit }, related };
}

export interface Me {
  /** Their own row, as far as they may see it. */
  person: Values;
  key: KeyScope | null;
  resources: Record<string, { actions: string[]; fields: Record<keyof Usable["fields"], string[]> }>;
}

/** Null for a visitor. */
export async function describeMe(actor: Actor): Promise<Me | null> {
  const { access } = actor;
  const id = personId(access);
  if (!id) return null;
  const keys = (fields: Field[]): string[] => fields.map(({ key }) => key);
  return {
    person: (await getRow(actor, "people", id)) ?? { id },
    key: keyOf(access.identity) ?? null,
    resources: Object.fromEntries(
      usableResources(access).map(({ resource, actions, fields: { view, create, edit } }) => [
        resource.key,
        { actions, fields: { view: keys(view), create: keys(create), edit: keys(edit) } },
      ]),
    ),
  };
}
