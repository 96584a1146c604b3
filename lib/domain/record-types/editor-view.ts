import { allowedFields, may } from "@/lib/access/decide";
import { mask, visiblePart } from "@/lib/access/mask";
import { type Policy, resourceOf, type Role } from "@/lib/access/policy";
import { visibleRoles } from "@/lib/domain/roles/visible-roles";
import { RESERVED_KEYS } from "@/lib/model/resources/built-in";
import type { TypeDefinition } from "@/lib/model/resources/describe";
import { outline } from "@/lib/model/resources/outline";
import type { Resource } from "@/lib/model/resources/resource";
import type { Row } from "@/lib/model/resources/value";
import type { Actor } from "@/lib/rows/actor";
import { getCreateForm } from "@/lib/rows/form";
import { findRow } from "@/lib/rows/get";
import { referenceTargets } from "./check-field";
import { BLANK_TYPE } from "./draft";
import { EXTENSIBLE } from "./extensible";

/** A type as one person may see it. What is hidden of it counts as empty. */
export interface StoredType {
  id: string;
  version: number;
  definition: TypeDefinition;
}

/** What can be seen and changed by itself. */
export type TypePart = Exclude<keyof TypeDefinition, "key">;

/** All that the browser is told to show or edit one type. */
export interface TypeView {
  /** Null for a new type. */
  stored: StoredType | null;
  /** The parts of the type that this person may see, and may change. */
  visible: string[];
  writable: string[];
  mayDelete: boolean;
  /** What a reference can point to, or a total can cover, as far as this person may know it. */
  targets: Resource[];
  roles: (Pick<Role, "key" | "name" | "color"> & Partial<Role>)[];
  /** Keys that a new type cannot take. */
  taken: string[];
}

export function storedType(row: Row): StoredType {
  const known = Object.entries(row).filter(([key]) => key in BLANK_TYPE);
  return { id: row.id, version: row.version, definition: { ...BLANK_TYPE, ...Object.fromEntries(known) } };
}

/** Null if the type is missing or hidden. */
export async function typeView(actor: Actor, name: string): Promise<TypeView | null> {
  const row = await findRow(actor, "types", name);
  const shown = row && mask(actor.access, row);
  if (!row || !shown) return null;
  return {
    ...(await referableBy(actor)),
    stored: storedType(shown),
    visible: Object.keys(shown),
    writable: allowedFields(actor.access, "edit", row).map(({ key }) => key),
    mayDelete: !EXTENSIBLE.includes(String(shown.key)) && may(actor.access, "delete", row),
    taken: [],
  };
}

/** Null if this person may not create a type. */
export async function newTypeView(actor: Actor): Promise<TypeView | null> {
  const { policy } = actor.access;
  const form = await getCreateForm(actor, resourceOf(policy, "types"));
  if (!form) return null;
  const writable = form.fields.map(({ key }) => key);
  const taken = [...policy.resources.keys(), ...RESERVED_KEYS];
  return { ...(await referableBy(actor)), stored: null, visible: writable, writable, mayDelete: false, taken };
}

/** Whether no role has an entry that allows anything on a record type, as it is when the type is new. */
export function isUngranted({ roles }: Policy, { key, builtIn }: Resource): boolean {
  return !builtIn && ![...roles.values()].some(({ allow }) => allow?.some(({ resource }) => resource === key));
}

async function referableBy(actor: Actor): Promise<Pick<TypeView, "targets" | "roles">> {
  const { access } = actor;
  return {
    targets: [...referenceTargets(access.policy), resourceOf(access.policy, "assignments")].map((resource) =>
      outline(visiblePart(access, resource)),
    ),
    roles: (await visibleRoles(actor)).map(({ row }) => row),
  };
}
