import { EVERYONE, roleOf } from "@/lib/access/policy";
import { isNeeded, profileFields } from "@/lib/domain/people/newcomer";
import { type Field, fieldOf, fieldsFor, type Resource } from "@/lib/model/resources/resource";
import { type Audience, heldWith, isDenied, waysOf } from "./exposure";

/** A field that a new row must have, and those who may add rows but have no way to fill it in. */
export interface BlockedForm {
  label: string;
  who: string[];
}

/** `open` is the audience before any field is kept from a role, and `kept` the one after. Only these roles are named. */
export function blockedForms(
  before: Resource,
  open: Audience,
  kept: Audience,
  roles: readonly string[],
): BlockedForm[] {
  const { policy, resource } = kept;
  if (resource.external || !resource.actions.includes("create")) return [];
  const fields = fieldsFor(resource, "create");
  const adders = roles.filter((role) => fields.some(({ key }) => waysOf(open, role, key, "create").length > 0));
  const fillsIn = (role: string, { key }: Field): boolean =>
    !isDenied(kept, role, key, "create") && heldWith(role).some((held) => waysOf(kept, held, key, "create").length > 0);

  return fields.flatMap((field) => {
    const old = fieldOf(before, field.key);
    if (!isNeededByAll(field) || (old && isNeededByAll(old))) return [];
    const who = adders
      .filter((role) => !fillsIn(role, field))
      .map((role) => (role === EVERYONE ? "visitors" : roleOf(policy, role).name));
    if (resource.key === "people" && !profileFields(policy, []).some(({ key }) => key === field.key))
      who.push("people who register or accept an invitation");
    return who.length > 0 ? [{ label: field.label, who }] : [];
  });
}

/** A field that comes with a role does not exist on a new person, who holds none yet. */
function isNeededByAll(field: Field): boolean {
  return field.added === true && !field.roles && isNeeded(field);
}
