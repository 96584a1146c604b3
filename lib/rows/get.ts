import { type SQL, sql } from "drizzle-orm";
import { may } from "@/lib/access/decide";
import { maskAll } from "@/lib/access/mask";
import { resourceOf } from "@/lib/access/policy";
import type { RowOf, StoredRow } from "@/lib/access/stored-row";
import { groupBy } from "@/lib/base/group-by";
import { identifyingField, type Resource } from "@/lib/model/resources/resource";
import type { Row, Values } from "@/lib/model/resources/value";
import { isStorable } from "@/lib/model/resources/value-schema";
import type { RowName } from "@/lib/model/resources/value-words";
import type { Actor } from "./actor";
import { isAmong } from "./condition-sql";
import { loadRows, type Lock } from "./load";
import { loadSpellings } from "./stored-emails";
import { at, columnsOf, idColumn } from "./tables";
import { withTotals } from "./totals";

/** One row by its id, its key or a person's e-mail. Null if it is missing or hidden, which must look the same. */
export async function getRow(actor: Actor, resourceKey: string, name: string): Promise<Row | null> {
  const row = await findRow(actor, resourceKey, name);
  return maskAll(actor.access, await withTotals(actor, row ? [row] : []))[0] ?? null;
}

/** As `getRow`, but unmasked, for code in `lib` that has more to decide about the row. */
export async function findRow<Key extends string>(actor: Actor, key: Key, name: string): Promise<RowOf<Key> | null> {
  const { policy } = actor.access;
  if (policy.resources.get(key)?.external !== false) return null;
  return (await findRows(actor, resourceOf(policy, key), [name])).get(name) ?? null;
}

export interface FindOptions {
  lock?: Lock;
  /** The caller may assign people, so an exact e-mail finds a person whom they cannot view. */
  anyEmail?: boolean;
}

/** The visible rows that these names stand for, by name. */
export async function findRows<Shape extends Values>(
  actor: Actor,
  resource: Resource<Shape>,
  names: Iterable<string>,
  { lock, anyEmail = false }: FindOptions = {},
): Promise<Map<string, StoredRow<Shape>>> {
  const wanted = [...new Set(names)].filter(isStorable);
  if (wanted.length === 0) return new Map();
  const lowered = wanted.map((name) => name.toLowerCase());
  const addresses = identifyingField(resource) ? wanted.filter((name) => name.includes("@")) : [];
  const spellingsOf = addresses.length > 0 ? await loadSpellings(actor.db) : (): string[] => [];
  const emails = new Map(addresses.map((name) => [name, spellingsOf(name)]));
  const rows = await loadRows(
    actor,
    resource,
    (alias) => {
      const has = (column: string, values: string[]): SQL[] =>
        column in columnsOf(resource) ? [isAmong({ sql: at(alias, column), type: "text" }, values)] : [];
      return sql`(${sql.join([isAmong(idColumn(alias), lowered), ...has("key", wanted), ...has("email", [...emails.values()].flat())], sql` or `)})`;
    },
    lock,
  );

  const { access } = actor;
  const visible = rows.filter((row) => may(access, "view", row));
  const emailed = identifyingField(resource) ? rows.filter((row) => anyEmail || may(access, "view", row, "email")) : [];
  const [byId, byEmail, byKey] = [indexBy("id", visible), indexBy("email", emailed), indexBy("key", visible)];
  return new Map(
    wanted.flatMap((name) => {
      const email = emails.get(name)?.find((spelling) => byEmail.has(spelling));
      const row = byId.get(name.toLowerCase()) ?? byEmail.get(email) ?? byKey.get(name);
      return row ? [[name, row] as const] : [];
    }),
  );
}

function indexBy<Stored extends StoredRow>(field: string, rows: readonly Stored[]): Map<unknown, Stored> {
  return new Map(rows.map((row) => [row.values[field], row]));
}

/** Gives a row among those that were looked up. */
export type Found = (resource: string, name: string) => StoredRow | undefined;

/** As `findRows`, for rows of several resources, with one query for each. An unknown resource has no rows. */
export async function lookUp(actor: Actor, wanted: readonly RowName[]): Promise<Found> {
  const found = new Map<string, Map<string, StoredRow>>();
  for (const [key, some] of groupBy(wanted, ({ resource }) => resource)) {
    const resource = actor.access.policy.resources.get(key);
    const names = some.map(({ name }) => name);
    if (resource?.external === false) found.set(key, await findRows(actor, resource, names));
  }
  return (resource, name) => found.get(resource)?.get(name);
}
