import { evaluate } from "@/lib/model/conditions/evaluate";
import { fieldOf, type Resource } from "@/lib/model/resources/resource";
import { type Access, personId } from "../access";
import { may, mayEditFreely, passes } from "../decide";
import { placeOfShare } from "../grants";
import { commonPeriod, overlaps, type Period, type Share } from "../holdings";
import { EVERYONE, includesRole, isAssignable, SIGNED_IN } from "../policy";
import { fieldExists, matches } from "../predicate";
import { unitsNamed, WHOLE } from "../role-grants";
import type { StoredRow } from "../stored-row";
import { firstUnheld, inWords, rolesBinding, throughout, undoingOverrides, type Wanted } from "./holds";
import { readsTime } from "./implies";
import { isCoveredBy, sharesOf, withOnlyShares } from "./passing-on";
import { toCompare } from "./project-fields";

/** The reason why this person may not give this share of this row, if there is one. */
export function whyNotShare(access: Access, share: Share, row: StoredRow): string | undefined {
  if (share.role !== null && !isAssignable(share.role)) return "Only administrators can share with everyone.";
  if (share.person !== null && share.person === personId(access)) return "You cannot share with yourself.";

  const holder = undoingOverrides(access);
  const unheld = firstUnheldOn(holder, share, row);
  if (unheld) return `Here you cannot ${inWords(unheld)} yourself, so you cannot share that.`;

  const outlasts = [
    ...periodsHolding(access, share.role),
    ...access.holdings.groups.filter(({ group }) => group === share._group),
  ]
    .filter((period) => overlaps(period, { from: null, until: share.until }, access.clock.now))
    .map((period) => commonPeriod(period, { from: null, until: share.until }))
    .some((period) => !isSureOf(throughout(holder, period), share, row));
  const reason = share._group ? "You are in that group" : "You hold that role";
  return outlasts ? `${reason}, so this share would outlast your own access. Ask someone else to share it.` : undefined;
}

/**
 * The share that the person would pass on by giving this one. It is null where their roles alone let them give it, and
 * absent where no one share covers it. `mayWrite` says whether some access allows the write itself.
 */
export function sourceOf(
  access: Access,
  share: Share,
  row: StoredRow,
  mayWrite: (access: Access) => boolean,
): Share | null | undefined {
  const received = sharesOf(access, row.id);
  const suffice = (shares: Share[]): boolean => {
    const narrowed = withOnlyShares(access, shares);
    return mayWrite(narrowed) && !firstUnheldOn(undoingOverrides(narrowed), share, row);
  };
  if (received.length === 0 || suffice([])) return null;
  return received.find((source) => reaches(access, source, row) && isCoveredBy(source, share) && suffice([source]));
}

/** A share with a project role is among the holdings of all who hold that role, but reaches only those near its row. */
function reaches(access: Access, share: Share, row: StoredRow): boolean {
  const place = placeOfShare(access, share, row);
  return place !== undefined && passes(matches(access, row.resource, place), row, access.clock);
}

/** Where time alone can change the answer, today's says nothing, and only what holds for every row there counts. */
function isSureOf(access: Access, share: Share, row: StoredRow): boolean {
  const isPerson = row.resource.belongs === "crews";
  const isTimed = rolesBinding(access)
    .flatMap((role) => [...(role.allow ?? []), ...(role.deny ?? [])])
    .some(({ resource, when }) => resource === share.resource && readsTime(when));
  if (!isPerson && !isTimed) return !firstUnheldOn(access, share, row);
  const projects = isPerson || row.places.length === 0 ? undefined : new Set(row.places);
  const wanted = wantedByShares(access, [share]).map((each) => ({ ...each, projects }));
  return !firstUnheld(access, wanted, "self");
}

function firstUnheldOn(access: Access, share: Share, row: StoredRow): Wanted | undefined {
  const holdsUnit = (action: string, unit: string): boolean => {
    if (unit === WHOLE) return may(access, action, row);
    return action === "edit" ? mayEditFreely(access, row, unit) : may(access, action, row, unit);
  };
  // A field that this person's row does not have is given to nobody.
  const isAbsent = (unit: string): boolean =>
    row.resource.fields.some(
      (field) => field.key === unit && !evaluate(fieldExists(access.policy, row.resource, field), row, access.clock),
    );
  return wantedByShare(row.resource, share)
    .map((wanted) => ({
      ...wanted,
      fields: wanted.fields.filter((unit) => !holdsUnit(wanted.action, unit) && !isAbsent(unit)),
    }))
    .find((wanted) => wanted.fields.length > 0);
}

/** What these shares give, taken as if on every row, since a static check cannot read their rows. */
export function wantedByShares(access: Access, shares: readonly Share[]): Wanted[] {
  return shares.flatMap((share) => {
    const base = access.policy.resources.get(share.resource);
    if (!base) return [];
    const resource = toCompare(access.policy, base);
    // Someone who shares their own profile also lifts their privacy choices.
    const showsPrivate =
      share.sharedBy === share.row &&
      share.row !== personId(access) &&
      unitsNamed({ resource, action: "view" }, share).some((key) => fieldOf(resource, key)?.personal);
    const more = showsPrivate ? [{ resource, action: "view-private", fields: [WHOLE] }] : [];
    return [...wantedByShare(resource, share), ...more];
  });
}

function wantedByShare(resource: Resource, share: Share): Wanted[] {
  return share.actions.map((action) => ({ resource, action, fields: unitsNamed({ resource, action }, share) }));
}

/** The periods in which a person holds a role, directly or by inclusion. */
export function periodsHolding({ policy, holdings }: Access, role: string | null): Period[] {
  if (role === null) return [];
  const standing = [EVERYONE, SIGNED_IN].some((key) => includesRole(policy, key, role));
  const held = holdings.assignments.filter((assignment) => includesRole(policy, assignment.role, role));
  return standing ? [{ from: null, until: null }] : held;
}
