import { expect, test } from "vitest";
import type { Actor } from "@/lib/rows/actor";
import type { SearchParams } from "@/lib/rows/listing/params";
import { testWorkspace } from "@/lib/testing/workspace";
import { listTypes } from "./list-types";

const WORKSPACE = `
format: 1
types:
  coupons:
    label: Vouchers
    fields: { code: { type: text }, margin: { type: number } }
    unique: [[code]]
    limit: { max: 9, per: [] }
  bookings: { scope: project, fields: { title: { type: text } }, unique: [[title]], actions: [confirm] }
  reports: { external: true }
roles:
  looker:
    scope: workspace
    allow:
      - { resource: types, actions: [view], fields: [scope], when: { key: { in: [coupons, bookings] } } }
      - { resource: types, actions: [view], fields: [fields], when: { key: { eq: bookings } } }
people: [{ email: lou@example.test, name: Lou, roles: [looker] }]`;

async function page(actor: Actor, params: SearchParams = {}) {
  const { result } = await listTypes(actor, params);
  if (!result.ok) throw new Error(result.message);
  return result;
}

const keys = async (actor: Actor, params?: SearchParams) => (await page(actor, params)).items.map(({ key }) => key);

test("the list of types is searched, filtered and sorted by what it shows", async () => {
  const operator = await (await testWorkspace(WORKSPACE)).operator();
  expect(await keys(operator)).toEqual(["bookings", "reports", "coupons", "assignments", "people", "projects"]);
  expect(await keys(operator, { q: "vouch MARGIN" })).toEqual(["coupons"]);
  expect(await keys(operator, { filter: '{"kind":{"eq":"external"}}' })).toEqual(["reports"]);
  expect(await keys(operator, { filter: '{"rules":{"gt":0}}', sort: "-rules" })).toEqual(["coupons", "bookings"]);
  for (const sort of ["actions", "-actions"]) expect((await keys(operator, { sort }))[0]).toBe("bookings");
  expect(await page(operator, { q: "confirm", columns: "actions" })).toMatchObject({
    columns: [{ key: "actions" }],
    items: [{ label: "Bookings", kind: "stored", scope: "project", fields: "Title", rules: 1, actions: "Confirm" }],
  });
});

test.each([
  [{ sort: "rulez" }, "Did you mean “rules”?"],
  [{ columns: "kind,size" }, "There is no column “size”."],
  [{ filter: '{"kinds":{"eq":"stored"}}' }, "There is no field “kinds”."],
  [{ filter: "{" }, "cannot be read"],
  [{ cursor: "gone" }, "does not belong to this list"],
  [{ search: "x" }, "no parameter “search”"],
])("the address %j is refused, and never gives a wider list", async (params, message) => {
  const { result } = await listTypes(await (await testWorkspace(WORKSPACE)).operator(), params);
  expect(result).toMatchObject({ ok: false, message: expect.stringContaining(message) });
});

test("a hidden type or part is neither listed nor found", async () => {
  const lou = await (await testWorkspace(WORKSPACE)).as("lou");
  expect(await keys(lou)).toEqual(["bookings", "coupons"]);
  expect(JSON.stringify(await listTypes(lou, {}))).not.toMatch(/Vouchers|Margin|Confirm/i);
  expect(await keys(lou, { q: "title" })).toEqual(["bookings"]);
  for (const q of ["margin", "vouchers", "confirm"]) expect(await keys(lou, { q })).toEqual([]);
  expect(await keys(lou, { filter: '{"fields":{"empty":true}}' })).toEqual(["coupons"]);
  await expect(page(lou, { sort: "rules" })).rejects.toThrow("There is no column “rules”.");
});

test("paging reaches every type once, and leads back", async () => {
  const own = Array.from({ length: 100 }, (_, index) => `type-${index + 101}`);
  const file = JSON.stringify({ format: 1, types: Object.fromEntries(own.map((key) => [key, {}])) });
  const operator = await (await testWorkspace(file)).operator();
  const first = await page(operator);
  const second = await page(operator, { cursor: first.next! });
  const third = await page(operator, { cursor: second.next! });
  const listed = [first, second, third].flatMap(({ items }) => items.map(({ key }) => key));
  expect(listed).toEqual([...own, "assignments", "people", "projects"]);
  expect([second.previous, third.previous, third.next, third.total]).toEqual([undefined, first.next, null, 103]);
});
