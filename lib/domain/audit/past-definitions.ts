import { and, desc, gt, sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { audit } from "@/db/schema";
import { buildPolicy, type Policy, type Role } from "@/lib/access/policy";
import type { PastDefinitions, StoredRow } from "@/lib/access/stored-row";
import { BLANK_TYPE } from "@/lib/domain/record-types/draft";
import { BLANK_ROLE } from "@/lib/domain/roles/known-roles";
import type { TypeDefinition } from "@/lib/model/resources/describe";
import { textsOf } from "@/lib/model/resources/value";
import type { Actor } from "@/lib/rows/actor";
import { type Changes, sideOf } from "./entry";

// Entries name roles, types and fields by key, and a key can be deleted and taken again. The log holds every change to
// them too, so undoing those gives what a key meant when an entry was written.

interface DefinitionChange {
  id: string;
  at: string;
  resource: string;
  action: string;
  row: string | null;
  changes: Changes;
}

type Type = TypeDefinition & { id?: string };

/** Every change to a type or to a role's name, newest first. With `after`, only those that follow that entry. */
async function definitionChanges(db: Database, after?: string): Promise<DefinitionChange[]> {
  const { id, at, resource, action, row } = audit;
  const isOfDefinition = sql`resource in ('roles', 'types') and changes is not null
    and (resource = 'types' or changes -> 'name' is not null)`;
  return db
    .select({ id, at, resource, action, row, changes: sql<Changes>`changes` })
    .from(audit)
    .where(and(isOfDefinition, after ? gt(id, after) : undefined))
    .orderBy(desc(id));
}

/** Gives each entry the definitions that stood when it was written. */
export async function addPastDefinitions(db: Database, today: Policy, entries: readonly StoredRow[]): Promise<void> {
  const newestFirst = entries.toSorted((a, b) => (a.id < b.id ? 1 : -1));
  const oldest = newestFirst.at(-1);
  if (!oldest) return;
  const later = await definitionChanges(db, oldest.id);
  const [roles, types] = [new Map(today.roles), new Map<string, Type>(today.types.map((type) => [type.key, type]))];
  let past: PastDefinitions = { policy: today, deletedFields: new Set() };
  for (const entry of newestFirst) {
    const undone = later.splice(0, later.findLastIndex(({ id }) => id > entry.id) + 1);
    if (undone.length > 0) {
      const deletedFields = new Set(past.deletedFields);
      // What was created later stays, since an entry may name something that its own write goes on to create.
      for (const change of undone.filter(({ action }) => action !== "create")) {
        if (change.resource === "roles") undoRole(roles, change);
        else for (const field of undoType(types, change)) deletedFields.add(field);
      }
      past = { policy: buildPolicy(today, [...types.values()], [...roles.values()]), deletedFields };
    }
    entry.past = past;
  }
}

function undoRole(roles: Map<string, Role>, { action, row, changes }: DefinitionChange): void {
  const after = action === "delete" ? BLANK_ROLE : [...roles.values()].find(({ id }) => id === row);
  const before = after && ({ ...after, ...sideOf(changes, "before"), id: row } as Role);
  if (before) roles.set(before.key, before);
}

/** Gives the fields that the change deleted. */
function undoType(types: Map<string, Type>, { action, row, changes }: DefinitionChange): string[] {
  const after = action === "delete" ? BLANK_TYPE : [...types.values()].find(({ id }) => id === row);
  if (!after) return [];
  const before = { ...after, ...sideOf(changes, "before"), id: row } as Type;
  // Fields that were added later stay too, after the others.
  types.set(before.key, { ...before, fields: { ...before.fields, ...after.fields, ...before.fields } });
  const left = changes.fields ? (changes.fields[1] as Type["fields"]) : before.fields;
  return Object.keys(before.fields ?? {})
    .filter((key) => !Object.hasOwn(left ?? {}, key))
    .map((key) => `${before.key}.${key}`);
}

/** For each key whose field was ever deleted, as `type.key`, the id of the last entry that did so. */
export async function fieldDeletions({ db, access }: Actor): Promise<Map<string, string>> {
  const types = new Map<string, Type>(access.policy.types.map((type) => [type.key, type]));
  const undone = (await definitionChanges(db)).filter(
    ({ resource, action }) => resource === "types" && action !== "create",
  );
  const newestFirst = undone.flatMap((change) => undoType(types, change).map((field) => [field, change.id] as const));
  return new Map(newestFirst.reverse());
}

/** A role, present or deleted, with every name that it has had and the time in which its key meant it. */
export interface RoleLife {
  key: string;
  names: string[];
  from: string;
  until: string;
}

export async function roleLives({ db, access }: Actor): Promise<RoleLife[]> {
  const lifeOf = (key: string, names: string[], until: string): RoleLife => ({ key, names, from: "-infinity", until });
  const lives = new Map<string | null, RoleLife>(
    [...access.policy.roles.values()].map(({ id, key, name }) => [id, lifeOf(key, [name], "infinity")]),
  );
  for (const { resource, action, row, at, changes } of await definitionChanges(db)) {
    if (resource !== "roles") continue;
    if (action === "delete") {
      const key = String(changes.key?.[0]);
      const successor = [...lives.values()].findLast((each) => each.key === key);
      if (successor) successor.from = at;
      lives.set(row, lifeOf(key, [], at));
    }
    lives.get(row)?.names.push(...textsOf(changes.name?.[0]));
  }
  return [...lives.values()];
}
