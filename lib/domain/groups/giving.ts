import { and, eq } from "drizzle-orm";
import { groupPaths, memberships } from "@/db/schema";
import { mayEver } from "@/lib/access/decide";
import { maskAll } from "@/lib/access/mask";
import { resourceOf } from "@/lib/access/policy";
import { compareBy } from "@/lib/base/compare-by";
import { field } from "@/lib/model/resources/built-in";
import { isolate } from "@/lib/model/resources/isolate";
import { titleOf } from "@/lib/model/resources/title";
import { isId, type Values } from "@/lib/model/resources/value";
import { listOf, quantity } from "@/lib/model/resources/words";
import type { Actor } from "@/lib/rows/actor";
import { listChoices, type Choice } from "@/lib/rows/choices";
import { getRow } from "@/lib/rows/get";
import { lastsPast } from "@/lib/rows/holdings";
import { loadByIds } from "@/lib/rows/load";
import { titlesOf } from "@/lib/rows/titles";
import { markNamesakes } from "../people/namesakes";
// A role and a place in a group are each given to a person or to a group, who are chosen from one list.

const GROUP_FIELDS = { assignments: "_group", _memberships: "subgroup" };
export type Givable = keyof typeof GROUP_FIELDS;

export type Holder = Choice & { isGroup?: true };

/** Before anything is typed, the groups must not push the people out of sight. */
const FIRST_GROUPS = 3;
const MAX_NAMED = 3;

export async function offerHolders(actor: Actor, resource: Givable, q?: string): Promise<Holder[]> {
  const [groups, people] = await Promise.all([
    offerGroups(actor, resource, q),
    listChoices(actor, { resource, field: "person", q }),
  ]);
  return [...groups, ...markNamesakes(people, { findsByEmail: true })];
}

export async function offerGroups(actor: Actor, resource: Givable, q = ""): Promise<Holder[]> {
  const { access } = actor;
  const field = GROUP_FIELDS[resource];
  if (!mayEver(access, resourceOf(access.policy, resource), "create", field)) return [];
  const groups = await listChoices(actor, { resource, field, q });
  return groups.slice(0, q ? undefined : FIRST_GROUPS).map((each) => ({ ...each, detail: "Group", isGroup: true }));
}

/** Gives, for each of these ids and e-mails, the values that name it as the person or as the group. */
export async function loadNaming(
  actor: Actor,
  resource: Givable,
  names: readonly string[],
): Promise<(name: string) => Values> {
  const { access } = actor;
  const groups = maskAll(access, await loadByIds(actor, resourceOf(access.policy, "_groups"), names.filter(isId)));
  const ids = new Set(groups.map(({ id }) => id));
  return (name) => ({ [ids.has(name) ? GROUP_FIELDS[resource] : "person"]: name });
}

/** Tells someone who may give roles to groups who can then pass one on: the managers of this group and of those in it. */
export async function whoCanPassOn(actor: Actor, id: string): Promise<string | null> {
  const { db, access } = actor;
  const mayGive = mayEver(access, resourceOf(access.policy, "assignments"), "create", "_group");
  const group = mayGive && (await getRow(actor, "_groups", id));
  if (!group) return null;
  const lasts = [memberships.until, groupPaths.until].map((end) => lastsPast(access.clock.now, end));
  const managers = await db
    .selectDistinct({ person: memberships.person })
    .from(groupPaths)
    .innerJoin(memberships, eq(memberships.group, groupPaths.innerGroup))
    .where(and(eq(groupPaths.outerGroup, group.id), eq(memberships.manager, true), ...lasts));
  const lead = `Whoever joins ${isolate(titleOf(resourceOf(access.policy, "_groups"), group))} later gets this too.`;
  if (managers.length === 0) return lead;
  const titles = await titlesOf(actor, [field("person", "reference", { to: "people" })], managers);
  const named = Object.values(titles)
    .sort(compareBy((name) => name))
    .slice(0, MAX_NAMED)
    .map(isolate);
  const rest = managers.length - named.length;
  const who = listOf([...named, ...(rest > 0 ? [quantity(rest, named.length > 0 ? "other manager" : "manager")] : [])]);
  return `${lead} ${who} can add members, and so pass it on to anyone.`;
}
