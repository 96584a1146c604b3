import { type Access, isExempt } from "@/lib/access/access";
import { may } from "@/lib/access/decide";
import { withOnlyShares } from "@/lib/access/delegation/passing-on";
import { sourceOf, whyNotShare } from "@/lib/access/delegation/shares";
import type { Share } from "@/lib/access/holdings";
import { ADMINISTRATOR, isAssignable } from "@/lib/access/policy";
import type { StoredRow } from "@/lib/access/stored-row";
import { fieldsFor, hasFields, type Option } from "@/lib/model/resources/resource";
import { namedRoles } from "@/lib/rows/display";
import type { ShareOffer } from "./terms";

/** Asks the check that the write path runs, so that what is offered is what would be accepted. */
export function shareOffer(access: Access, row: StoredRow): ShareOffer {
  const { resource } = row;
  const fields = visibleFields(access, row);
  const gives = (action: string, keys: string[] | null): boolean =>
    mayGive(access, row, { actions: [action], fields: keys, person: null, role: null, until: null });
  const candidates = resource.key === "people" ? ["view"] : resource.actions.filter((action) => action !== "create");

  const actions = candidates.flatMap((key) => {
    const givable = fields.map(({ value }) => value).filter((field) => gives(key, [field]));
    const isWhole = gives(key, null);
    const givesSome = hasFields(key)
      ? fieldsFor(resource, key).some((field) => givable.includes(field.key))
      : givable.length > 0;
    return isWhole || givesSome ? [{ key, fields: givable, isWhole }] : [];
  });
  const roles = namedRoles(access.policy).filter(
    ({ key }) => key !== ADMINISTRATOR && (isAssignable(key) || isExempt(access)),
  );
  const isPassedOn = !may(withOnlyShares(access, []), "share", row);
  return { actions, fields, roles, isPassedOn };
}

export function mayGive(
  access: Access,
  row: StoredRow,
  share: Pick<Share, "actions" | "fields" | "person" | "role" | "until">,
): boolean {
  const whole = { ...share, id: "", resource: row.resource.key, row: row.id, sharedBy: null };
  if (isExempt(access)) return true;
  const source = sourceOf(access, whole, row, (each) => may(each, "share", row));
  return source !== undefined && !whyNotShare(access, { ...whole, until: whole.until ?? source?.until ?? null }, row);
}

/** The fields of a row that this person sees, and that people read. */
export function visibleFields(access: Access, row: StoredRow): Option[] {
  return fieldsFor(row.resource, "view")
    .filter(({ key, type }) => type !== "data" && may(access, "view", row, key))
    .map(({ key, label }) => ({ value: key, label }));
}
