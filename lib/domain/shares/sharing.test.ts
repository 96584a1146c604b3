import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { actAs } from "@/lib/rows/actor";
import { getRow } from "@/lib/rows/get";
import { listRows } from "@/lib/rows/list";
import { writeOne } from "@/lib/rows/write/write";
import { contents } from "@/lib/testing/contents";
import { testWorkspace } from "@/lib/testing/workspace";
import { hasReceived, loadReceived, receivedKinds } from "./load-received";
import { loadSharing } from "./load-sharing";
import { changeShare, giveShare } from "./save-share";
import { withinOffer } from "./terms";

const template = (name) => testWorkspace(readFileSync(`db/templates/${name}.yaml`, "utf8"));
const task = { resource: "tasks", row: "stocktake", person: "cody@example.test", role: null };
const toSee = { actions: ["view"], fields: null, lastDay: null };

test("the dialog offers just what the sharer could give, and what it offers is accepted", async () => {
  const { as, apply, idOf } = await template("shop");
  await apply(`
format: 1
roles:
  tally:
    scope: workspace
    allow:
      - { resource: tasks, actions: [view, share], fields: [title, done] }
      - { resource: tasks, actions: [edit], fields: [done] }
people: [{ email: ivy@example.test, name: Ivy Thornton, roles: [tally] }]`);
  const ivy = await as("ivy");
  const { offer, shares } = await loadSharing(ivy, "tasks", "stocktake");
  expect(offer.actions.map(({ key }) => key)).toEqual(["view", "edit", "share"]);
  expect(offer.roles.map(({ key }) => key)).not.toContain("everyone");
  expect(JSON.stringify(offer)).not.toContain("dueOn");
  expect(shares).toMatchObject([{ name: "Stan Whitby", sharedBy: "Mona Eriksen", mayChange: false }]);

  expect(withinOffer(offer, toSee).fields).toEqual(["title", "done"]);
  const toEdit = withinOffer(offer, { ...toSee, actions: ["view", "edit"] });
  expect(toEdit.fields).toEqual(["done"]);
  const person = await idOf("people", "cody@example.test");
  expect(await giveShare(ivy, { ...task, person, ...toEdit })).toMatchObject({ ok: true });

  expect(await loadSharing(await as("stan"), "tasks", "stocktake")).toBeNull();
  expect((await loadSharing(await as("ada"), "tasks", "stocktake")).offer.roles.map(({ key }) => key)).toContain(
    "everyone",
  );
});

test("a share lasts through its last day in the workspace's zone, and a day that is past or no day is refused", async () => {
  const { as, db, idOf, operator } = await template("shop");
  const settings = (await listRows(await operator(), "settings")).items[0];
  await writeOne(await operator(), {
    resource: "settings",
    action: "edit",
    row: settings.id,
    values: { timeZone: "Pacific/Auckland" },
  });
  const mona = await as("mona");
  const before = await contents(db);
  for (const lastDay of ["2020-01-01", "2090-02-30", "soon", "9999-12-32"]) {
    expect(await giveShare(mona, { ...task, ...toSee, lastDay })).toMatchObject({
      ok: false,
      problems: [{ path: ["until"] }],
    });
  }
  expect(await contents(db)).toEqual(before);

  const { id } = await giveShare(mona, { ...task, ...toSee, lastDay: "2090-06-30" });
  expect(await changeShare(mona, { id, version: 1, actions: ["view", "edit"], fields: null })).toMatchObject({
    ok: true,
  });
  const cody = { kind: "person", id: await idOf("people", "cody@example.test") };
  expect(await getRow(await actAs(db, cody, new Date("2090-06-30T11:59:59Z")), "tasks", "stocktake")).not.toBeNull();
  expect(await getRow(await actAs(db, cody, new Date("2090-06-30T12:00:00Z")), "tasks", "stocktake")).toBeNull();
  expect((await loadSharing(mona, "tasks", "stocktake")).shares[0].lastDay).toBe("2090-06-30");
});

test("a notice shared with a role is listed for its holders in that school alone, with who shared it", async () => {
  const { as } = await template("school");
  expect((await loadReceived(await as("tess"))).items).toMatchObject([
    { title: "Staff meeting", terms: "Can see", sharedBy: "Pilar Ortega", role: { key: "teacher" } },
  ]);
  // Una teaches elsewhere, Sam is a student, Pilar gave the share and Ada only manages it.
  for (const other of ["una", "sam", "pilar", "ada"]) {
    expect(await hasReceived(await as(other)), other).toBe(false);
    expect((await loadReceived(await as(other))).items, other).toEqual([]);
  }
});

test("received shares are sorted by their end, and searched by what they show of their rows", async () => {
  const { as, apply } = await template("shop");
  await apply(`
format: 1
types:
  memos: { scope: workspace, fields: { title: { type: text }, place: { type: text } } }
records:
  - { type: memos, key: keys, values: { title: Spare keys, place: Cellar } }
  - { type: memos, key: safe, values: { title: The safe, place: Cellar } }
shares:
  - { resource: memos, row: keys, person: cody@example.test, actions: [view], until: "2090-01-01T00:00:00Z" }
  - { resource: memos, row: safe, person: cody@example.test, actions: [view], fields: [title] }
  - { resource: tasks, row: stocktake, person: cody@example.test, actions: [view], until: "2091-01-01T00:00:00Z" }`);
  const cody = await as("cody");
  const titles = async (query) => (await loadReceived(cody, query)).items.map(({ title }) => title);
  expect(await titles({ sort: "until" })).toEqual(["Spare keys", "Count the stockroom", "The safe"]);
  expect(await titles({ q: "the", sort: "until" })).toEqual(["Count the stockroom", "The safe"]);
  expect(await titles({ q: "the", filter: { resource: { eq: "memos" } } })).toEqual(["The safe"]);
  expect((await receivedKinds(cody)).map(({ label }) => label)).toEqual(["Memos", "Tasks"]);
  expect(await titles({ q: "cellar" })).toEqual(["Spare keys"]);
  expect(await loadReceived(cody, { q: "x".repeat(201) })).toMatchObject({ reason: "malformed" });
});
