import { expect, test } from "vitest";
import { resourceOf } from "@/lib/access/policy";
import { ancestorsOf, reaching } from "@/lib/domain/projects/reaching";
import { assigned, created, deleted, edited } from "@/lib/testing/changes";
import { stage } from "@/lib/testing/stage";
import { listChoices } from "./choices";
import { getEditForm } from "./form";
import { findRow } from "./get";
import { listRows } from "./list";
import { titlesOf } from "./titles";

const MISSING = "0190a000-0000-7000-8000-000000000000";

async function withContacts() {
  const studio = await stage();
  await studio.accepts(
    "ada",
    created("types", {
      key: "contacts",
      fields: { name: { type: "text" }, fee: { type: "number" }, listed: { type: "boolean" } },
    }),
    created("types", {
      key: "calls",
      fields: {
        cap: { type: "number" },
        contact: { type: "reference", to: "contacts", choices: { listed: { eq: true } } },
        cheap: { type: "reference", to: "contacts", choices: { fee: { lte: { ref: "source.cap" } } } },
        secret: { type: "reference", to: "contacts" },
      },
    }),
    created("contacts", { key: "open", name: "Open", fee: 10, listed: true }),
    created("contacts", { key: "partly", name: "Partly", fee: 10, listed: true }),
    created("contacts", { key: "unlisted", name: "Unlisted" }),
    created("contacts", { key: "closed", name: "Closed", listed: true }),
  );
  await studio.extend(
    "signed-in",
    "allow",
    { resource: "contacts", actions: ["view"], fields: ["name"], when: { key: { ne: "closed" } } },
    { resource: "contacts", actions: ["view"], fields: ["fee"], when: { key: { eq: "open" } } },
    { resource: "calls", actions: ["view", "create", "edit"], except: ["secret"] },
  );
  const offered = async (who, field, values) =>
    (await listChoices(await studio.actor(who), { resource: "calls", field, values })).map(({ label }) => label);
  return { ...studio, offered };
}

test("searching for text that stands only in a hidden field finds nothing, and counts nothing", async () => {
  const { actor } = await stage();
  const found = async (who, q) => (await listRows(await actor(who), "people", { q })).total;
  expect(await found("hana", "0101")).toBe(1);
  expect(await found("dex", "0102")).toBe(1);
  expect(await found("dex", "0101")).toBe(0);
  expect(await found("remy", "priya@example")).toBe(0);
});

test("a field that is hidden on some rows is empty there for filter, sort and cursor", async () => {
  const { actor, lists } = await stage();
  const keys = async (query) => (await lists("dex", "projects", query)).map(({ key }) => key);
  expect(await keys({ filter: { budget: { gt: 10_000 } } })).toEqual(["paper-moons"]);
  expect(await keys({ filter: { budget: { empty: true } } })).toEqual(["night-drive"]);
  expect(await keys({ sort: "-budget" })).toEqual(["paper-moons", "paper-moons-live", "night-drive"]);
  const { next } = await listRows(await actor("dex"), "people", {
    sort: "phone",
    limit: 7,
    filter: { name: { ne: "x" } },
  });
  expect(Buffer.from(next, "base64url").toString()).not.toContain("555");
});

test("a hidden value is empty on the right of a comparison too", async () => {
  const { accepts, lists } = await stage();
  const filter = { startsOn: { lt: { ref: "endsOn" } } };
  expect(await lists("dex", "projects", { filter })).toHaveLength(1);
  const cell = { project: "night-drive", role: "drummer", resource: "projects", action: "view", field: "endsOn" };
  await accepts("olu", created("overrides", { ...cell, effect: "remove" }));
  expect(await lists("dex", "projects", { filter })).toEqual([]);
});

test("a field that is hidden on all rows is answered as an unknown one, in a list and in a write", async () => {
  const { actor, refuses } = await stage();
  const sol = await actor("sol");
  const answers = async (field) =>
    JSON.stringify([
      await listRows(sol, "bookings", { filter: { [field]: { gt: 1 } } }),
      await listRows(sol, "bookings", { filter: { startsAt: { gt: { ref: field } } } }),
      await listRows(sol, "bookings", { sort: field }),
      await refuses("sol", edited("bookings", "drums-day-1", { [field]: "not a number" })),
    ]).replaceAll(field, "FIELD");
  expect(await answers("cost")).toBe(await answers("cosy"));
  expect(await answers("cosy")).not.toContain("cost");
});

test("a filter reads neither a hidden field of one's own row nor a hidden e-mail", async () => {
  const { accepts, extend, lists } = await stage();
  await accepts("ada", edited("people", "dex@example.test", { city: "Lyon" }));
  const filter = { "actor.city": { eq: "Lyon" } };
  expect(await lists("dex", "projects", { filter })).toHaveLength(3);
  await extend("drummer", "deny", { resource: "people", actions: ["view"], fields: ["city", "email"] });
  expect(await lists("dex", "projects", { filter })).toEqual([]);
  expect(await lists("dex", "bookings", { filter: { owner: { eq: "sol@example.test" } } })).toEqual([]);
  expect(await lists("priya", "bookings", { filter: { owner: { eq: "sol@example.test" } } })).toHaveLength(1);
});

test("a hidden row answers as a missing one, to a read, a write and a reference", async () => {
  const { idOf, refuses, sees } = await withContacts();
  const answers = async (row) => [
    await sees("dex", "contacts", row),
    await refuses("dex", { ...edited("contacts", row, { name: "x" }), version: 9 }),
    await refuses("dex", deleted("contacts", row)),
    await refuses("dex", created("calls", { contact: row })),
    await refuses("dex", created("shares", { resource: "contacts", row, role: "crew", actions: ["view"] })),
  ];
  const missing = await answers(MISSING);
  expect(missing[3].message).toBe("Contact: There is no such contact.");
  expect(await answers(await idOf("contacts", "closed"))).toEqual(missing);
  expect(await answers("closed")).toEqual(missing);
});

test("a hidden e-mail names a person in an assignment, and nowhere else", async () => {
  const { accepts, refuses } = await stage();
  const share = { resource: "budget-lines", row: "mics", person: "remy@example.test", actions: ["view"] };
  expect((await refuses("olu", created("shares", share))).message).toBe("Person: There is no such person.");
  await accepts("olu", assigned("remy", "crew", "night-drive"));
});

test("a picker offers only visible rows that meet its choices, and others are refused when submitted", async () => {
  const { accepts, offered, refuses } = await withContacts();
  expect(await offered("dex", "contact")).toEqual(["Open", "Partly"]);
  expect(await offered("dex", "secret")).toEqual([]);
  expect((await refuses("dex", created("calls", { contact: "unlisted" }))).message).toMatch(/not one of the choices/);
  await accepts("dex", created("calls", { key: "c", cheap: "open", cap: 10 }));
  expect((await refuses("dex", edited("calls", "c", { cap: 9 }))).problems[0].path).toEqual(["cheap"]);
});

test("forged form values tell a picker's user nothing of a hidden field", async () => {
  const { offered } = await withContacts();
  expect(await offered("ada", "cheap", { cap: 10 })).toEqual(["Open", "Partly"]);
  expect(await offered("dex", "cheap", { cap: 10 })).toEqual(["Open"]);
  for (const cap of [9, "\0", { ref: "fee" }, Infinity]) expect(await offered("dex", "cheap", { cap })).toEqual([]);
});

test("a reference to a hidden row has no title, and stays when the rest of its row is saved", async () => {
  const { accepts, actor } = await withContacts();
  const { row } = await accepts("ada", created("calls", { key: "c", contact: "closed", cheap: "open", cap: 10 }));
  const dex = await actor("dex");
  expect(
    await titlesOf(dex, resourceOf(dex.access.policy, "calls").fields, [{ contact: row.contact, cheap: row.cheap }]),
  ).toEqual({ [row.cheap]: "Open" });
  expect((await accepts("dex", edited("calls", "c", { contact: row.contact, cap: 11 }))).row.contact).toBe(row.contact);
});

test("the title of a hidden row neither finds nor orders the rows that refer to it", async () => {
  const { accepts, idOf, lists } = await stage();
  // Remy still sees his ended assignment on Night Drive, but no longer the project.
  await accepts("olu", assigned("remy", "crew", "paper-moons"));
  const [hidden, visible] = [await idOf("projects", "night-drive"), await idOf("projects", "paper-moons")];
  const filter = { person: { eq: "remy@example.test" } };
  const projects = async (query) =>
    (await lists("remy", "assignments", { filter, ...query })).map((row) => row.project);
  expect(await projects({ q: "Paper" })).toEqual([visible]);
  expect(await projects({ q: "Night" })).toEqual([]);
  expect(await projects({ sort: "project" })).toEqual([visible, hidden]);
});

test("no result, stale refusal or form holds a hidden value, and a hidden field's failure stands on the form", async () => {
  const { accepts, actor, refuses, sees } = await stage();
  const { rules } = await sees("ada", "types", "bookings");
  const rule = {
    when: { title: { eq: "Free" } },
    require: { cost: { lte: 777 } },
    field: "cost",
    message: "It is not free.",
  };
  await accepts("ada", edited("types", "bookings", { rules: [...rules, rule] }));
  const sol = await actor("sol");
  const seen = [
    await accepts("sol", edited("bookings", "drums-day-1", { location: "C" })),
    await refuses("sol", { ...edited("bookings", "drums-day-1", { location: "D" }), version: 1 }),
    await refuses("sol", edited("bookings", "drums-day-1", { title: "Free" })),
    await getEditForm(sol, resourceOf(sol.access.policy, "bookings"), "drums-day-1"),
  ];
  expect(seen[1]).toMatchObject({ reason: "stale", current: { location: "C" } });
  expect(seen[2].problems).toEqual([{ path: [], code: "rule", message: "It is not free." }]);
  expect(seen[3].rules).toHaveLength(1);
  expect(JSON.stringify(seen)).not.toMatch(/cost|:950|:777/i);
});

test("an audit entry shows only with its row, and with that row's mask, also after a deletion", async () => {
  const { accepts, extend, idOf, lists } = await stage();
  await extend("crew", "allow", { resource: "audit", actions: ["view"] });
  const [booking, line] = [await idOf("bookings", "drums-day-1"), await idOf("budget-lines", "mics")];
  await accepts(
    "olu",
    edited("bookings", booking, { cost: 1, location: "C" }),
    deleted("bookings", booking),
    deleted("budget-lines", line),
  );
  const history = (who, row) => lists(who, "audit", { filter: { row: { eq: row } } });

  const entries = await history("dex", booking);
  expect(entries.map(({ action }) => action)).toEqual(["delete", "edit", "create"]);
  expect(entries[1].changes).toEqual({ location: ["Harbour Studio B", "C"] });
  expect(JSON.stringify(entries)).not.toContain("cost");
  expect((await history("olu", booking))[1].changes.cost).toEqual([950, 1]);
  expect(await history("dex", line)).toEqual([]);
  expect(await history("olu", line)).toHaveLength(2);
});

test("a project shows its ancestors' names, and the assignments above it masked as its own are", async () => {
  const { accepts, actor } = await stage();
  await accepts(
    "olu",
    assigned("remy", "crew", "paper-moons-live"),
    assigned("sol", "crew", "paper-moons", { dayRate: 9 }),
  );
  const remy = await actor("remy");
  const project = await findRow(remy, "projects", "paper-moons-live");
  expect((await ancestorsOf(remy, [project])).get(project.id)).toMatchObject([{ name: "Paper Moons", visible: false }]);
  const crew = await reaching(remy, project, "assignments");
  expect(crew.map((row) => [row.role, row.dayRate])).toEqual([
    ["owner", undefined],
    ["drummer", undefined],
    ["crew", null],
    ["crew", undefined],
  ]);
  expect(await reaching(remy, project, "overrides")).toEqual([]);
});
