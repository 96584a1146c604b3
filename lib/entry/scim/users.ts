import { isDeepStrictEqual } from "node:util";
import { eq, sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { applicants, people, scimUsers } from "@/db/schema";
import type { Access } from "@/lib/access/access";
import { mayEver } from "@/lib/access/decide";
import { withoutKey } from "@/lib/access/key-scope";
import { maskAll } from "@/lib/access/mask";
import { resourceOf } from "@/lib/access/policy";
import { predicate } from "@/lib/access/predicate";
import { canonicalEmail, spellingsOf } from "@/lib/model/resources/email";
import { isSame, textsOf, type Row, type Values } from "@/lib/model/resources/value";
import { mappableFields, personValues } from "@/lib/model/scim/mapping";
import { itemsOf, plain } from "@/lib/model/scim/read";
import { USER } from "@/lib/model/scim/schemas";
import { takeLock } from "@/lib/platform/locks";
import type { Actor } from "@/lib/rows/actor";
import { isOneOf } from "@/lib/rows/condition-sql";
import { getRow } from "@/lib/rows/get";
import { loadByIds } from "@/lib/rows/load";
import { writeOne } from "@/lib/rows/write/write";
import { badRequest, refusedWrite } from "./answers";
import { idsOf, MAX_CHARACTERS, seesAll, type Endpoint, type Entry, type Saved } from "./endpoint";
import { leaveGroups } from "./members";

const MAX_NAME = 500;
const INDEXED = ["username", "externalid", "emails.value", "emails"];

/** Every person is a user, until the provider deletes that user. */
export const USERS: Endpoint = { type: USER, whyNot, candidates, load, create, update, remove };

/** What a provider sends can hold anything about anyone, and no mask can judge that. So it takes the sight of all. */
function whyNot(access: Access): string | undefined {
  const resource = resourceOf(access.policy, "people");
  const isAllowed =
    seesAll(access, "people", ["name", "email", "active", ...mappableFields(resource).map(({ key }) => key)]) &&
    predicate(access, resource, "view-private") === true &&
    mayEver(withoutKey(access), resource, "edit", "active");
  return isAllowed
    ? undefined
    : "SCIM needs a key that sees all people, with their private fields, of someone who may deactivate them.";
}

async function candidates(db: Database, equal: ReadonlyMap<string, string>): Promise<string[]> {
  const [name] = INDEXED.flatMap((path) => equal.get(path) ?? []);
  const isDeleted = sql`exists (select from scim_users where person = people.id and attributes is null)`;
  if (name === undefined) return idsOf(db, sql`select id from people where not ${isDeleted}`);
  return idsOf(
    db,
    sql`select person as id from scim_users where names @> array[${name.toLowerCase()}::text]
      union select id from people where ${isOneOf(people.email, spellingsOf(name))}`,
  );
}

async function load(actor: Actor, ids: readonly string[]): Promise<Entry[]> {
  if (ids.length === 0) return [];
  const [stored, sent] = await Promise.all([
    loadByIds(actor, resourceOf(actor.access.policy, "people"), ids),
    actor.db.select().from(scimUsers).where(isOneOf(scimUsers.person, ids)),
  ]);
  const rows = new Map(maskAll(actor.access, stored).map((row) => [row.id, row]));
  const kept = new Map(sent.map(({ person, attributes }) => [person, attributes as Values | null]));
  return ids.flatMap((id) => {
    const [row, attributes] = [rows.get(id), kept.get(id)];
    if (!row || attributes === null) return [];
    return { row, attributes: { ...(attributes ?? neverSent(row)), active: row.active === true } };
  });
}

function neverSent({ name = null, email = null }: Row): Values {
  return { userName: email, displayName: name, emails: [{ value: email, type: "work", primary: true }] };
}

/** A person who has the e-mail already becomes this user, unless they are another. */
async function create(actor: Actor, attributes: Values): Promise<Saved> {
  const email = String(valuesOf(actor, attributes).email);
  await takeLock(actor.db, `scim:${canonicalEmail(email)}`);
  const row = email.includes("@") ? await getRow(actor, "people", email) : null;
  const [known] = row ? await actor.db.select().from(scimUsers).where(eq(scimUsers.person, row.id)) : [];
  if (known?.attributes) return badRequest("uniqueness", `Another user has the e-mail ${email}.`);
  return save(actor, row, {}, { active: true, ...attributes });
}

function update(
  actor: Actor,
  { row, attributes: { active = null, ...before } }: Entry,
  attributes: Values,
): Promise<Saved> {
  return save(actor, row, before, { active, ...attributes });
}

async function save(
  actor: Actor,
  row: Row | null,
  before: Values,
  { active = null, ...after }: Values,
): Promise<Saved> {
  const { db, access } = actor;
  const isSameUser = isDeepStrictEqual(before, after);
  const emptied = Object.fromEntries(Object.keys(valuesOf(actor, before)).map((key) => [key, null]));
  const wanted: Values = { ...emptied, ...valuesOf(actor, after), active };
  const names = [after.userName, after.externalId, ...itemsOf(after.emails).map(plain)].flatMap((name) =>
    textsOf(name),
  );
  if (JSON.stringify(after).length > MAX_CHARACTERS || names.some((name) => name.length > MAX_NAME))
    return badRequest("invalidValue", "A user can have at most 64,000 characters, and a name, id or e-mail 500.");
  if (before.userName !== after.userName && (await isTaken(actor, String(after.userName), row?.id)))
    return badRequest("uniqueness", `Another user has the user name ${String(after.userName)}.`);
  // Whoever registered chose the password, and may not be the one whose address they gave.
  if (row && active && !row.active && (await db.$count(applicants, eq(applicants.person, row.id))) > 0)
    return badRequest(
      "uniqueness",
      "Someone has registered with this e-mail. Approve or decline them under People first.",
    );

  // A leaver is deactivated alone, so no other value can have that refused, and it waits for no long write.
  const differing = Object.entries(isSameUser && !active ? { active } : wanted).filter(
    ([key, value]) => !row || !isSame(row[key], value),
  );
  if (row && isSameUser && differing.length === 0) return { ok: true, id: row.id };
  // What no field holds changes only for someone who may edit the person, so the write path is asked in any case.
  const values = Object.fromEntries(differing.length > 0 ? differing : [["active", active]]);
  const outcome = await writeOne(actor, { resource: "people", action: row ? "edit" : "create", row: row?.id, values });
  if (!outcome.ok) return refusedWrite(access, "people", outcome);
  if (!isSameUser) await keep(db, outcome.id, after, names);
  return outcome;
}

async function remove(actor: Actor, { row }: Entry): Promise<Saved> {
  const outcome = await writeOne(actor, { resource: "people", action: "edit", row: row.id, values: { active: false } });
  if (!outcome.ok) return refusedWrite(actor.access, "people", outcome);
  await keep(actor.db, row.id, null, []);
  await leaveGroups(actor, row.id);
  return outcome;
}

function valuesOf({ access: { policy } }: Actor, attributes: Values): Values {
  return personValues(attributes, resourceOf(policy, "people"), policy.settings.scimAttributes);
}

async function isTaken(actor: Actor, userName: string, self: string | undefined): Promise<boolean> {
  const name = userName.toLowerCase();
  await takeLock(actor.db, `scim-name:${name}`);
  const ids = await candidates(actor.db, new Map([["username", name]]));
  const others = await load(
    actor,
    ids.filter((id) => id !== self),
  );
  return others.some(({ attributes }) => String(attributes.userName).toLowerCase() === name);
}

async function keep(db: Database, person: string, attributes: Values | null, names: string[]): Promise<void> {
  const kept = { attributes, names: names.map((name) => name.toLowerCase()) };
  await db
    .insert(scimUsers)
    .values({ person, ...kept })
    .onConflictDoUpdate({ target: scimUsers.person, set: kept });
}
