import { expect, test } from "vitest";
import { contents } from "@/lib/testing/database";
import { testWorkspace } from "@/lib/testing/workspace";
import { typeView } from "./editor-view";
import { reviewType } from "./save-type";

const WORKSPACE = `
format: 1
types:
  coupons: { fields: { code: { type: text }, amount: { type: number }, note: { type: text } } }
roles:
  modeller:
    scope: workspace
    allow: [{ resource: types, actions: [view, edit] }, { resource: coupons, actions: [view], except: [amount], when: { key: { ne: b } } }]
people: [{ email: m@example.test, name: M, roles: [modeller] }, { email: x@example.test, name: X }]
records:
  - { type: coupons, key: a, values: { code: SAVE, amount: 150, note: old } }
  - { type: coupons, key: b, values: { code: save, amount: 5 } }
  - { type: coupons, key: c, values: { code: FREE } }
shares: [{ resource: coupons, row: a, person: x@example.test, actions: [view], fields: [note] }]`;

const values = {
  fields: { code: { type: "text" }, amount: { type: "number", required: true, min: 10 } },
  unique: [["code"]],
  limit: { max: 2 },
};

const review = async (actor, operator, key, values) =>
  reviewType(actor, { stored: (await typeView(operator, key))!.stored!, values });

test("a preview says what would be lost and which rows break each new demand, and changes nothing", async () => {
  const { db, operator } = await testWorkspace(WORKSPACE);
  const before = await contents(db);
  const rules = [{ require: { amount: { lte: 100 } }, message: "At most 100." }];
  const preview = await review(await operator(), await operator(), "coupons", { ...values, rules });
  expect(preview).toMatchObject({
    losses: [{ what: "the note of 1 coupon", rows: [{ title: "SAVE" }] }],
    shares: 1,
    overrides: 0,
  });
  expect(
    preview.ok && preview.breaches.map(({ kind, count, rows }) => [kind, count, rows.map(({ title }) => title)]),
  ).toEqual([
    ["required", 1, ["FREE"]],
    ["bounds", 1, ["save"]],
    ["rule", 1, ["SAVE"]],
    ["unique", 2, ["SAVE", "save"]],
    ["limit", 3, ["SAVE", "save", "FREE"]],
  ]);
  expect(await contents(db)).toEqual(before);
});

test("a row is named only if the person may see it and the fields concerned", async () => {
  const { as, operator } = await testWorkspace(WORKSPACE);
  const preview = await review(await as("m"), await operator(), "coupons", values);
  expect(preview.ok && preview.breaches.map(({ kind, rows }) => [kind, rows.map(({ title }) => title)])).toEqual([
    ["required", []],
    ["bounds", []],
    ["unique", ["SAVE"]],
    ["limit", ["SAVE", "FREE"]],
  ]);
});

test("someone who may not make the change gets no preview of it", async () => {
  const { as, operator } = await testWorkspace(WORKSPACE);
  expect(await review(await as("m"), await operator(), "coupons", null)).toMatchObject({
    reason: "forbidden",
  });
  expect(await review(await as("x"), await operator(), "coupons", values)).toMatchObject({
    reason: "not-found",
  });
});

test("rows past the first page are counted once", async () => {
  const records = Array.from({ length: 5003 }, (_, index) => ({ type: "notes", key: `n${index}` }));
  const { operator } = await testWorkspace(JSON.stringify({ format: 1, types: { notes: {} }, records }));
  const preview = await review(await operator(), await operator(), "notes", null);
  expect(preview).toMatchObject({ losses: [{ what: "5,003 notes" }] });
});
