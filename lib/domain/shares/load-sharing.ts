import { type Access, isExempt, personId } from "@/lib/access/access";
import { holdsAnything, may } from "@/lib/access/decide";
import { withOnlyShares } from "@/lib/access/delegation/passing-on";
import { sourceOf, whyNotShare } from "@/lib/access/delegation/shares";
import { hasEnded, type Share } from "@/lib/access/holdings";
import { mask } from "@/lib/access/mask";
import { ADMINISTRATOR, isAssignable, resourceOf } from "@/lib/access/policy";
import { followersOf } from "@/lib/access/reference-chains";
import type { StoredRow } from "@/lib/access/stored-row";
import { lastDay } from "@/lib/base/time/format";
import { historyHref } from "@/lib/domain/audit/access";
import { isProjectField } from "@/lib/model/resources/project-fields";
import { fieldsFor, hasFields, type Option, type Resource } from "@/lib/model/resources/resource";
import { textsOf } from "@/lib/model/resources/value";
import { inSentence } from "@/lib/model/resources/words";
import type { Actor } from "@/lib/rows/actor";
import { listChoices } from "@/lib/rows/choices";
import { type NamedRole, namedRoles } from "@/lib/rows/display";
import { findRow } from "@/lib/rows/get";
import { listStored, MAX_LIMIT } from "@/lib/rows/list";
import { titlesOf } from "@/lib/rows/titles";
import { GROUP_FIELD, namedGroup } from "../groups/named-group";
import type { ShareOffer, Terms } from "./terms";

export interface GivenShare extends Terms {
  id: string;
  version: number;
  /** The person's, the group's or the role's. */
  name: string;
  /** Tells two people of one name apart, where it is visible. */
  email?: string;
  person: string | null;
  group: string | null;
  role?: NamedRole;
  /** It ends with the share that its sharer was given. */
  isPassedOn: boolean;
  /** A name, or "you". Absent if that person is hidden or gone. */
  sharedBy?: string;
  hasEnded: boolean;
  /** False for a share that gives more than this person could, which they can only revoke. */
  mayChange: boolean;
  history?: string;
}

/** All that the Share dialog shows. */
export interface Sharing {
  offer: ShareOffer;
  /** The newest ones, of `total`. */
  shares: GivenShare[];
  total: number;
  self: string | null;
  /** What the rows are called whose access can follow access to this one. */
  followers: string[];
  /** Whether the person sees any group to share with. */
  hasGroups: boolean;
}

/** Null if the row is hidden, or the person may not share it. */
export async function loadSharing(actor: Actor, resourceKey: string, name: string): Promise<Sharing | null> {
  const { access } = actor;
  const row = await findRow(actor, resourceKey, name);
  if (!row || !may(access, "share", row)) return null;

  const resource = resourceOf(access.policy, "shares");
  const filter = { resource: { eq: row.resource.key }, row: { eq: row.id } };
  const page = await listStored(actor, resource, { filter, limit: MAX_LIMIT });
  const { items, total } = page.ok ? page : { items: [], total: 0 };
  // Terms that are partly hidden could be neither told nor changed.
  const whole = items.filter((each) => {
    const visible = mask(access, each) ?? {};
    return [
      "person",
      ...(each.values._group ? ["_group"] : []),
      "role",
      "actions",
      "fields",
      "until",
      "sharedBy",
    ].every((key) => key in visible);
  });
  const people = resource.fields.filter(({ key }) => key === "person" || key === "sharedBy");
  const named = whole.map(({ values }) => values);
  const [groups, titles, emails] = await Promise.all([
    listChoices(actor, { resource: "shares", field: "_group" }),
    titlesOf(actor, [...people, GROUP_FIELD], named),
    titlesOf(actor, people, named, (_, { email }) => textsOf(email)[0] ?? ""),
  ]);
  const [self, roles, { timeZone }] = [personId(access), namedRoles(access.policy), access.policy.settings];
  const offer = shareOffer(access, row);
  const shares = whole.map((stored): GivenShare => {
    const share = stored.values;
    const role = roles.find(({ key }) => key === share.role);
    return {
      id: share.id,
      version: share.version,
      name: share._group
        ? namedGroup(share._group, titles).name
        : (role?.name ?? titles[share.person ?? ""] ?? "Someone whom you cannot see"),
      email: emails[share.person ?? ""] || undefined,
      person: share.person,
      group: share._group ?? null,
      role,
      isPassedOn: Boolean(mask(access, stored)?.passedOnFrom),
      actions: share.actions,
      fields: share.fields,
      lastDay: share.until && lastDay(share.until, timeZone),
      sharedBy: share.sharedBy !== null && share.sharedBy === self ? "you" : titles[share.sharedBy ?? ""],
      hasEnded: hasEnded(share, access.clock.now),
      mayChange: mayGive(access, row, share) && (!offer.isPassedOn || share.sharedBy === self),
      history: historyHref(access, "shares", {
        id: share.id,
        project: row.resource.key === "people" ? null : row.places[0],
      }),
    };
  });
  return {
    offer,
    shares,
    total,
    self,
    followers: followersInWords(access, row.resource),
    hasGroups: groups.length > 0,
  };
}

/** It goes by the roles alone, so it tells of no row. */
function followersInWords(access: Access, { key }: Resource): string[] {
  const words = [...followersOf(access.policy, [key])]
    .map((each) => resourceOf(access.policy, each))
    .map((each) => (holdsAnything(access, each) ? inSentence(each.label) : "other records"));
  return [...new Set(words)];
}

/** Asks the check that the write path runs, so that what is offered is what would be accepted. */
function shareOffer(access: Access, row: StoredRow): ShareOffer {
  const { resource } = row;
  const visible = visibleFields(access, row);
  const fields = visible.filter(({ value }) => !isProjectField(value));
  const projectFields = visible.filter(({ value }) => isProjectField(value)).map(({ label }) => label);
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
  return { actions, fields, projectFields, roles, isPassedOn };
}

function mayGive(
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
