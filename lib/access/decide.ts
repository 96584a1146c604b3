import { type Clock, compare } from "@/lib/model/conditions/evaluate";
import { holds, mapLeaves } from "@/lib/model/conditions/logic";
import { fieldsRead } from "@/lib/model/conditions/operands";
import { type Field, fieldsFor, placeField, type Resource } from "@/lib/model/resources/resource";
import type { Values } from "@/lib/model/resources/value";
import type { Access } from "./access";
import { grantsOf } from "./grants";
import { type Leaf, type Link, matches, predicate, type Predicate, testOf } from "./predicate";
import { MAX_LOOP } from "./reference-chains";
import type { Grant } from "./role-grants";
import type { StoredRow } from "./stored-row";

/** May this person do this to this row, or to this field of it? For `create`, the row is the new one. */
export function may(access: Access, action: string, row: StoredRow, field?: string): boolean {
  return passes(predicate(access, row.resource, action, field), row, access.clock);
}

export function allowedFields(access: Access, action: string, row: StoredRow): Field[] {
  return fieldsFor(row.resource, action).filter((field) => may(access, action, row, field.key));
}

/** Could there be a row on which this is allowed? It decides what a person is offered, never what they get. */
export function mayEver(access: Access, resource: Resource, action: string, field?: string): boolean {
  return predicate(access, resource, action, field) !== false;
}

/** A field that a person can neither see nor set on any row must look like one that does not exist. */
export function knowsField(access: Access, resource: Resource, field: Field): boolean {
  if (field.carried || field === placeField(resource)) return true;
  return ["view", "create"].some((action) => mayEver(access, resource, action, field.key));
}

/** Whether a person has any business with a resource, be it only to add to it. */
export function holdsAnything(access: Access, resource: Resource): boolean {
  return resource.actions.some((action) => mayEver(access, resource, action));
}

/** Could this be allowed, whatever is later typed into the fields that are still `open`? */
export function mayPossibly(
  access: Access,
  action: string,
  row: StoredRow,
  open: readonly string[],
  field?: string,
): boolean {
  return partiallyEvaluate(predicate(access, row.resource, action, field), row, access.clock, open) !== false;
}

/** What is left of a predicate on a row whose `open` fields are not known yet. */
export function partiallyEvaluate(test: Predicate, row: StoredRow, clock: Clock, open: readonly string[]): Predicate {
  return mapLeaves(test, (leaf) => (isOpen(leaf, open) ? leaf : passesLeaf(leaf, row, clock)));
}

function isOpen(leaf: Leaf, open: readonly string[]): boolean {
  switch (leaf.kind) {
    case "comparison":
      return fieldsRead(leaf).some((key) => open.includes(key));
    case "some":
      return open.includes(leaf.field.key);
    case "about":
      return true;
    case "within":
    case "among":
    case "privacy":
      return false;
  }
}

/** An edit needs an allow that matched the stored row and whose `check`, if any, holds after the edit. */
export function meetsCheck(access: Access, before: StoredRow, after: StoredRow, field: string): boolean {
  const checks = checksOn(access, before, field);
  // With no allow, the edit is one of the rights that need no entry, and those have no check.
  const isMet = (grant: Grant): boolean =>
    passes(testOf(access, before.resource, grant.check, false, { assignment: grant.assignment }), after, access.clock);
  return checks.length === 0 || checks.some(isMet);
}

/** Whether a field may be set to any value at all. */
export function mayEditFreely(access: Access, row: StoredRow, field: string): boolean {
  return may(access, "edit", row, field) && checksOn(access, row, field).some(({ check }) => !check);
}

function checksOn(access: Access, row: StoredRow, field: string): Grant[] {
  const { resource } = row;
  return grantsOf(access, { resource, action: "edit" }).allow.filter(
    (grant) => grant.fields.includes(field) && passes(matches(access, resource, grant), row, access.clock),
  );
}

export function passes(test: Predicate, row: StoredRow, clock: Clock): boolean {
  return holds(test, (leaf) => passesLeaf(leaf, row, clock));
}

function passesLeaf(leaf: Leaf, row: StoredRow, clock: Clock): boolean {
  switch (leaf.kind) {
    case "comparison":
      return compare(leaf, row, clock);
    case "within":
      return row.places.some((project) => leaf.projects.has(project));
    case "among":
      return leaf.rows.has(row.id);
    case "privacy":
      return ((row.values.privacy as Values | null)?.[leaf.field] ?? "all") === leaf.level;
    case "about":
      if (row.values.resource !== leaf.resource.key) return false;
      return leaf.test === true || (row.about !== undefined && passes(leaf.test, row.about, clock));
    case "some":
      return passesLink(leaf, row, clock);
  }
}

function passesLink({ field, test, can, onward = [] }: Link, row: StoredRow, clock: Clock): boolean {
  let rows = (can ? row.targets : row.linked)?.[field.key] ?? [];
  for (let step = 0; step < MAX_LOOP && rows.length > 0; step++) {
    if (rows.some((each) => passes(test, each, clock))) return true;
    const next = onward.flatMap((way) =>
      rows.flatMap((each) => (passes(way.test, each, clock) ? (each.targets?.[way.field.key] ?? []) : [])),
    );
    rows = [...new Set(next)];
  }
  return false;
}
