import { expect, test } from "vitest";
import { setPermission } from "@/lib/entry/dashboard/set-permission";
import { getRow } from "@/lib/rows/get";
import { applyUndo } from "@/lib/rows/undo";
import { writeOne } from "@/lib/rows/write/write";
import { contents } from "@/lib/testing/database";
import { testWorkspace } from "@/lib/testing/workspace";
import { loadPermissions } from "./load-permissions";

const budget = { role: "drummer", resource: "projects", action: "view", field: "budget" };

async function matrix(actor, project) {
  const { roles, groups } = await loadPermissions(actor, project);
  return (role, phrase) => {
    const row = groups.flatMap(({ rows }) => rows).find((each) => each.phrase === phrase);
    return { folded: row.folded, ...row.cells[roles.findIndex(({ key }) => key === role)] };
  };
}

test("cells give their state, source and limits, and the budget needs no unfolding", async () => {
  const { as } = await testWorkspace();
  const cell = await matrix(await as("olu"), "night-drive");
  expect(cell("drummer", "see the budget")).toEqual({ folded: false, state: "off", notes: [] });
  expect(cell("drummer", "see the name")).toMatchObject({ folded: true, state: "allowed", through: "Crew" });
  expect(cell("drummer", "see the project")).toMatchObject({ state: "some", notes: ["All but Budget."] });
  expect(cell("production-manager", "delete budget lines").notes).toEqual(["Only where its status is Draft."]);
  expect(cell("owner", "see the budget").locked).toContain("ranks above Owner");
});

test("one click shows the budget on that project alone, and Undo hides it again", async () => {
  const { as } = await testWorkspace();
  await setPermission(await as("olu"), "paper-moons", { ...budget, wish: "reset" });
  const result = await setPermission(await as("olu"), "night-drive", { ...budget, wish: "allow" });
  expect(result.message).toBe("Drummer can now see the budget here.");
  expect(await getRow(await as("dex"), "projects", "night-drive")).toHaveProperty("budget", 48200);
  expect(await getRow(await as("dex"), "projects", "paper-moons")).not.toHaveProperty("budget");
  await applyUndo(await as("olu"), result.undo);
  expect(await getRow(await as("dex"), "projects", "night-drive")).not.toHaveProperty("budget");
});

test("a change made above names its project, and resetting it here leaves that project alone", async () => {
  const { as } = await testWorkspace();
  const cell = await matrix(await as("olu"), "paper-moons-live");
  expect(cell("drummer", "see the budget").changed).toEqual({ on: "Paper Moons", resetsTo: "off" });
  await setPermission(await as("olu"), "paper-moons-live", { ...budget, wish: "reset" });
  expect(await getRow(await as("dex"), "projects", "paper-moons-live")).not.toHaveProperty("budget");
  expect(await getRow(await as("dex"), "projects", "paper-moons")).toHaveProperty("budget");
});

test("allowing an edit also allows the seeing that it needs", async () => {
  const { as } = await testWorkspace();
  await setPermission(await as("olu"), "night-drive", { ...budget, action: "edit", wish: "allow" });
  const change = { resource: "projects", action: "edit", row: "night-drive", values: { budget: 1 } };
  expect(await writeOne(await as("dex"), change)).toMatchObject({ ok: true, row: { budget: 1 } });
});

test.each(["paper-moons", "paper-moons-live"])("off above and on again on %s shows no new field", async (project) => {
  const { as } = await testWorkspace();
  const bookings = { role: "drummer", resource: "bookings", action: "view", field: null };
  await setPermission(await as("olu"), "paper-moons", { ...bookings, wish: "remove" });
  expect((await matrix(await as("olu"), project))("drummer", "see bookings").state).toBe("off");
  await setPermission(await as("olu"), project, { ...bookings, wish: "allow" });
  expect((await matrix(await as("olu"), project))("drummer", "see bookings").notes).toEqual(["All but Cost."]);
});

test("a click that is forbidden, or could not take effect, says why and changes nothing", async () => {
  const { as, db, apply } = await testWorkspace();
  await apply(`format: 1
roles:
  intern: { name: Intern, scope: project, rank: 1, deny: [{ resource: projects, actions: [view], fields: [budget] }] }`);
  const before = await contents(db);
  const click = async (person, more) =>
    setPermission(await as(person), "night-drive", { ...budget, wish: "allow", ...more });
  const refused = (words) => ({ ok: false, message: expect.stringContaining(words) });
  expect(await click("priya")).toEqual(refused("cannot see this project’s permissions"));
  expect(await click("olu", { role: "owner", wish: "remove" })).toEqual(refused("ranks above Owner"));
  expect(await click("olu", { role: "intern" })).toEqual(refused("no project can lift that"));
  expect(await click("olu", { resource: "bookings", action: "create", field: "cost" })).toEqual(refused("First let"));
  expect(await click("olu", { field: "nothing" })).toEqual(refused("no such permission"));
  expect(await contents(db)).toEqual(before);
});
