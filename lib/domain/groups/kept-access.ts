import type { Access } from "@/lib/access/access";
import { periodOf } from "@/lib/domain/assignments/as-shown";
import { and, sql } from "drizzle-orm";
import { held, inGroup } from "@/db/schema";
import { may } from "@/lib/access/decide";
import { withOnlyShares } from "@/lib/access/delegation/passing-on";
import type { StoredAssignment } from "@/lib/access/holdings";
import { mayInspect } from "@/lib/access/inspecting";
import { mask, maskAll } from "@/lib/access/mask";
import { resourceOf, roleOf } from "@/lib/access/policy";
import { isRowOf, type RowOf, type StoredRow } from "@/lib/access/stored-row";
import { groupBy } from "@/lib/base/group-by";
import { isolate } from "@/lib/model/resources/isolate";
import type { Row, Value } from "@/lib/model/resources/value";
import { listOf } from "@/lib/model/resources/words";
import { actAs, type Actor } from "@/lib/rows/actor";
import { isAmong, isOneOf } from "@/lib/rows/condition-sql";
import { findRow } from "@/lib/rows/get";
import { lastsPast } from "@/lib/rows/holdings";
import { loadByIds, loadRows } from "@/lib/rows/load";
import { loadProjectPaths } from "@/lib/rows/project-tree";
import { at } from "@/lib/rows/tables";
import { titlesOf } from "@/lib/rows/titles";
import { loadAsHeld, type AsHeld } from "../assignments/as-held";
import { loadGiven } from "../memberships/given";
import { groupInWords, namedGroup } from "./named-group";
/** What one person loses with one assignment, membership or share. */
interface Loss {
  id: string;
  person: string;
  group?: string;
  assignments: readonly RowOf<"assignments">[];
  shares: readonly RowOf<"shares">[];
}

interface Kept {
  /** The id of the row that is taken away. */
  id: string;
  person: string;
  /** Each other way, in words: "as Sound tech on Night Drive through the group Sound". */
  ways: string[];
  sentence: string;
}

const MAX_WAYS = 4;

/**
 * Who has the access another way without these assignments, memberships and shares, as far as the actor sees. They all
 * count as gone, so it can be asked before or after they go. A row for a group or a role has no one person, and no answer.
 */
async function keptAccess(actor: Actor, going: readonly StoredRow[]): Promise<Kept[]> {
  const losses = await lossesOf(actor, going);
  if (losses.length === 0) return [];
  const { policy } = actor.access;
  const [ids, people] = [new Set(going.map(({ id }) => id)), new Set(losses.map(({ person }) => person))];
  const [roles, places] = await Promise.all([otherRoles(actor, people, ids), otherPlaces(actor, losses, ids)]);
  const shares = await otherShares(actor, losses, ids);
  const lost = losses.flatMap(({ assignments }) => assignments);
  const [paths, titles, seen] = await Promise.all([
    loadProjectPaths(
      actor.db,
      [...lost, ...roles.map(({ stored }) => stored)].flatMap(({ places: own }) => own),
    ),
    titlesOf(
      actor,
      resourceOf(policy, "assignments").fields.filter(({ key }) => ["person", "_group", "project"].includes(key)),
      [
        ...roles.map(({ row }) => row),
        ...shares,
        ...places.map(({ through }) => ({ _group: through[0] })),
        ...losses.map(({ person }) => ({ person })),
      ],
    ),
    seenByRoles(actor, losses),
  ]);
  const [rolesOf, placesOf] = [groupBy(roles, ({ row }) => row.person), groupBy(places, ({ person }) => person)];
  const group = (id: Value | undefined): string => groupInWords(namedGroup(id, titles));
  const isWithin = (inner: string | null, outer: string | null): boolean => !!paths.get(inner)?.includes(outer ?? "");
  // A project's role reaches the projects below it, so any role above or below leaves some of the access.
  const standsIn = ({ role, project }: StoredAssignment, other: StoredAssignment): boolean =>
    project ? isWithin(project, other.project) || isWithin(other.project, project) : other.role === role;

  return losses.flatMap((loss) => {
    const { id, person } = loss;
    const theirs = placesOf.get(person) ?? [];
    const [inner] = theirs.find((place) => place.group === loss.group)?.through ?? [];
    const byRoles = (rolesOf.get(person) ?? [])
      .filter(({ stored }) => loss.assignments.some(({ values }) => standsIn(values, stored.values)))
      .map(({ stored, row }) => {
        const where = row.project ? ` on ${isolate(titles[String(row.project)] ?? "another project")}` : "";
        const how = stored.values._group ? ` through ${group(row._group)}` : "";
        return `as ${isolate(roleOf(policy, String(row.role)).name)}${where}${how}`;
      });
    const byShares = shares
      .filter((share) => rowsOf(loss).includes(String(share.row)))
      .filter((share) => share.person === person || theirs.some((place) => place.group === share._group))
      .map((share) => `through a share with ${share.person ? "them" : group(share._group)}`);
    const others = [...byRoles, ...byShares, ...(seen.has(id) ? ["through their roles"] : [])];
    const ways = inner ? [`through ${group(inner)}`] : [...new Set(others)];
    const said = ways.length > MAX_WAYS ? [...ways.slice(0, MAX_WAYS - 1), "in other ways"] : ways;
    const sentence = `${isolate(titles[person] ?? "This person")} keeps access ${listOf(said)}.`;
    return ways.length > 0 ? { id, person, ways, sentence } : [];
  });
}

/** The same for the rows with these ids, with each sentence once. */
export async function keptAccessInWords(actor: Actor, key: string, ids: readonly string[]): Promise<string[]> {
  const kept = await keptAccess(actor, await loadByIds(actor, resourceOf(actor.access.policy, key), ids));
  return [...new Set(kept.map(({ sentence }) => sentence))];
}

async function lossesOf(actor: Actor, going: readonly StoredRow[]): Promise<Loss[]> {
  const rows = going.filter((row) => mask(actor.access, row)?.person);
  const groups = rows.flatMap((row) => (isRowOf(row, "_memberships") ? row.values.group : []));
  const givenBy = groups.length > 0 ? await loadGiven(actor, groups) : undefined;
  const isSeen = (key: string) => (row: StoredRow) =>
    ["_group", key].every((each) => may(actor.access, "view", row, each));
  return rows.flatMap((row): Loss | Loss[] => {
    const none = { id: row.id, person: String(row.values.person), assignments: [], shares: [] };
    if (isRowOf(row, "assignments")) return { ...none, assignments: [row] };
    if (isRowOf(row, "shares")) return { ...none, shares: [row] };
    if (!isRowOf(row, "_memberships") || !givenBy) return [];
    const { group } = row.values;
    const { assignments, shares } = givenBy(group);
    return { ...none, group, assignments: assignments.filter(isSeen("role")), shares: shares.filter(isSeen("row")) };
  });
}

function rowsOf({ assignments, shares }: Loss): string[] {
  return [...assignments.flatMap(({ places }) => places), ...shares.map(({ values }) => values.row)];
}

async function otherRoles(actor: Actor, people: Set<string>, gone: Set<string>): Promise<AsHeld[]> {
  const isGone = sql`(${isOneOf(held.id, gone)} or ${isOneOf(held.membership, gone)})`;
  const all = await loadAsHeld(actor, sql`${isOneOf(held.person, people)} and ${isGone} is not true`);
  return all.filter(({ row }) => row.role && periodOf(actor.access, row).standing !== "ended");
}

async function otherPlaces(
  actor: Actor,
  losses: readonly Loss[],
  gone: Set<string>,
): Promise<(typeof inGroup.$inferSelect)[]> {
  const { db, access } = actor;
  const people = losses.map(({ person }) => person);
  const all = await db
    .select()
    .from(inGroup)
    .where(and(isOneOf(inGroup.person, people), lastsPast(access.clock.now, inGroup.until)));
  const places = all.filter(({ id }) => !gone.has(id));
  const ids = places.map(({ id }) => id);
  const [own, persons] = await Promise.all([
    loadByIds(actor, resourceOf(access.policy, "_memberships"), ids),
    loadByIds(actor, resourceOf(access.policy, "people"), people),
  ]);
  // A place shows in its membership, among the person's groups, or to someone who may ask why they see the shared row.
  const shown = new Set([
    ...own.flatMap((row) => (mask(access, row)?.person ? row.id : [])),
    ...persons.flatMap((row) => (mask(access, row)?._groups ? row.id : [])),
    ...losses.flatMap((loss) => (inspectedRow(access, loss) ? loss.person : [])),
  ]);
  return places.filter(({ id, person }) => shown.has(id) || shown.has(person));
}

async function otherShares(actor: Actor, losses: readonly Loss[], gone: Set<string>): Promise<Row[]> {
  const { access } = actor;
  const shares = await loadRows(actor, resourceOf(access.policy, "shares"), (alias) => {
    const isOfRow = isAmong({ sql: at(alias, "row"), type: "uuid" }, losses.flatMap(rowsOf));
    return sql`${isOfRow} and ${lastsPast(access.clock.now, at(alias, "until"))}`;
  });
  return maskAll(access, shares).filter(({ id }) => !gone.has(id));
}

/** The shares whose recipient sees the row by their roles anyway. Only someone who may ask why is told. */
async function seenByRoles({ db, access }: Actor, losses: readonly Loss[]): Promise<Set<string>> {
  const seen = new Set<string>();
  for (const loss of losses) {
    const [{ id, person }, about] = [loss, inspectedRow(access, loss)];
    if (!about) continue;
    const recipient = await actAs(db, { kind: "person", id: person });
    const theirs = { db, access: withOnlyShares(recipient.access, []) };
    if (await findRow(theirs, about.resource.key, about.id)) seen.add(id);
  }
  return seen;
}

function inspectedRow(access: Access, { id, shares }: Loss): StoredRow | undefined {
  const about = shares.find((share) => share.id === id)?.about;
  return about && mayInspect(access, about) ? about : undefined;
}
