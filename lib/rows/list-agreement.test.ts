import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fieldOf } from "@/lib/model/resources/resource";
import { textsOf } from "@/lib/model/resources/value";
import { edited } from "@/lib/testing/changes";
import { testDatabase } from "@/lib/testing/database";
import { isMet } from "@/lib/testing/literal/conditions";
import { rowOf, takeSnapshot } from "@/lib/testing/literal/snapshot";
import { anyCondition } from "@/lib/testing/random/conditions";
import { atDefaultSeed, seededWorkspaces } from "@/lib/testing/random/seeded";
import { ITEMS, MEMOS, PEOPLE, TYPES } from "@/lib/testing/random/types";
import { anyValues } from "@/lib/testing/random/values";
import { anyWorkspace, inWorkspace } from "@/lib/testing/random/workspace";
import { exportList } from "@/lib/tools/export/export-list";
import { actAs } from "./actor";
import { listChoices } from "./choices";
import { getRow } from "./get";
import { listRows } from "./list";
import { write } from "./write/write";

const sortableOf = (resource) =>
  Object.entries(TYPES[resource]?.fields ?? {}).flatMap(([key, { type }]) => (type === "related" ? [] : key));

const anyQuery = fc.oneof(
  ...["items", "items", "items", "people", "projects", "projects", "memos", "assignments", "shares", "audit"].map(
    (resource) =>
      fc.record({
        who: fc.constantFrom(...PEOPLE.slice(0, 3)),
        resource: fc.constant(resource),
        filter: anyCondition(resource, "filter"),
        sort: fc.constantFrom("id", "key", "createdAt", ...sortableOf(resource)),
        sign: fc.constantFrom("", "-"),
      }),
  ),
);

/** Every field is known to everyone, and many are hidden on some rows. */
const GLIMPSES = edited("roles", "everyone", {
  allow: [
    { resource: "people", actions: ["view"], fields: ["name"] },
    { resource: "items", actions: ["view"], fields: ["title"] },
    { resource: "memos", actions: ["view"], when: { key: { eq: "memo-1" } } },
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

async function visibleRows(actor) {
  const rows = {};
  for (const key of ["people", "projects", "items", "memos", "_groups"])
    rows[key] = (await everyPage(actor, key, {})) ?? [];
  return rows;
}

/** Each total that is shown is what the rows that are shown come to. */
function expectTotalsOf({ projects, items, memos }) {
  for (const project of projects) {
    const own = items.filter((item) => item.project === project.id);
    const cents = own.reduce((sum, { count, price }) => sum + (count === 0 ? 0 : Math.round((price ?? 0) * 100)), 0);
    if ("spent" in project) expect(project.spent).toBe(cents / 100);
    if ("latest" in project)
      expect(project.latest).toBe(
        own
          .flatMap(({ day }) => day ?? [])
          .sort()
          .at(-1) ?? null,
      );
  }
  for (const item of items.filter((each) => "memoCount" in each))
    expect(item.memoCount).toBe(memos.filter((memo) => memo.item === item.id).length);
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

    const known = { ...snapshot, rows: await visibleRows(actor) };
    expectTotalsOf(known.rows);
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

test("changing what a person cannot see changes nothing that they get, unless it changes their access", async () => {
  const { db } = await testDatabase();
  let compared = 0;

  const allTheyGet = async (actor, queries) => {
    const got = [];
    for (const { resource, filter, sort, sign } of queries) {
      const page = await listRows(actor, resource, { filter, sort: sign + sort, q: sign ? "drum" : undefined });
      got.push(page.ok ? withoutStamps(page.items) : page);
    }
    for (const [resource, field] of [
      ["memos", "item"],
      ["memos", "above"],
      ["items", "lead"],
    ])
      got.push(await listChoices(actor, { resource, field }));
    const { ok, items } = await listRows(actor, "projects", { sort: "-spent" });
    return [...got, ok && withoutStamps(items), await exported(actor, "projects")];
  };
  const withoutStamps = (rows) => rows.map(({ version, updatedAt, ...row }) => row);
  const exported = async (actor, resource) => {
    const file = await exportList(
      actor,
      { resource: actor.access.policy.resources.get(resource), query: {} },
      { format: "csv", audience: "people" },
    );
    return file instanceof Response ? file.text() : file.message;
  };
  /** What is shown of the stored values. A total is left out, since it is one of the things to compare. */
  const seenBy = async (actor) =>
    Object.values(await visibleRows(actor)).map((rows) =>
      withoutStamps(rows).map((row) => ({
        ...row,
        ...Object.fromEntries(["spent", "latest", "memoCount"].map((key) => [key, key in row])),
      })),
    );

  const anyQueries = fc.array(
    anyQuery.filter(({ resource }) => resource in TYPES && resource !== "assignments"),
    { minLength: 8, maxLength: 8 },
  );
  const anyNewValues = fc.tuple(...[...ITEMS.map(() => anyValues("items")), ...MEMOS.map(() => anyValues("memos"))]);
  await fc.assert(
    fc.asyncProperty(anyWorkspace, anyQueries, anyNewValues, (changes, queries, newValues) =>
      inWorkspace(db, [...changes, GLIMPSES], async (tx) => {
        const operator = await actAs(tx, { kind: "operator" });
        const actor = await actAs(tx, { kind: "person", id: (await getRow(operator, "people", "ann")).id });
        const [seen, got] = [await seenBy(actor), await allTheyGet(actor, queries)];

        const edits = [];
        for (const [index, key] of [...ITEMS, ...MEMOS].entries()) {
          const resource = ITEMS.includes(key) ? "items" : "memos";
          const shown = (await getRow(actor, resource, key)) ?? {};
          const hidden = Object.entries(newValues[index]).filter(([field]) => !(field in shown));
          if (hidden.length > 0) edits.push(edited(resource, key, Object.fromEntries(hidden)));
        }
        expect((await write(operator, edits)).ok).toBe(true);

        if (edits.length === 0 || !isDeepStrictEqual(await seenBy(actor), seen)) return;
        expect(await allTheyGet(actor, queries)).toEqual(got);
        compared++;
      }),
    ),
    seededWorkspaces(6),
  );
  atDefaultSeed(() => expect(compared).toBeGreaterThan(1));
}, 600_000);
