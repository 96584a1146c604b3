import { may, mayEver } from "@/lib/access/decide";
import { hasEnded } from "@/lib/access/holdings";
import { ADMINISTRATOR, EVERYONE, isAssignable, type Policy, resourceOf, type Role, roleOf } from "@/lib/access/policy";
import { isNeeded, profileFields, rolesOffered } from "@/lib/domain/people/newcomer";
import type { VisibleRole } from "@/lib/domain/roles/visible-roles";
import { type Field, fieldOf, fieldsFor, hasFields, type Resource } from "@/lib/model/resources/resource";
import type { Actor } from "@/lib/rows/actor";
import type { Change } from "@/lib/rows/write/change";
import { type Audience, heldWith, isDenied, keepFrom, type Way, waysInWords, waysOf, waysTo } from "./exposure";
import { loadGrants } from "./follow-change";

/** By new field, whom to keep it from: some roles, and the people with whom whole rows are shared. */
export type Keeping = Record<string, { roles: string[]; shares: boolean }>;

export interface Viewer extends Pick<Role, "key" | "name" | "color"> {
  /** Whether the role would see the field, fill it in or change it, and why. */
  how: string;
  /** Present if the field is kept from it: by leaving it out, by a deny, or along with a role that it includes. */
  kept?: "omitted" | "denied" | "follows";
  /** Why this person cannot keep it from the role. */
  lock?: string;
}

export interface Exposure {
  field: string;
  label: string;
  /** Whether visitors would see it or fill it in. Anyone can find that out, so it is told whoever reviews. */
  isPublic: boolean;
  /** Whether those forms ask for this field of people. No role decides that. */
  isAskedOn: { registration: boolean; invitation: boolean };
  viewers: Viewer[];
  /** How many roles are not listed, because this person may not see what they allow. */
  unknown: number;
  /** Shares with one person that name no fields, and so take in each new one. */
  shares: { count: number; mayNarrow: boolean };
}

/** What the review says about the people who use a type. */
export interface Reach {
  exposures: Exposure[];
  blocked: BlockedForm[];
}

interface ExposurePlan extends Reach {
  /** Every role, with the fields kept from it as asked. */
  roles: ReadonlyMap<string, Role>;
  /** The changes of overrides and shares that keeping takes. */
  changes: Change[];
}

/** Who will see or set each field that `resource` gains in the `next` policy, and what keeps it from some of them. */
export async function planExposure(
  actor: Actor,
  next: Policy,
  resource: Resource,
  roles: readonly VisibleRole[],
  keeping: Keeping,
): Promise<ExposurePlan> {
  const { access } = actor;
  const { policy } = access;
  const before = resourceOf(policy, resource.key);
  const old = before.fields.map(({ key }) => key);
  const added = fieldsFor(resource, "view").filter((field) => field.added && !old.includes(field.key));
  const actions = resource.actions.filter(hasFields);

  const overrides = (await loadGrants(actor, "overrides", resource))
    .map(({ values }) => values)
    .filter(({ action }) => actions.includes(action));
  const shares = (await loadGrants(actor, "shares", resource)).filter((row) => {
    const share = row.values;
    return !share.fields && share.actions.some(hasFields) && !hasEnded(share, access.clock.now);
  });
  const personal = shares.filter(({ values }) => values.person !== null);
  const open: Audience = { policy: next, resource, overrides, shares: shares.map(({ values }) => values) };
  const wish = (field: string): Keeping[string] | undefined =>
    Object.hasOwn(keeping, field) ? keeping[field] : undefined;
  const narrowed = added.reduce((audience, { key }) => keepFrom(audience, wish(key)?.roles ?? [], key), open);
  const known = roles.filter(
    ({ row }) => row.key !== ADMINISTRATOR && ["allow", "deny", "includes"].every((key) => key in row),
  );
  const mayOverride = mayEver(access, resourceOf(policy, "overrides"), "create");

  function viewerOf({ row: { key, name, color }, writable }: VisibleRole, field: Field): Viewer[] {
    const ways = waysTo(open, key, field.key);
    if (ways.length === 0) return [];
    const isDenied = roleOf(narrowed.policy, key).deny?.some(
      ({ resource: of, fields }) => of === resource.key && fields?.includes(field.key),
    );
    const isAsked = wish(field.key)?.roles.includes(key);
    const kept =
      waysTo(narrowed, key, field.key).length > 0 ? undefined : isDenied ? "denied" : isAsked ? "omitted" : "follows";
    const lock = lockOf(key, ways, writable, mayOverride);
    return [{ key, name, color, how: waysInWords(open, key, ways), kept, lock }];
  }

  const exposures = added.map((field) => ({
    field: field.key,
    label: field.label,
    isPublic: waysTo(open, EVERYONE, field.key).length > 0,
    isAskedOn: {
      registration: rolesOffered(next).some(({ fields }) => fields.includes(field)),
      invitation: isNeeded(field) && profileFields(next, field.roles ?? []).includes(field),
    },
    viewers: known.flatMap((role) => viewerOf(role, field)),
    unknown: policy.roles.size - known.length - 1,
    shares: { count: personal.length, mayNarrow: personal.every((row) => may(access, "edit", row, "fields")) },
  }));
  const all = fieldsFor(resource, "view").map(({ key }) => key);
  const left = all.filter((key) => old.includes(key) || !wish(key)?.shares);
  const changes = [
    ...narrowed.overrides.slice(overrides.length).map(({ project, role, action, field, effect }) => ({
      resource: "overrides",
      action: "create",
      values: { project, role, resource: resource.key, action, field, effect },
    })),
    ...(left.length < all.length ? personal : []).map(({ id, values }) => ({
      resource: "shares",
      action: "edit",
      row: id,
      version: Number(values.version),
      values: { fields: left },
    })),
  ];
  const knownKeys = known.map(({ row }) => row.key);
  const blocked = blockedForms(before, open, narrowed, knownKeys);
  return { exposures, blocked, roles: narrowed.policy.roles, changes };
}

function lockOf(key: string, ways: Way[], writable: string[], mayOverride: boolean): string | undefined {
  if (!writable.includes("allow") || !writable.includes("deny")) return "You may not change this role.";
  if (!mayOverride && ways.some(({ kind, role }) => kind === "override" && role === key))
    return "You may not change its project permissions.";
  const isShared = ways.some(({ kind }) => kind === "share");
  return isShared && !isAssignable(key) ? "Give those shares a list of fields first." : undefined;
}

/** A field that a new row must have, and those who may add rows but have no way to fill it in. */
export interface BlockedForm {
  label: string;
  who: string[];
}

/** `open` is the audience before any field is kept from a role, and `kept` the one after. Only these roles are named. */
function blockedForms(before: Resource, open: Audience, kept: Audience, roles: string[]): BlockedForm[] {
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
