import fc from "fast-check";
import { type Condition, operatorsFor } from "@/lib/model/conditions/condition";
import type { FieldDefinition } from "@/lib/model/resources/definitions";
import { describeField } from "@/lib/model/resources/describe";
import type { Value } from "@/lib/model/resources/value";
import { anyMember, storedFields } from "./values";

const ref = (name: string): Value => ({ ref: name });

/** Comparisons with the actor, the clock, another field or a built-in field. A filter may hold these too. */
const REFERRING: Record<string, Condition[]> = {
  people: [
    { id: { eq: ref("actor.id") } },
    { count: { lte: ref("actor.count") } },
    { roles: { contains: "clerk" } },
    { projectRoles: { contains: "player" } },
    { projectRoles: { empty: true } },
    { active: { eq: true } },
    { _groups: { empty: true } },
  ],
  projects: [{ parent: { empty: true } }, { price: { gt: ref("actor.count") } }, { kind: { in: ref("actor.tags") } }],
  items: [
    { owner: { eq: ref("actor.id") } },
    { lead: { ne: ref("owner") } },
    { lead: { in: ref("watchers") } },
    { watchers: { contains: ref("actor.id") } },
    { "actor.id": { in: ref("watchers") } },
    { "actor.tags": { contains: ref("kind") } },
    { tags: { contains: ref("kind") } },
    { story: { contains: ref("title") } },
    { contact: { eq: ref("actor.email") } },
    { count: { gte: ref("price") } },
    { day: { lte: ref("now") } },
    { at: { gt: ref("now") } },
    { at: { lt: ref("createdAt") } },
  ],
  memos: [{ owner: { eq: ref("actor.id") } }, { createdBy: { empty: true } }, { team: { in: ref("actor._groups") } }],
  assignments: [
    { person: { eq: ref("actor.id") } },
    { role: { in: ["player", "clerk"] } },
    { until: { gt: ref("now") } },
  ],
  overrides: [{ effect: { eq: "allow" } }, { field: { empty: false } }],
  shares: [{ row: { contains: "-" } }, { resource: { eq: "items" } }, { until: { empty: true } }],
  audit: [{ resource: { ne: "people" } }, { row: { contains: "-" } }, { at: { lte: ref("now") } }],
};

/** These read other rows: all of them in a role, and the visible ones in a filter. */
const LINKING: Record<string, Condition[]> = {
  people: [{ led: { some: { done: { eq: true } } } }, { led: { some: { owner: { eq: ref("actor.id") } } } }],
  projects: [
    { items: { some: { lead: { eq: ref("actor.id") } } } },
    { items: { some: { not: { memos: { some: { owner: { eq: ref("actor.id") } } } } } } },
    { "parent.items": { some: { price: { gt: 0 } } } },
  ],
  items: [
    { memos: { some: { owner: { eq: ref("actor.id") } } } },
    { memos: { some: { "above.title": { empty: true } } } },
    { watchers: { some: { count: { gte: ref("actor.count") } } } },
    { "lead.led": { some: { count: { gt: 0 } } } },
    { "project.price": { gte: ref("price") } },
  ],
  memos: [{ beside: { some: { title: { contains: "drum" } } } }, { "item.price": { ne: 100 } }],
};

/** They point one way, from memos to items to projects and people, so no two make a cycle. */
const ASKING: Record<string, Condition[]> = {
  items: [{ project: { can: "view" } }, { project: { can: "edit" } }, { watchers: { can: "view" } }],
  memos: [{ item: { can: "view" } }, { item: { can: "edit" } }, { item: { can: "approve" } }],
};

const ON_ASSIGNMENT: Condition[] = [{ kind: { eq: ref("assignment.kind") } }, { "assignment.kind": { ne: "red" } }];

const ON_TOTALS: Record<string, Condition[]> = {
  projects: [{ spent: { gt: 0 } }, { latest: { empty: true } }],
  items: [{ memoCount: { gte: 1 } }, { "project.spent": { lte: ref("price") } }],
};

/** What only a saved condition may hold. */
const STEPPING: Record<string, Condition[]> = {
  projects: [{ "parent.kind": { ne: "red" } }, { id: { in: ["north", "south"] } }],
  items: [
    { "project.kind": { eq: ref("kind") } },
    { "lead.count": { lt: ref("count") } },
    { "lead.projectRoles": { contains: "player" } },
    { project: { eq: "east" } },
  ],
  memos: [{ "item.done": { eq: true } }, { "item.owner": { eq: ref("actor.id") } }],
  assignments: [{ "person.count": { gte: 0 } }],
};

const ON_ACTOR: Condition[] = [{ "actor.count": { gte: 0 } }, { "actor.roles": { contains: "clerk" } }];

export function anyCondition(resource: string, use: "saved" | "project role" | "filter"): fc.Arbitrary<Condition> {
  const lists = use === "filter" ? [REFERRING, LINKING, ON_TOTALS] : [REFERRING, LINKING, STEPPING, ASKING, ASKING];
  const listed = [
    ...lists.flatMap((list) => list[resource] ?? []),
    ...(use === "filter" ? [] : ON_ACTOR),
    ...(use === "project role" && ["items", "projects"].includes(resource) ? [...ON_ASSIGNMENT, ...ON_ASSIGNMENT] : []),
  ];
  // Only a filter may name the members of a list of references by key.
  const fields = storedFields(resource).filter(([, { type }]) => use === "filter" || type !== "references");
  const comparison = fc.oneof(
    ...listed.map((condition) => fc.constant(condition)),
    ...fields.map(([key, field]) => withLiteral(key, field)),
  );
  const pair = fc.array(comparison, { minLength: 2, maxLength: 2 });
  const plain = fc.oneof(
    { arbitrary: comparison, weight: 3 },
    pair.map((any): Condition => ({ any })),
    pair.map((all): Condition => ({ all })),
  );
  return fc.oneof(
    { arbitrary: plain, weight: 3 },
    plain.map((not): Condition => ({ not })),
  );
}

function withLiteral(key: string, field: FieldDefinition): fc.Arbitrary<Condition> {
  const rightOf = (operator: string): fc.Arbitrary<Value> => {
    if (operator === "empty") return fc.boolean();
    if (operator === "in") return fc.array(anyMember(field), { maxLength: 3 });
    const isPart = operator === "contains" && !field.options && !field.to;
    return isPart ? fc.constantFrom("DRUM", "é", "%", "_", "\\", "55", "@", "i̇") : anyMember(field);
  };
  const operators = operatorsFor(describeField(key, field));
  return fc.oneof(...operators.map((operator) => rightOf(operator).map((right) => ({ [key]: { [operator]: right } }))));
}
