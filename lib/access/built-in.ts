import type { z } from "zod";
import type { Resource } from "@/lib/model/resources/resource";
import type { Values } from "@/lib/model/resources/value";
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
  /** For a resource whose writes affect `holdings`. */
  holding: Holding | null;
  /** The fields whose row or role takes this row along when it is deleted, and what the confirmation calls such rows. */
  goesWith: Record<string, [one: string, many: string]>;
}

/**
 * `policy` is the roles, types and settings. `projects` is the tree and its overrides, which concern the crews around
 * the row's project. `holdings` is what one person or role has. `invitations` give nothing yet, and only take turns.
 */
export type Affects = "policy" | "projects" | "holdings" | "invitations" | "nothing";

export interface Holding {
  /** The fields that name the person or the role that a row concerns. */
  of: string[];
  /** The field that names a group, all of whose members it then concerns. */
  ofGroup?: string;
  /**
   * Whether a write only takes access away, so that it must never wait for others. It is asked with what was sent, and
   * again with the row as it was stored and as it will be.
   */
  revokes: (action: string, sent: Record<string, unknown>, rows?: { before: Values; after: Values }) => boolean;
}

export interface AccessRules {
  /** Grants that follow from something else than an entry, such as managing a group. */
  implicitGrants?: (access: Access, question: Question) => Grant[];
  /** Its decisions follow from rights on another resource, so entries cannot explain them. */
  isDerived?: true;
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
