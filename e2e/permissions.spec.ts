import { actAs } from "@/lib/rows/actor";
import { contents } from "@/lib/testing/contents";
import { applyWorkspace } from "@/lib/tools/workspace-file/apply";
import { expect, ready, test } from "./fixtures";

const PERMISSIONS = "/projects/night-drive/permissions";
const BUDGET = { name: "Drummer can see the budget", exact: true };

test("one click lets the drummer see the budget, on that project only", async ({ pageAs }) => {
  const [olu, dex] = [await pageAs("olu"), await pageAs("dex")];
  const seen = async (project) => (await dex.request.get(`/projects/${project}`)).text();
  await olu.goto("/projects/paper-moons/permissions");
  await olu.getByRole("button", { name: `Reset: ${BUDGET.name}` }).click();
  await expect(olu.getByText("Drummer cannot see the budget here.")).toBeVisible();
  expect(await seen("night-drive")).not.toContain("48,200");

  await olu.goto(PERMISSIONS);
  await olu.getByRole("checkbox", BUDGET).click();
  await expect(olu.getByText("Drummer can now see the budget here.")).toBeVisible();
  expect(await seen("night-drive")).toContain("48,200");
  expect(await seen("paper-moons")).not.toContain("12,750");

  await olu.getByRole("button", { name: "Undo" }).click();
  await expect(olu.getByRole("checkbox", BUDGET)).not.toBeChecked();
  expect(await seen("night-drive")).not.toContain("48,200");
});

test("a phone shows one role at a time, and names the project that set a cell", async ({ pageAs }) => {
  const page = await pageAs("olu");
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto("/projects/paper-moons-live/permissions");
  await page.getByRole("combobox", { name: "Role" }).selectOption("Drummer");
  await page.reload();
  await expect(page.getByRole("columnheader")).toHaveText(["Can…", "Drummer"]);
  await expect(page.getByRole("button", { name: `Set on Paper Moons: ${BUDGET.name}` })).toBeVisible();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);

  const role = page.getByRole("combobox", { name: "Role" });
  await role.selectOption("Sound tech");
  await page.getByRole("checkbox", { name: "Sound tech can see the budget", exact: true }).click();
  await role.selectOption("Crew");
  await page.getByRole("checkbox", { name: "Only changes" }).check();
  await expect(role.getByRole("option")).toHaveText(["Sound tech (1)", "Drummer (1)"]);
  await expect(page.getByRole("columnheader")).toHaveText(["Can…", "Sound tech"]);
});

test("a cell that the viewer may not change gives its reason", async ({ pageAs, stagedoor }) => {
  const page = await pageAs("olu");
  await page.goto(PERMISSIONS);
  await ready(page);
  const before = await contents(stagedoor.db);
  const cell = page.getByRole("checkbox", { name: "Owner can see the budget" });
  await expect(cell).toBeDisabled();
  await cell.press("Space");
  await expect(page.getByText("Only someone who ranks above Owner here")).toBeVisible();
  expect(await contents(stagedoor.db)).toEqual(before);
});

test("the crew get a 403, and anyone else a 404", async ({ pageAs }) => {
  expect((await (await pageAs("priya")).request.get(PERMISSIONS)).status()).toBe(403);
  expect((await (await pageAs("remy")).request.get(PERMISSIONS)).status()).toBe(404);
});

test("with many roles, the tab shows a part, keeps it in its address, and finds the changes", async ({
  pageAs,
  stagedoor,
}) => {
  const roles = Object.fromEntries(Array.from({ length: 9 }, (_, index) => [`extra-${index}`, { scope: "project" }]));
  await applyWorkspace(await actAs(stagedoor.db, { kind: "operator" }), JSON.stringify({ format: 1, roles }));
  const page = await pageAs("ada");
  await page.goto(PERMISSIONS);
  await page.getByRole("button", { name: "Next roles" }).click();
  await expect(page.getByText("Roles, page 2 of 3")).toBeVisible();
  await page.getByRole("combobox", { name: "Permissions for" }).selectOption("Bookings");
  await page.getByRole("searchbox", { name: "Find a role" }).fill("extra 8");
  await expect(page.getByRole("columnheader")).toHaveText(["Can…", "Extra 8"]);
  await page.reload();
  await page.getByRole("checkbox", { name: "Extra 8 can see bookings", exact: true }).click();
  await expect(page.getByText("Extra 8 can now see bookings here.")).toBeVisible();

  await page.goto(PERMISSIONS);
  await page.getByRole("checkbox", { name: "Only changes (1)" }).check();
  await expect(page.getByRole("columnheader")).toHaveText(["Can…", "Extra 8"]);
  await page.getByRole("button", { name: "Reset: Extra 8 can see bookings", exact: true }).click();
  await expect(page.getByText("Nothing is changed here")).toBeVisible();
});
