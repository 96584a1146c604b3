import { expect, test } from "vitest";
import { endRole } from "@/lib/domain/people/held-roles";
import { getRow } from "@/lib/rows/get";
import { listRows } from "@/lib/rows/list";
import { write } from "@/lib/rows/write/write";
import { assigned, created, deleted, edited } from "@/lib/testing/changes";
import { said } from "@/lib/testing/said";
import { testWorkspace } from "@/lib/testing/workspace";
import { listEntries } from "@/lib/tools/history/list-entries";
import { restoreRecord } from "@/lib/tools/history/restore";

const WORKSPACE = `
format: 1
types:
  notes:
    fields: { title: { type: text }, extra: { type: text, label: Door code } }
roles:
  temp: { name: Runner, scope: workspace }
  reader: { scope: workspace, allow: [{ resource: audit, actions: [view] }] }
people:
  - { email: ada@example.test, name: Ada, roles: [administrator] }
  - { email: dex@example.test, name: Dex, roles: [reader] }
`;
const title = { type: "text" };
const readsNotes = edited("roles", "reader", {
  allow: ["audit", "notes"].map((resource) => ({ resource, actions: ["view"] })),
});

async function workspace() {
  const made = await testWorkspace(WORKSPACE);
  const does = async (...changes) => {
    for (const change of changes) {
      expect(await write(await made.as("ada"), [{ ...change, allowDataLoss: true }])).toMatchObject({ ok: true });
    }
  };
  const entries = async (params, who = "ada") => (await listEntries(await made.as(who), params)).items;
  const sent = async (who) => JSON.stringify(await listRows(await made.as(who), "audit", {}));
  return { ...made, does, entries, sent };
}

test("a role is named as it was, after it is renamed or deleted and after another takes its key", async () => {
  const { as, does, entries } = await workspace();
  await does(assigned("dex", "temp", undefined, { key: "first" }), edited("roles", "temp", { name: "Courier" }));
  const { id, version } = await getRow(await as("ada"), "assignments", "first");
  await endRole(await as("ada"), id, version);
  await does(deleted("roles", "temp"));
  const told = async (q?) => (await entries({ resource: "assignments", person: "ada@example.test", q })).map(said);
  const earlier = [
    "Ada removed Dex as Courier",
    "Ada ended the assignment of Dex as Courier",
    "Ada gave Dex the role Runner",
  ];
  expect(await told()).toEqual(earlier);

  await does(created("roles", { key: "temp", name: "Treasurer", scope: "workspace" }), assigned("dex", "temp"));
  expect(await told()).toEqual(["Ada gave Dex the role Treasurer", ...earlier]);
  expect(await told("treasurer")).toEqual(["Ada gave Dex the role Treasurer"]);
  expect(await told("runner")).toEqual(earlier);
});

test("a role's own entries keep its name of the time, and a renaming gives both", async () => {
  const { does, entries } = await workspace();
  await does(...["Courier", "Roadie"].map((name) => edited("roles", "temp", { name })));
  const told = async () =>
    (await entries({ resource: "roles" })).filter((each) => !/reader|admin|every|signed/i.test(said(each)));
  const earlier = [
    "Ada changed the role Roadie",
    "Ada changed the role Courier",
    "The command line added the role Runner",
  ];
  expect((await told()).map(said)).toEqual(earlier);
  expect((await told())[1].lines).toMatchObject([{ sentence: "Is renamed from “Runner” to “Courier”." }]);
  await does(deleted("roles", "temp"));
  expect((await told()).map(said)).toEqual(["Ada deleted the role Roadie", ...earlier]);
});

test("deactivating and activating say so", async () => {
  const { does, entries } = await workspace();
  await does(...[false, true].map((active) => edited("people", "dex@example.test", { active })));
  expect((await entries({})).slice(0, 2).map(said)).toEqual(["Ada activated Dex", "Ada deactivated Dex"]);
});

test("a deleted field's values keep its label, and a new field with its key neither shows nor restores them", async () => {
  const { as, does, entries, sent } = await workspace();
  await does(
    created("notes", { key: "kept", title: "Kept", extra: "secret-1" }),
    created("notes", { key: "binned", title: "Binned", extra: "secret-2" }),
    deleted("notes", "binned"),
    edited("notes", "kept", { extra: "secret-3" }),
    edited("types", "notes", { fields: { title } }),
    edited("types", "notes", { fields: { title, extra: { type: "text", label: "Remark" } } }),
    readsNotes,
    edited("notes", "kept", { extra: "open" }),
  );
  const [remark, , doorCode, binned] = await entries({ resource: "notes" });
  expect(remark.lines).toEqual([{ label: "Remark", before: "", after: "open", field: "extra" }]);
  expect(doorCode.lines).toEqual([{ label: "Door code", before: "secret-1", after: "secret-3" }]);
  expect((await restoreRecord(await as("ada"), binned.id)).row).toMatchObject({ title: "Binned", extra: null });
  expect(await sent("dex")).toContain("open");
  expect(await sent("dex")).not.toContain("secret");
});

test("a new type with a deleted one's key neither shows nor restores its rows", async () => {
  const { does, entries, sent } = await workspace();
  await does(
    created("notes", { title: "A secret" }),
    deleted("types", "notes"),
    created("types", { key: "notes", label: "Recipes", singular: "recipe", fields: { title } }),
    readsNotes,
  );
  const [removal] = await entries({ resource: "notes" });
  expect([said(removal), removal.restorable]).toEqual(["Ada deleted a note", undefined]);
  expect(removal.lines).toEqual([{ label: "Title", after: "A secret" }]);
  expect((await sent("dex")) + JSON.stringify(await entries({}, "dex"))).not.toContain("secret");
  expect(await entries({ q: "secret" }, "dex")).toEqual([]);
});
