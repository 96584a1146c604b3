import { may } from "@/lib/access/decide";
import { externalId } from "@/lib/access/external-id";
import { parseFieldValue } from "@/lib/access/new-row";
import { resourceOf } from "@/lib/access/policy";
import type { StoredRow } from "@/lib/access/stored-row";
import { groupBy } from "@/lib/base/group-by";
import { PROJECT_FIELD_SETTINGS } from "@/lib/model/resources/project-fields";
import { fieldOf } from "@/lib/model/resources/resource";
import { isSame } from "@/lib/model/resources/value";
import type { RowName } from "@/lib/model/resources/value-words";
import type { Actor } from "@/lib/rows/actor";
import { isAmong } from "@/lib/rows/condition-sql";
import { lookUp } from "@/lib/rows/get";
import { loadRows } from "@/lib/rows/load";
import { at } from "@/lib/rows/tables";
import type { Listed, Step } from "./listed";

/** Rows without a name of their own are told apart by these fields, and looked up by the first of them. */
function identityOf({ resource, values }: Listed): [string, ...string[]] | undefined {
  if (resource === "assignments") return [values._group ? "_group" : "person", "role", "project"];
  if (resource === "_memberships") return [values.subgroup ? "subgroup" : "person", "group"];
  if (resource === "_project-fields") return ["project", "field"];
  if (resource === "overrides") return ["project", "role", "resource", "action", "field"];
  return resource === "shares" ? ["row", "resource", "person", "_group", "role"] : undefined;
}

/** The stored row that a name in the file stands for. */
export type Find = (resource: string, name: unknown) => StoredRow | undefined;

/** Gives each listed row the stored row that it stands for, if there is one. */
export async function matchRows(actor: Actor, rows: readonly Listed[]): Promise<Find> {
  const find = await findNamed(actor, rows);
  for (const row of rows) row.stored = find(row.resource, ownName(row));
  for (const some of groupBy(rows, (row) => `${row.resource} ${identityOf(row)}`).values()) {
    const identity = some[0] && identityOf(some[0]);
    if (some[0] && identity) await matchByIdentity(actor, some[0].resource, identity, some, find);
  }
  return find;
}

/** The resource that a field of this row refers to, if it does. */
export function targetOf(actor: Actor, row: Listed, key: string): string | undefined {
  if (row.resource === "shares" && key === "row") return String(row.values.resource);
  return fieldOf(resourceOf(actor.access.policy, row.resource), key)?.to;
}

/** Whether the file's value for a field is the one that is stored. */
function isStored(actor: Actor, row: Listed, stored: StoredRow, key: string, find: Find): boolean {
  const [given, field, target] = [row.values[key] ?? null, fieldOf(stored.resource, key), targetOf(actor, row, key)];
  if (!field || (!field.carried && !may(actor.access, "view", stored, key))) return false;
  // An export names a project that has no key by its id.
  if (key === "key" && given === stored.id) return true;
  if (key === "row" && row.resource === "shares" && stored.values.rowKey)
    return stored.values.rowKey === String(given).trim();
  if (target && given !== null) {
    const idOf = (name: unknown): string => find(target, name)?.id ?? "";
    return isSame(stored.values[key], Array.isArray(given) ? (given.length > 0 ? given.map(idOf) : null) : idOf(given));
  }
  const { value, problems } = parseFieldValue(actor.access.policy, stored.resource, field, given, stored.values[key]);
  return !problems && isSame(stored.values[key], value);
}

function ownName(row: Listed): unknown {
  return row.resource === "people" ? row.name : row.values.key;
}

async function findNamed(actor: Actor, rows: readonly Listed[]): Promise<Find> {
  const wanted: RowName[] = [];
  const want = (resource: string | undefined, names: unknown): void => {
    for (const name of [names].flat())
      if (resource && typeof name === "string") wanted.push({ resource, name: name.trim() });
  };
  for (const row of rows) {
    want(row.resource, ownName(row));
    for (const [key, value] of Object.entries(row.values)) want(targetOf(actor, row, key), value);
  }
  const found = await lookUp(actor, wanted);
  // By its exact spelling, which tells apart two stored people who have one address.
  return (resource, name) => (typeof name === "string" ? found(resource, name.trim()) : undefined);
}

async function matchByIdentity(
  actor: Actor,
  key: string,
  identity: [string, ...string[]],
  rows: readonly Listed[],
  find: Find,
): Promise<void> {
  const resource = resourceOf(actor.access.policy, key);
  const partOf = (row: Listed, field: string): unknown => {
    const [value, target] = [row.values[field] ?? null, targetOf(actor, row, field)];
    if (target && actor.access.policy.resources.get(target)?.external) return externalId(target, String(value).trim());
    return target && value !== null ? (find(target, value)?.id ?? "") : value;
  };
  const open = rows.filter((row) => !row.stored && partOf(row, identity[0]));
  if (open.length === 0) return;
  const ids = new Set(open.map((row) => String(partOf(row, identity[0]))));
  const stored = await loadRows(actor, resource, (alias) =>
    isAmong({ sql: at(alias, identity[0]), type: "uuid" }, ids),
  );
  const taken = new Set(rows.map((row) => row.stored?.id));
  const candidates = groupBy(
    stored.filter((row) => !taken.has(row.id) && may(actor.access, "view", row)).sort((a, b) => (a.id < b.id ? -1 : 1)),
    ({ values }) => JSON.stringify(identity.map((field) => values[field])),
  );

  // Someone may hold a role twice, at different times. The closest match goes first, and history is not rewritten.
  const agrees = (row: Listed, other: StoredRow, fields: string[]): boolean =>
    fields.every((field) => !fieldOf(resource, field) || isStored(actor, row, other, field, find));
  const { now } = actor.access.clock;
  const tests: ((row: Listed, other: StoredRow) => boolean)[] = [
    (row, other) => agrees(row, other, ["from", "until", "actions", "fields"]),
    (row, other) => Boolean(row.values.from) && agrees(row, other, ["from"]),
    (_, { values }) => typeof values.until !== "string" || values.until > now,
  ];
  for (const test of tests) {
    for (const row of open) {
      if (row.stored) continue;
      const same = candidates.get(JSON.stringify(identity.map((field) => partOf(row, field)))) ?? [];
      const index = same.findIndex((other) => test(row, other) && !(row.values.key && other.values.key));
      if (index >= 0) [row.stored] = same.splice(index, 1);
    }
  }
}

/** The steps that bring the stored rows in line with the listed ones. A value that is already stored is not written. */
export function planRows(actor: Actor, rows: readonly Listed[], find: Find): Step[] {
  return rows.flatMap((row): Step[] => {
    const { stored } = row;
    const create: Step = { row, action: "create", values: row.values };
    if (!stored) return [create];

    const resource = resourceOf(actor.access.policy, row.resource);
    const keys = new Set([...Object.keys(row.values), ...emptyUnlessGiven(row)]);
    const differing = [...keys].filter((key) => !isStored(actor, row, stored, key, find));
    // A field that was made anew would have lost its values, so there the edit is left to be refused.
    const isRemade =
      row.resource !== "_project-fields" && differing.some((key) => fieldOf(resource, key)?.write === "fixed");
    if (isRemade) return [{ row, action: "delete" }, create];
    if (differing.length === 0) return [];
    return [
      { row, action: "edit", values: Object.fromEntries(differing.map((key) => [key, row.values[key] ?? null])) },
    ];
  });
}

/** A crew or group member's dates, a share's terms and a field's settings are what the file says, also when it says nothing. */
function emptyUnlessGiven({ resource, values }: Listed): string[] {
  if (resource === "_project-fields") return [...PROJECT_FIELD_SETTINGS];
  if (resource === "shares") return ["person", "_group", "role", "fields", "until"];
  if (resource === "_memberships") return values.person ? ["from", "until"] : [];
  // The file has no place for the dates of a workspace role, so those stay.
  return resource === "assignments" && values.project ? ["from", "until"] : [];
}
