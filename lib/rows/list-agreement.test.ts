import fc from "fast-check";
import { expect, test } from "vitest";
import { fieldOf, textsOf } from "@/lib/model/resources/resource";
import { edited } from "@/lib/testing/changes";
import { testDatabase } from "@/lib/testing/database";
import { isMet } from "@/lib/testing/literal/conditions";
import { rowOf, takeSnapshot } from "@/lib/testing/literal/snapshot";
import { anyCondition } from "@/lib/testing/random/conditions";
import { atDefaultSeed, seededWorkspaces } from "@/lib/testing/random/seeded";
import { PEOPLE, TYPES } from "@/lib/testing/random/types";
import { anyWorkspace, inWorkspace } from "@/lib/testing/random/workspace";
import { actAs } from "./actor";
import { getRow } from "./get";
import { listRows } from "./list";

const anyQuery = fc.oneof(
  ...["items", "items", "items", "people", "projects", "assignments", "shares", "audit"].map((resource) =>
    fc.record({
      who: fc.constantFrom(...PEOPLE.slice(0, 3)),
      resource: fc.constant(resource),
      filter: anyCondition(resource, "filter"),
      sort: fc.constantFrom("id", "key", "createdAt", ...Object.keys(TYPES[resource]?.fields ?? {})),
      sign: fc.constantFrom("", "-"),
    }),
  ),
);

/** Every field is known to everyone, and many are hidden on some rows. */
const GLIMPSES = edited("roles", "everyone", {
  allow: [
    { resource: "people", actions: ["view"], fields: ["name"] },
    { resource: "items", actions: ["view"], fields: ["title"] },
    { resource: "items", actions: ["view"], when: { key: { in: ["item-1", "item-2"] } } },
    ...["people", "projects"].map((resource) => ({
      resource,
      actions: ["view"],
      when: { key: { in: ["bo", "east"] } },
    })),
  ],
});

async function everyPage(actor, resource, query) {
  const page = await listRows(actor, resource, query);
  if (!page.ok) return null;
  return page.next
    ? [...page.items, ...(await everyPage(actor, resource, { ...query, cursor: page.next }))]
    : page.items;
}

/** References sort by the title of their first row, so one whose title is hidden counts as empty too. */
async function sortValue(actor, field, row) {
  const [first] = textsOf(row[field.key]);
  const title = field.to && field.key !== "id" && actor.access.policy.resources.get(field.to).title;
  return title && first ? (await getRow(actor, field.to, first))?.[title] : row[field.key];
}

test("filters, totals, sorting and cursors treat a hidden value as an empty one", async () => {
  const { db } = await testDatabase();
  const counts = { matched: 0, unmatched: 0, hiddenSortValues: 0 };

  const check = async (tx, snapshot, { who, resource, filter, sort, sign }) => {
    const actor = await actAs(tx, { kind: "person", id: rowOf(snapshot, "people", who).id }, new Date(snapshot.now));
    const [all, page] = await Promise.all(
      [{}, filter].map((each) => listRows(actor, resource, { filter: each, limit: 500 })),
    );
    if (!page.ok) return expect(page.message).toMatch(/^(There is no field|You have no access)/);

    const visible = await Promise.all(PEOPLE.map((key) => getRow(actor, "people", key)));
    const known = { ...snapshot, rows: { ...snapshot.rows, people: visible.filter(Boolean) } };
    const self = rowOf(known, "people", who) ?? { id: actor.access.person.id };
    const expected = all.items.filter((row) => isMet(filter, { snapshot: known, actor: self, resource, row }));
    expect({ items: page.items, total: page.total }, JSON.stringify(filter)).toEqual({
      items: expected,
      total: expected.length,
    });
    counts.matched += expected.length;
    counts.unmatched += all.items.length - expected.length;

    const field = fieldOf(snapshot.resources.get(resource), sort);
    const sorted = await everyPage(actor, resource, {
      sort: sign + sort,
      limit: Math.max(1, Math.floor(all.total / 3)),
    });
    if (!sorted) return;
    expect(sorted.map(({ id }) => id).sort()).toEqual(all.items.map(({ id }) => id).sort());
    const values = await Promise.all(all.items.map((row) => sortValue(actor, field, row)));
    const blank = all.items.filter((_, index) => (values[index] ?? null) === null);
    expect(sorted.slice(sorted.length - blank.length)).toEqual(sign ? blank : blank.toReversed());
    counts.hiddenSortValues += blank.filter((row) => !(sort in row)).length;
  };

  await fc.assert(
    fc.asyncProperty(anyWorkspace, fc.array(anyQuery, { minLength: 25, maxLength: 25 }), (changes, queries) =>
      inWorkspace(db, [...changes, GLIMPSES], async (tx) => {
        const snapshot = await takeSnapshot(tx);
        for (const query of queries) await check(tx, snapshot, query);
      }),
    ),
    seededWorkspaces(8),
  );
  atDefaultSeed(() => expect(Math.min(...Object.values(counts))).toBeGreaterThan(20));
}, 600_000);
