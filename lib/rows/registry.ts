import { type Database, poolOf } from "@/db/client";
import type { PureHalf } from "@/lib/access/built-in";
import type { Policy } from "@/lib/access/policy";
import type { StoredRow } from "@/lib/access/stored-row";
import type { Refusal } from "@/lib/model/problems/refusal";
import type { Field, Resource } from "@/lib/model/resources/resource";
import type { Row, Values } from "@/lib/model/resources/value";
import type { Actor } from "./actor";
import type { Search } from "./list-search";
import type { Reader } from "./select";
import type { Alias } from "./tables";
import type { Hooks } from "./write/draft";

/** The half of a built-in resource's declaration that reading and writing its rows need. Null asks for the usual. */
export interface ServerHalf<Shape extends Values = Values> {
  hooks: Hooks<Shape>;
  /** Adds to loaded rows what deciding on them or wording them needs. */
  addFacts: ((reader: Reader, rows: StoredRow[]) => Promise<void>) | null;
  /** Fits the fields of a new row's form to the project that it will be in, or with null to the workspace. */
  fitForm?: (actor: Actor, fields: Field[], project: string | null) => Promise<Field[]>;
  search: ((actor: Actor, alias: Alias, words: string | undefined) => Promise<Search | Refusal>) | null;
  /** The title of a masked row, from the names of what it joins. A list of words gets the row's project added. */
  title: ((row: Row, names: Names) => string | unknown[]) | null;
}

interface Names extends Pick<Policy, "settings"> {
  /** The title of a row that one of its references names, if that may be seen. */
  titleOf: (field: string) => string | undefined;
  role?: string;
  /** The resource that its `resource` field names. */
  about?: Resource;
}

export type Registry = ReadonlyMap<string, PureHalf & ServerHalf>;

const registries = new WeakMap<object, Registry>();

/** Hands the built-in resources to everything that works on this pool, or in a transaction of it. */
export function withRegistry(db: Database, registry: Registry): Database {
  registries.set(poolOf(db), registry);
  return db;
}

export function registryOf(db: Database): Registry {
  const registry = registries.get(poolOf(db));
  if (!registry) throw new Error("This database was opened without the built-in resources. Use connectToWorkspace.");
  return registry;
}

export function hooksOf(db: Database, resource: string): Hooks {
  return registryOf(db).get(resource)?.hooks ?? {};
}
