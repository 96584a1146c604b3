import type { Page } from "@playwright/test";
import { contentsWithAccounts } from "@/lib/testing/accounts";
import { expect, test } from "./fixtures";

test.use({ workspace: null, timezoneId: "Pacific/Auckland" });

async function fill(page: Page, email = "mere@example.test") {
  await page.getByLabel("Workspace name").fill("Harbour Sound");
  await page.getByLabel("Your name").fill("Mere Tane");
  await page.getByLabel("E-mail").fill(email);
  await page.getByLabel("Password").fill("four on the floor");
}

const create = (page: Page) => page.getByRole("button", { name: "Create workspace" }).click();

test("the link sets up a studio with sample data in the browser's time zone, once", async ({ page, stagedoor }) => {
  const link = await stagedoor.setupLink();
  await page.goto(link);
  await expect(page.getByLabel("Time zone")).toHaveValue("Pacific/Auckland");
  await fill(page);
  await page.getByLabel("Add sample data").check();
  await create(page);

  await expect(page.getByRole("complementary")).toContainText("Harbour Sound");
  await expect(page.getByRole("complementary")).toContainText("Mere Tane");
  await expect(page.getByRole("region", { name: "Newest projects" })).toContainText("Night Drive");
  await expect(page.getByRole("region", { name: "Coming up" })).toContainText("Auckland time");

  await page.goto(link);
  await expect(page.getByRole("heading", { name: "Already set up" })).toBeVisible();
});

test("a mistake is shown at its field, and an empty workspace says what to do next", async ({ page, stagedoor }) => {
  await page.goto(await stagedoor.setupLink());
  await create(page);
  await expect(page.getByLabel("Workspace name")).toBeFocused();
  await expect(page.getByLabel("Your name")).toHaveAccessibleDescription("Enter your name.");

  await fill(page, "mere");
  await page.getByRole("radio", { name: "Empty" }).check();
  await create(page);
  await expect(page.getByLabel("E-mail")).toBeFocused();
  await page.getByLabel("E-mail").fill("mere@example.test");
  await create(page);

  const steps = page.getByRole("region", { name: "Get started" });
  await expect(steps.getByRole("link")).toHaveText([
    "Create a record type",
    "Create a role",
    "Import people",
    "Add a person",
    "Create a project",
  ]);
});

test("a form that was opened before someone else finished changes nothing", async ({ page, browser, stagedoor }) => {
  const link = await stagedoor.setupLink();
  const late = await browser.newPage();
  await late.goto(link);
  await fill(late, "late@example.test");
  await page.goto(link);
  await fill(page);
  await create(page);
  await expect(page.getByRole("heading", { name: "Home" })).toBeVisible();

  const before = await contentsWithAccounts(stagedoor.db);
  await create(late);
  await expect(late.getByRole("main").getByRole("alert")).toHaveText("This setup link no longer works.");
  expect(await contentsWithAccounts(stagedoor.db)).toEqual(before);
  await late.close();
});

test("without the token there is no form, and sign-in says where the link is", async ({ page }) => {
  await page.goto("/setup?token=guess");
  await expect(page.getByRole("heading", { name: "This setup link does not work" })).toBeVisible();
  await expect(page.getByRole("textbox")).toHaveCount(0);
  await page.goto("/");
  await expect(page.getByText("Open the setup link that Stagedoor printed")).toBeVisible();
});
