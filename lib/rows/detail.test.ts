import { expect, test } from "vitest";
import { contents } from "@/lib/testing/contents";
import { testWorkspace } from "@/lib/testing/workspace";
import { describeDeletion } from "./deletion";
import { loadDetail } from "./detail";

test("a detail holds only visible fields, and only the rights that the person has", async () => {
  const { as } = await testWorkspace();
  const forDex = await loadDetail(await as("dex"), "projects", "night-drive");
  expect(forDex).toMatchObject({ editable: [], mayDelete: false, mayTransfer: false });
  expect(JSON.stringify(forDex)).not.toMatch(/budget|48200/i);
  expect((await loadDetail(await as("priya"), "projects", "night-drive")).editable).toEqual([
    "status",
    "startsOn",
    "endsOn",
  ]);
  expect(await loadDetail(await as("remy"), "projects", "night-drive")).toBeNull();
});

test("a row's page shows its key only to those who may change it or administer", async () => {
  const { as } = await testWorkspace();
  const showsKey = async (who, ...row) =>
    (await loadDetail(await as(who), ...row)).fields.some(({ key }) => key === "key");
  expect(await showsKey("dex", "bookings", "drums-day-1")).toBe(false);
  expect(await showsKey("olu", "bookings", "drums-day-1")).toBe(false);
  expect(await showsKey("olu", "projects", "night-drive")).toBe(true);
  expect(await showsKey("ada", "bookings", "drums-day-1")).toBe(true);
});

test("delegation takes buttons away: staff manage only people below them, and nobody deletes themselves", async () => {
  const { as } = await testWorkspace();
  const [ada, hana] = [await as("ada"), await as("hana")];
  expect((await loadDetail(hana, "people", "dex@example.test")).editable).toContain("active");
  expect((await loadDetail(hana, "people", "cleo@example.test")).editable).toEqual([]);
  expect((await loadDetail(ada, "people", "dex@example.test")).mayDelete).toBe(true);
  expect((await loadDetail(ada, "people", "ada@example.test")).mayDelete).toBe(false);
});

test("a deletion says what goes with it, or why it cannot be done, and changes nothing", async () => {
  const { as, db } = await testWorkspace();
  const before = await contents(db);
  const ada = await as("ada");
  expect((await describeDeletion(ada, "people", "sol@example.test")).consequences).toEqual([
    "1 role assignment will be removed.",
    "1 booking will stay, but no longer name this person under “Owner”.",
  ]);
  expect((await describeDeletion(ada, "projects", "night-drive")).message).toContain("Archive it instead.");
  expect(await describeDeletion(await as("dex"), "people", "sol@example.test")).toMatchObject({ reason: "forbidden" });
  expect(await describeDeletion(await as("dex"), "budget-lines", "mics")).toMatchObject({ reason: "not-found" });
  expect(await contents(db)).toEqual(before);
});

test("a deletion counts nothing that the person may not see", async () => {
  const { as, apply } = await testWorkspace();
  await apply(`{ format: 1, people: [{ email: kim@example.test, name: Kim, roles: [remover] }],
    roles: { remover: { scope: workspace, rank: 90, allow: [{ resource: people, actions: [view, delete] }] } } }`);
  const kim = await as("kim");
  const ofOwner = await describeDeletion(kim, "people", "sol@example.test");
  expect(ofOwner).toEqual({
    ok: true,
    consequences: ["Rows that you cannot see may refer to this person. They will stay, with that field emptied."],
    isRestorable: false,
  });
  expect(await describeDeletion(kim, "people", "dex@example.test")).toEqual(ofOwner);
});
