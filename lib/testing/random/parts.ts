import fc from "fast-check";
import type { Entry } from "@/lib/model/resources/definitions";
import type { Values } from "@/lib/model/resources/value";
import { anyCondition } from "./conditions";
import { GROUPS, ITEMS, LATER, MEMOS, PAST, PEOPLE, PROJECT_ROLES, PROJECTS, WORKSPACE_ROLES } from "./types";
import { anyValues } from "./values";

/** What entries, overrides and shares name. Few, so that they often meet. */
const NAMED = {
  items: { actions: ["edit", "create", "delete", "share", "approve"], fields: ["title", "count", "price", "lead"] },
  projects: { actions: ["edit", "create", "share"], fields: ["name", "kind", "price", "spent"] },
  people: { actions: ["edit", "view-private", "share"], fields: ["name", "phone", "kit", "count"] },
  memos: { actions: ["edit", "delete", "share"], fields: ["title", "item"] },
  assignments: { actions: ["edit"], fields: ["role", "until"] },
  shares: { actions: ["delete"], fields: ["person", "actions"] },
  audit: { actions: [], fields: ["action", "changes"] },
};

type Named = keyof typeof NAMED;
type Scope = "workspace" | "project" | "everyone";

const sometimes = <Item>(item: fc.Arbitrary<Item>): fc.Arbitrary<Item | undefined> =>
  fc.oneof(fc.constant(undefined), item);
const someOf = (items: readonly string[]): fc.Arbitrary<string[]> =>
  fc.subarray([...items], { minLength: 1, maxLength: Math.min(3, items.length) });

function actionsOf(resource: Named, scope: Scope): string[] {
  if (scope === "everyone") return ["view"];
  return scope === "project" && resource === "people" ? ["view", "edit"] : ["view", ...NAMED[resource].actions];
}

export function anyEntry(scope: Scope): fc.Arbitrary<Entry> {
  const resources: Named[] = [
    "items",
    "items",
    "items",
    "projects",
    "projects",
    "people",
    "people",
    "assignments",
    "shares",
    "audit",
  ];
  return fc.oneof(
    ...[...resources, ...(scope === "project" ? [] : ["memos" as const])].map((resource) =>
      fc
        .record({
          actions: fc.oneof(someOf(actionsOf(resource, scope)), fc.constant(actionsOf(resource, scope))),
          list: fc.constantFrom("fields", "except", undefined),
          keys: someOf(NAMED[resource].fields),
          when: sometimes(anyCondition(resource, scope === "project" ? "project role" : "saved")),
        })
        .map(({ actions, list, keys, when }): Entry => {
          // A project role may not name a built-in field of people for editing alone.
          const isForEditing = resource === "people" && !actions.includes("view");
          return { resource, actions, ...(list && { [list]: isForEditing ? ["count"] : keys }), ...(when && { when }) };
        }),
    ),
  );
}

/** Permissions that follow themselves, which only an allow may do. */
const LOOPS: Entry[] = [
  { resource: "memos", actions: ["view"], when: { above: { can: "view" } } },
  {
    resource: "memos",
    actions: ["view"],
    fields: ["title"],
    when: { beside: { can: "view" }, title: { empty: false } },
  },
  { resource: "memos", actions: ["view", "edit"], when: { above: { can: "view" } } },
  { resource: "memos", actions: ["edit"], when: { beside: { can: "edit" } } },
];

/** The lists of a role, which may include the lower ones of its scope. */
export function anyRole(key: string): fc.Arbitrary<{ includes: string[]; allow: Entry[]; deny: Entry[] }> {
  const peers = PROJECT_ROLES.includes(key) ? PROJECT_ROLES : WORKSPACE_ROLES;
  const entry = anyEntry(key === "everyone" ? key : peers === PROJECT_ROLES ? "project" : "workspace");
  const isStanding = !peers.includes(key);
  return fc.record({
    includes: fc.subarray(isStanding ? [] : peers.slice(0, peers.indexOf(key))),
    allow: fc
      .tuple(
        fc.array(entry, { minLength: isStanding ? 0 : 2, maxLength: isStanding ? 2 : 5 }),
        fc.subarray(LOOPS, { maxLength: peers === PROJECT_ROLES || key === "everyone" ? 0 : 1 }),
      )
      .map((lists) => lists.flat()),
    deny: fc.oneof(
      { arbitrary: fc.constant<Entry[]>([]), weight: isStanding ? 4 : 1 },
      fc.array(entry, { minLength: 1, maxLength: 2 }),
    ),
  });
}

export const anyPeriod: fc.Arbitrary<Values> = fc.oneof(
  { arbitrary: fc.constant({ from: null, until: null }), weight: 2 },
  {
    arbitrary: fc.constantFrom<Values[]>(
      { from: null, until: PAST },
      { from: PAST, until: LATER[0] },
      { from: null, until: LATER[1] },
      { from: LATER[0], until: LATER[1] },
      { from: LATER[0], until: null },
    ),
    weight: 3,
  },
);

function anyHolder(people: readonly string[]): fc.Arbitrary<Values> {
  return fc.oneof(
    { arbitrary: fc.record({ person: fc.constantFrom(...people) }), weight: 3 },
    fc.record({ _group: fc.constantFrom(...GROUPS) }),
  );
}

/** A subgroup comes after its group in `GROUPS`, so there is no loop. */
export function anyMembership(people: readonly string[] = PEOPLE): fc.Arbitrary<Values> {
  const place = fc.oneof(
    {
      arbitrary: fc.record({
        group: fc.constantFrom(...GROUPS),
        person: fc.constantFrom(...people),
        manager: fc.constantFrom(false, false, true),
      }),
      weight: 2,
    },
    fc.subarray(GROUPS, { minLength: 2, maxLength: 2 }).map(([group = "", subgroup = ""]) => ({ group, subgroup })),
  );
  return fc.tuple(place, anyPeriod).map(([where, period]) => ({ ...where, ...period }));
}

export function anyAssignment(people: readonly string[] = PEOPLE): fc.Arbitrary<Values> {
  const place = fc.oneof(fc.record({ role: fc.constantFrom(...WORKSPACE_ROLES) }), {
    arbitrary: fc.record({ role: fc.constantFrom(...PROJECT_ROLES), project: fc.constantFrom(...PROJECTS) }),
    weight: 3,
  });
  return fc
    .tuple(anyHolder(people), place, anyPeriod, anyValues("assignments"))
    .map(([holder, where, period, values]) => ({ ...holder, ...where, ...period, ...values }));
}

export const anyOverride: fc.Arbitrary<Values> = fc
  .record({
    project: fc.constantFrom(...PROJECTS),
    role: fc.constantFrom(...PROJECT_ROLES),
    effect: fc.constantFrom("allow", "remove"),
    cell: fc.oneof(
      ...(["items", "projects", "people"] as const).map((resource) =>
        fc.record({
          resource: fc.constant(resource),
          action: fc.constantFrom("view", "view", "view", "edit"),
          field: fc.option(fc.constantFrom(...NAMED[resource].fields.slice(1, 3)), { freq: 2 }),
        }),
      ),
      fc.constant({ resource: "items", action: "approve", field: null }),
    ),
  })
  .map(({ cell, ...rest }) => ({ ...rest, ...cell }));

export const anyShare: fc.Arbitrary<Values> = fc
  .record({
    what: fc.oneof(
      ...Object.entries({ items: ITEMS, projects: PROJECTS, memos: MEMOS, people: PEOPLE }).map(([resource, rows]) =>
        fc.record({
          resource: fc.constant(resource),
          row: fc.constantFrom(...rows),
          actions:
            resource === "people"
              ? fc.constant(["view"])
              : fc.constantFrom(["view"], ["view", "edit"], ["edit", "share"]),
          fields: fc.option(someOf(NAMED[resource as Named].fields), { freq: 2 }),
        }),
      ),
    ),
    whom: fc.oneof(
      fc.record({ person: fc.constantFrom(...PEOPLE) }),
      fc.record({ _group: fc.constantFrom(...GROUPS) }),
      {
        arbitrary: fc.record({ role: fc.constantFrom(...PROJECT_ROLES, ...WORKSPACE_ROLES, "signed-in") }),
        weight: 2,
      },
    ),
    until: fc.constantFrom(null, null, PAST, ...LATER),
  })
  .map(({ what, whom, until }) => ({ ...what, ...whom, until }));
