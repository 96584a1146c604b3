import { isDeepStrictEqual } from "node:util";
import { and, eq, sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { groups, scimGroups } from "@/db/schema";
import type { Access } from "@/lib/access/access";
import { maskAll } from "@/lib/access/mask";
import { resourceOf } from "@/lib/access/policy";
import type { Value, Values } from "@/lib/model/resources/value";
import { itemsOf, plain } from "@/lib/model/scim/read";
import { GROUP } from "@/lib/model/scim/schemas";
import type { Actor } from "@/lib/rows/actor";
import { isOneOf } from "@/lib/rows/condition-sql";
import { loadByIds } from "@/lib/rows/load";
import { BY_SCIM, type Change, type Done } from "@/lib/rows/write/change";
import { write } from "@/lib/rows/write/write";
import { badRequest, refusedWrite } from "./answers";
import { idsOf, MAX_CHARACTERS, seesAll, type Endpoint, type Entry, type Saved } from "./endpoint";
import { loadMembers, memberChanges } from "./members";

/** Only the groups that SCIM made. A provider matches by name, and would otherwise take over one that holds roles here. */
export const GROUPS: Endpoint = { type: GROUP, whyNot, candidates, load, create, update, remove };

function whyNot(access: Access): string | undefined {
  const isAllowed =
    seesAll(access, "_groups", ["name", "source"]) && seesAll(access, "_memberships", ["group", "person", "subgroup"]);
  return isAllowed ? undefined : "SCIM’s groups need a key that sees all groups and their members.";
}

function candidates(db: Database, equal: ReadonlyMap<string, string>): Promise<string[]> {
  const [name, id] = [equal.get("displayname"), equal.get("id")];
  const isNamed = name === undefined ? undefined : sql`lower(name) = lower(${name})`;
  const hasId = id === undefined ? undefined : isOneOf(groups.id, [id]);
  return idsOf(db, sql`select id from groups where ${and(eq(groups.source, "scim"), isNamed, hasId)}`);
}

async function load(actor: Actor, ids: readonly string[], isNeeded?: (attribute: string) => boolean): Promise<Entry[]> {
  if (ids.length === 0) return [];
  const [stored, sent, members] = await Promise.all([
    loadByIds(actor, resourceOf(actor.access.policy, "_groups"), ids),
    actor.db.select().from(scimGroups).where(isOneOf(scimGroups.group, ids)),
    (isNeeded?.("members") ?? true) ? loadMembers(actor.db, ids) : undefined,
  ]);
  const rows = new Map(maskAll(actor.access, stored).map((row) => [row.id, row]));
  const kept = new Map(sent.map(({ group, attributes }) => [group, attributes as Values]));
  return ids.flatMap((id) => {
    const row = rows.get(id);
    if (row?.source !== "scim") return [];
    const listed = members && { members: (members.get(id) ?? []).map(({ value }) => ({ value })) };
    return { row, attributes: { ...kept.get(id), displayName: row.name ?? null, ...listed } };
  });
}

async function create(actor: Actor, { displayName, members, ...others }: Values): Promise<Saved> {
  const made = await writeAll(actor, [{ resource: "_groups", action: "create", values: { name: displayName } }]);
  return made.ok ? save(actor, made.id, [], members, others) : made;
}

function update(actor: Actor, { row, attributes }: Entry, { displayName, members, ...others }: Values): Promise<Saved> {
  const { members: _, ...before } = attributes;
  if (isDeepStrictEqual(before, { displayName, ...others })) return save(actor, row.id, [], members);
  // What no field holds changes only for someone who may rename the group, so the write path is asked in any case.
  return save(
    actor,
    row.id,
    [{ resource: "_groups", action: "edit", row: row.id, values: { name: displayName } }],
    members,
    others,
  );
}

async function save(
  actor: Actor,
  group: string,
  own: Change[],
  members: Value | undefined,
  attributes?: Values,
): Promise<Saved> {
  if (JSON.stringify(attributes ?? {}).length > MAX_CHARACTERS)
    return badRequest("invalidValue", "Apart from its members, a group can have at most 64,000 characters.");
  const wanted = itemsOf(members).map((each) => String(plain(each)).toLowerCase());
  const saved = await writeAll(actor, [...own, ...(await memberChanges(actor.db, group, new Set(wanted)))]);
  if (!saved.ok) return saved;
  if (attributes)
    await actor.db
      .insert(scimGroups)
      .values({ group, attributes })
      .onConflictDoUpdate({ target: scimGroups.group, set: { attributes } });
  return { ok: true, id: group };
}

function remove(actor: Actor, { row }: Entry): Promise<Saved> {
  return writeAll(actor, [{ resource: "_groups", action: "delete", row: row.id }]);
}

/** Gives the id of the first row. */
async function writeAll(actor: Actor, changes: readonly Change[]): Promise<Saved> {
  if (changes.length === 0) return { ok: true, id: "" };
  const { outcomes } = await write(
    actor,
    changes.map((change) => ({ ...change, [BY_SCIM]: true })),
  );
  for (const [index, outcome] of outcomes.entries()) {
    if (outcome.ok) continue;
    const { resource = "", values } = changes[index] ?? {};
    const rejection = refusedWrite(actor.access, resource, outcome);
    const member = values?.person ?? values?.subgroup;
    if (member) return { ...rejection, detail: `The member ${String(member)} cannot be added. ${outcome.message}` };
    if (rejection.scimType !== "uniqueness") return rejection;
    return {
      ...rejection,
      detail: "Another group in Stagedoor has this name. If it was made by hand, rename it there.",
    };
  }
  return outcomes[0] as Done;
}
