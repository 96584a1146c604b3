import type { Access } from "@/lib/access/access";
import { knowsField, mayEver } from "@/lib/access/decide";
import { type Field, hasForm, type Resource } from "@/lib/model/resources/resource";

const NAME_PARTS = ["first", "middle", "last"] as const;

/** What a column can be imported as: a field, or one part of a person's name. */
export interface Target {
  /** The field's key, or for a part of a name `name.first` and the like. */
  key: string;
  label: string;
  field: Field;
  part?: (typeof NAME_PARTS)[number];
}

/** People, projects, crew and record types. */
export function isImportable(resource: Resource): boolean {
  return hasForm(resource);
}

/** Whether to offer an import. Each row is still decided on its own. */
export function mayImport(access: Access, resource: Resource): boolean {
  return isImportable(resource) && ["create", "edit"].some((action) => mayEver(access, resource, action));
}

/** A field that this person can neither see nor set on any row is unknown to them, so it is not among these. */
export function targetsOf(access: Access, resource: Resource): Target[] {
  const known = resource.fields.filter((field) => knowsField(access, resource, field));
  return known.flatMap((field) => {
    const isName = `${resource.key}.${field.key}` === "people.name" || isCrewPerson(resource, field);
    const parts = (isName ? NAME_PARTS : []).map((part) => ({
      key: `${field.key}.${part}`,
      label: `${field.label}: ${part} name`,
      field,
      part,
    }));
    return [{ key: field.key, label: field.label, field }, ...parts];
  });
}

function isCrewPerson(resource: Resource, field: Field): boolean {
  return resource.key === "assignments" && field.key === "person";
}
