import { expect, test } from "vitest";
import { getRow } from "@/lib/rows/get";
import { listRows } from "@/lib/rows/list";
import { writeOne } from "@/lib/rows/write/write";
import { contents } from "@/lib/testing/database";
import { testWorkspace } from "@/lib/testing/workspace";
import { applyWorkspace } from "@/lib/tools/workspace-file/apply";
import { typeView } from "./editor-view";
import { reviewType } from "./save-type";

const POSTS = `
format: 1
types:
  posts: { fields: { title: { type: text }, note: { type: text } } }
people: [{ email: guest@example.test, name: Guest }]
records: [{ type: posts, key: old, values: { title: Old draft, note: Soon } }, { type: posts, key: blank }]`;

const [title, note, published] = [{ type: "text" }, { type: "text" }, { type: "boolean", default: false }];
const editing = (fields) => ({ resource: "types", action: "edit", row: "posts", values: { fields } });

test("a deny on a field that a file adds with a default covers the rows that were there", async () => {
  const { as, operator } = await testWorkspace(POSTS);
  const file = `
    format: 1
    types: { posts: { fields: ${JSON.stringify({ title, note, published })} } }
    roles:
      signed-in:
        allow: [{ resource: posts, actions: [view] }]
        deny: [{ resource: posts, actions: [view], when: { published: { eq: false } } }]
    records: [{ type: posts, key: new }, { type: posts, key: blank, values: { published: true } }]`;
  const { summary } = await applyWorkspace(await operator(), file);
  expect(summary).toContain("Set: “Published” to “No” on 2 posts");
  expect(await listRows(await as("guest"), "posts")).toMatchObject({ items: [{ key: "blank" }] });
  expect(await applyWorkspace(await operator(), file)).toMatchObject({ summary: "Nothing changed." });
});

test("the review announces a fill and changes nothing, and a required field that is filled breaks no row", async () => {
  const { db, operator } = await testWorkspace(POSTS);
  const before = await contents(db);
  const { values } = editing({ title, note, published: { ...published, required: true } });
  const { stored } = (await typeView(await operator(), "posts"))!;
  expect(await reviewType(await operator(), { stored, values })).toMatchObject({
    fills: ["“Published” to “No” on 2 posts"],
    losses: [],
    breaches: [],
  });
  expect(await contents(db)).toEqual(before);
});

test("a fill and a deletion are one audited edit of a row, with the default as a new row would hold it", async () => {
  const { operator, idOf } = await testWorkspace(POSTS);
  const dueAt = { type: "dateTime", default: "2027-01-01T10:00+01:00" };
  await writeOne(await operator(), { ...editing({ title, dueAt }), allowDataLoss: true });
  const filter = { row: { eq: await idOf("posts", "old") }, action: { eq: "edit" } };
  expect(await getRow(await operator(), "posts", "old")).toMatchObject({
    title: "Old draft",
    dueAt: "2027-01-01T09:00:00.000Z",
    version: 2,
  });
  expect(await listRows(await operator(), "audit", { filter })).toMatchObject({
    items: [{ changes: { dueAt: [null, "2027-01-01T09:00:00.000Z"] } }],
  });
});

test("a field that only gains a default leaves the stored rows alone", async () => {
  const { operator } = await testWorkspace(POSTS);
  expect(await writeOne(await operator(), editing({ title, note: { ...note, default: "None" } }))).toMatchObject({
    status: "changed",
  });
  expect(await getRow(await operator(), "posts", "blank")).toMatchObject({ note: null, version: 1 });
});

test.each(["people", "projects", "assignments"])("stored %s take a new field's default", async (key) => {
  const { operator } = await testWorkspace();
  const { fields } = (await operator()).access.policy.types.find((type) => type.key === key);
  const { total } = await listRows(await operator(), key);
  await writeOne(await operator(), { ...editing({ ...fields, published }), row: key });
  expect(total).toBeGreaterThan(1);
  expect(await listRows(await operator(), key, { filter: { published: { eq: false } } })).toMatchObject({ total });
});
