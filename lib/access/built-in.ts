import type { z } from "zod";
import type { Resource, Values } from "@/lib/model/resources/resource";
import type { Access } from "./access";
import type { Predicate } from "./predicate";
import type { Grant, Question } from "./role-grants";
import type { StoredRow } from "./stored-row";

/** The half of a built-in resource's declaration that needs no database. */
export interface PureHalf {
  resource: Resource;
  /** The shape of each `data` field that can be written, by its key. */
  schemas: Record<string, z.ZodType>;
  /** How it is decided beyond what roles, overrides and shares say. */
  access: AccessRules;
  /** What a write bears on, given its action and the fields that it sets. This decides its lock, and what it invalidates. */
  affects: (action: string, fields: readonly string[]) => Affects;
  /** The fields whose row or role takes this row along when it is deleted, and what the confirmation calls such rows. */
  goesWith: Record<string, [one: string, many: string]>;
}

/**
 * `policy` is the roles, types and settings, and `access` is who holds what. With `delegation` no prepared access goes
 * stale, but the write must take its turn among changes of access, because their checks read each other's rows.
 */
export type Affects = "policy" | "access" | "delegation" | "nothing";

export interface AccessRules {
  /** Grants that follow from a person's rights on another resource. */
  implicitGrants?: (access: Access, question: Question) => Grant[];
  /** The rows on which an action needs no entry. Denies still bind. */
  withoutEntry?: (access: Access, question: Question) => Predicate;
  /** What else a row must pass before it can be seen. */
  shownIf?: (access: Access, resource: Resource) => Predicate;
  /** The reference to the person whose rank `shownIf` compares with the actor's. */
  rankedBy?: string;
  /** Hides parts of the values that the mask has let through. */
  maskParts?: (access: Access, row: StoredRow, visible: Values) => void;
}

/** A record type has none. */
export function accessRulesOf({ builtIns }: Access["policy"], { key }: Pick<Resource, "key">): AccessRules {
  return builtIns.get(key)?.access ?? {};
}
