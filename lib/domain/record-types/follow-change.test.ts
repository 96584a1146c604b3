import { expect, test } from "vitest";
import { getRow } from "@/lib/rows/get";
import { listRows, type Page } from "@/lib/rows/list";
import { writeOne } from "@/lib/rows/write/write";
import { contents } from "@/lib/testing/database";
import { refusalOfFile } from "@/lib/testing/refused-file";
import { testWorkspace } from "@/lib/testing/workspace";
import { applyWorkspace } from "@/lib/tools/workspace-file/apply";

const FIELDS = {
  title: { type: "text" },
  note: { type: "text" },
  tags: { type: "choices", options: ["red", "blue"] },
  at: { type: "dateTime" },
};

const WORKSPACE = `
format: 1
types:
  people: { fields: { phone: { type: phone, personal: true } } }
  items: { scope: project, actions: [lend], fields: ${JSON.stringify(FIELDS)} }
  lists: { fields: { items: { type: references, to: items } } }
roles:
  crew: { scope: project }
  modeller:
    scope: workspace
    allow: [{ resource: types, actions: [view, edit] }, { resource: items, actions: [view], when: { key: { eq: a } } }]
people: [{ email: m@example.test, name: M, roles: [modeller], privacy: { phone: me } }]
projects:
  - key: p
    name: P
    overrides:
      - { role: crew, resource: items, action: view, field: note, effect: allow }
      - { role: crew, resource: items, action: lend, effect: allow }
records:
  - { type: items, key: a, project: p, values: { title: Amp, note: loud, tags: [red, blue], at: 2027-01-01 10:00 } }
  - { type: items, key: b, project: p, values: { title: Secret, note: "12", tags: [red] } }
  - { type: items, key: c, project: p, values: { title: Cable, note: long } }
  - { type: lists, key: l, values: { items: [a, b] } }
shares:
  - { key: only-note, resource: items, row: a, role: crew, actions: [view], fields: [note] }
  - { key: both, resource: items, row: b, role: crew, actions: [view, lend], fields: [title, note] }`;

const items = (changed: object, more: object = {}) =>
  JSON.stringify({
    format: 1,
    types: { items: { scope: "project", actions: ["lend"], fields: { ...FIELDS, ...changed }, ...more } },
  });

/** Shows that a file is refused without consent, and then applies it with consent. */
async function consentTo(file: string) {
  const workspace = await testWorkspace(WORKSPACE);
  const refusal = await refusalOfFile(await workspace.operator(), file);
  const applied = await applyWorkspace(await workspace.operator(), file, { allowDataLoss: true });
  const actor = await workspace.operator();
  const list = async (resource: string, filter?: object) =>
    ((await listRows(actor, resource, { filter })) as Page).items;
  return { ...workspace, actor, list, refusal, summary: applied.ok ? applied.summary : applied.message };
}

test("a deleted field takes its values, overrides and shares, and does not bring them back", async () => {
  const { refusal, summary, list, apply, operator, idOf } = await consentTo(items({ note: undefined }));
  expect(refusal).toEqual(["Line 1: note: This would delete the note of 3 items."]);
  expect(summary).toBe("Record types: 1 changed\n  ~ items\nDeleted: the note of 3 items");
  expect(await list("overrides")).toMatchObject([{ action: "lend" }]);
  expect(await list("shares")).toMatchObject([{ key: "both", fields: ["title"] }]);
  expect(await list("audit", { row: { eq: await idOf("items", "a") }, action: { eq: "edit" } })).toHaveLength(1);
  await apply(items({}));
  expect(await getRow(await operator(), "items", "a")).toMatchObject({ title: "Amp", note: null, version: 2 });
});

test("a deleted option leaves the other picks", async () => {
  const { refusal, list } = await consentTo(items({ tags: { type: "choices", options: ["blue"] } }));
  expect(refusal).toEqual(["Line 1: tags: This would delete “Red” as the tags of 2 items."]);
  expect((await list("items")).map(({ tags, version }) => [tags, version])).toEqual([
    [null, 1],
    [null, 2],
    [["blue"], 2],
  ]);
});

test("a time becomes a date only with consent", async () => {
  const { refusal, actor } = await consentTo(items({ at: { type: "date" } }));
  expect(refusal).toEqual([expect.stringContaining("the time of day")]);
  expect(await getRow(actor, "items", "a")).toMatchObject({ at: "2027-01-01" });
});

test.each([{ type: "number" }, { type: "money", currency: "USD" }])(
  "money in euros becomes %j only with consent, and keeps its figure",
  async (price) => {
    const { operator } = await testWorkspace(`
      format: 1
      types: { items: { fields: { price: { type: money, currency: EUR } } } }
      records: [{ type: items, key: a, values: { price: 12.5 } }, { type: items, key: b }]`);
    const file = JSON.stringify({ format: 1, types: { items: { fields: { price } } } });
    expect(await refusalOfFile(await operator(), file)).toEqual([
      "Line 1: price: This would delete the currency (EUR) of the price of 1 item.",
    ]);
    await applyWorkspace(await operator(), file, { allowDataLoss: true });
    expect(await getRow(await operator(), "items", "a")).toMatchObject({ price: 12.5 });
  },
);

test("a field that stops being personal loses its privacy choices only with consent", async () => {
  const { refusal, list } = await consentTo("{ format: 1, types: { people: { fields: { phone: { type: phone } } } } }");
  expect(refusal).toEqual(["Line 1: phone: This would delete the choice of who sees the phone of 1 person."]);
  expect(await list("people")).toMatchObject([{ privacy: null }]);
});

test("rows that leave their projects keep their values and shares", async () => {
  const { refusal, list, db } = await consentTo(items({}, { scope: "workspace" }));
  expect(refusal).toEqual(["Line 1: scope: This would delete the project of 3 items."]);
  expect(await list("overrides")).toEqual([]);
  expect(await list("shares")).toMatchObject([{ project: null }, { project: null }]);
  expect((await contents(db)).records).toContainEqual(
    expect.objectContaining({ key: "c", project: null, added: { title: "Cable", note: "long" } }),
  );
});

test("a type that becomes external loses its rows, and leaves nothing dangling", async () => {
  const file = items({}, { external: true }).replace(
    '"types":{',
    '"types":{"lists":{"fields":{"items":{"type":"text"}}},',
  );
  const { refusal, list } = await consentTo(file);
  expect(refusal).toContain("Line 1: external: This would delete 3 items.");
  expect(await list("shares")).toEqual([]);
  expect(await list("lists")).toMatchObject([{ items: "Amp, Secret" }]);
});

test("deleting a type needs consent, and is refused while something depends on it", async () => {
  const { db, operator } = await testWorkspace(WORKSPACE);
  const remove = async (row: string, allowDataLoss: boolean) =>
    writeOne(await operator(), { resource: "types", action: "delete", row, allowDataLoss });
  const before = await contents(db);
  expect(await remove("lists", false)).toMatchObject({ reason: "invalid", message: "This would delete 1 list." });
  expect(await remove("items", true)).toMatchObject({
    message:
      "The type Lists depends on this. First change its field “Items”. " +
      "The role Modeller depends on this. First change its permissions for items.",
  });
  expect(await contents(db)).toEqual(before);
  expect(await remove("lists", true)).toMatchObject({ status: "deleted" });
  expect((await contents(db)).records).toHaveLength(3);
});

test("a deleted action takes what names it, and needs no consent", async () => {
  const { apply, operator } = await testWorkspace(WORKSPACE);
  await apply(items({}, { actions: [] }));
  expect(await listRows(await operator(), "overrides")).toMatchObject({ items: [{ action: "view" }] });
  expect(await getRow(await operator(), "shares", "both")).toMatchObject({ actions: ["view"] });
});

test("a new field type converts every value, or names the rows that the person may see", async () => {
  const { as, operator, apply } = await testWorkspace(WORKSPACE);
  const file = items({ note: { type: "number" } });
  expect(await refusalOfFile(await as("m"), file, { allowDataLoss: true })).toEqual([
    "Line 1: note: The note of 2 items cannot be converted: “Amp” and 1 more. Change or empty it there first.",
  ]);
  await apply(
    "{ format: 1, records: [{ type: items, key: a, values: { note: -3.5 } }, { type: items, key: c, values: { note: null } }] }",
  );
  await apply(file);
  expect(await listRows(await operator(), "items", { sort: "-note" })).toMatchObject({
    items: [{ note: 12 }, { note: -3.5 }, { note: null }],
  });
});

test("a reference that points to another type finds its rows there by key", async () => {
  const { operator, apply, idOf } = await testWorkspace(WORKSPACE);
  const file = "{ format: 1, types: { lists: { fields: { items: { type: references, to: projects } } } } }";
  expect(await refusalOfFile(await operator(), file)).toEqual([expect.stringContaining("cannot be converted: “l”")]);
  await apply("{ format: 1, projects: [{ key: a, name: A }, { key: b, name: B }] }");
  await apply(file);
  expect(await getRow(await operator(), "lists", "l")).toMatchObject({
    items: [await idOf("projects", "a"), await idOf("projects", "b")],
  });
});
