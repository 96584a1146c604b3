import type { Browser, Page } from "@playwright/test";
import { expect, test } from "./fixtures";

test.use({ workspace: null });

const PASSWORD = "four on the floor";
const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const link = (page: Page, name: string) => page.getByRole("main").getByRole("link", { name, exact: true }).first();
const title = (page: Page, name: string) => expect(page.getByRole("heading", { level: 1, name })).toBeVisible();

test("a studio, from its setup link to a restart", async ({ page: ada, browser, stagedoor }) => {
  test.slow();

  await test.step("Ada sets up a studio", async () => {
    await ada.goto(await stagedoor.setupLink());
    await ada.getByLabel("Workspace name").fill("Harbour Sound");
    await ada.getByLabel("Your name").fill("Ada Okafor");
    await ada.getByLabel("E-mail").fill("ada@example.test");
    await ada.getByLabel("Password").fill(PASSWORD);
    await ada.getByRole("radio", { name: "Studio" }).check();
    await button(ada, "Create workspace").click();
    await title(ada, "Home");
  });

  const priya = await addPerson(ada, browser, "Priya");
  const dex = await addPerson(ada, browser, "Dex");
  const olu = await addPerson(ada, browser, "Olu");

  await test.step("she makes Olu a producer, and adds a role", async () => {
    await button(ada, "Give role").click();
    await ada.getByRole("radio", { name: "Producer" }).check();
    await ada.getByRole("dialog").getByRole("button", { name: "Give role" }).click();
    await expect(button(ada, "End Producer")).toBeVisible();

    await ada.goto("/new/roles");
    await ada.getByLabel("Name", { exact: true }).fill("Mixing engineer");
    await button(ada, "Include a role").click();
    await ada.getByRole("checkbox", { name: "Sound tech" }).check();
    await ada.keyboard.press("Escape");
    await ada.getByRole("button", { name: /^See projects:/ }).click();
    await ada.getByRole("checkbox", { name: "Budget", exact: true }).check();
    await button(ada, "Done").click();
    await button(ada, "Create role").click();
    await expect(ada).toHaveURL("/roles/mixing-engineer");
  });

  const nightDrive = await test.step("Olu creates a project, and crews it", async () => {
    await startProject(olu, "Night Drive", "48271");
    await olu.getByLabel("Starts on").fill("2099-03-01");
    await olu.getByLabel("Ends on").fill("2099-02-01");
    await button(olu, "Add project").click();
    await expect(olu.getByLabel("Ends on")).toHaveAccessibleDescription("The end cannot be before the start.");
    await olu.getByLabel("Ends on").fill("2099-04-01");
    const address = await finishProject(olu, "Night Drive");

    await olu.goto(`${address}/crew`);
    await expect(olu.getByRole("listitem", { name: "Olu" })).toContainText("Owner");
    await addToCrew(olu, "Priya", "Production manager");
    await addToCrew(olu, "Dex", "Drummer");
    await offerToCrew(olu, "Ada Okafor", "Production manager");
    await expect(olu.getByRole("dialog")).toContainText("Only one person can be Production manager");
    await olu.reload();
    return address;
  });

  await test.step("Priya sees the budget, edits only status and dates, and books a room", async () => {
    await priya.goto(nightDrive);
    await expect(priya.getByRole("main")).toContainText("$48,271.00");
    await link(priya, "Edit").click();
    await expect(priya.getByRole("form").locator("label")).toHaveText(["Status", "Starts on", "Ends on"]);

    await priya.goto(`/new/bookings?project=${nightDrive.split("/").at(-1)}`);
    await priya.getByLabel("Title").fill("Drum tracking");
    await priya.getByLabel("Location").fill("Harbour Studio B");
    await priya.getByLabel("Starts at").fill("2099-03-02T10:00");
    await priya.getByLabel("Ends at").fill("2099-03-02T18:00");
    await button(priya, "Add booking").click();
    await title(priya, "Drum tracking");
  });

  await test.step("Dex sees where the next booking is, and his browser never gets the budget", async () => {
    const received: string[] = [];
    await dex.route("**/*", async (route) => {
      const response = await route.fetch();
      if (!route.request().url().includes("/_next/static/")) received.push(await response.text());
      await route.fulfill({ response });
    });
    await dex.goto("/");
    await expect(dex.getByRole("region", { name: "Coming up" })).toContainText("Harbour Studio B");
    await dex
      .getByRole("main")
      .getByRole("link", { name: /^Night Drive/ })
      .first()
      .click();
    await title(dex, "Night Drive");
    await expect(link(dex, "Edit")).toHaveCount(0);
    await dex.unrouteAll({ behavior: "wait" });
    expect(received.join()).toContain("Harbour Studio B");
    expect(received.join()).not.toMatch(/\b48,?271\b/);
  });

  const paperMoons = await test.step("on a second project, one click shows drummers the budget", async () => {
    await startProject(olu, "Paper Moons", "12750");
    const address = await finishProject(olu, "Paper Moons");
    await olu.goto(`${address}/crew`);
    await addToCrew(olu, "Dex", "Drummer");
    await link(olu, "Permissions").click();
    await olu.getByRole("checkbox", { name: "Drummer can see the budget", exact: true }).click();
    await expect(olu.getByText("Drummer can now see the budget here.")).toBeVisible();

    await dex.goto(address);
    await expect(dex.getByRole("main")).toContainText("$12,750.00");
    expect(await (await dex.request.get(nightDrive)).text()).not.toMatch(/\b48,?271\b/);
    return address;
  });

  await test.step("off the crew, Dex gets a 404", async () => {
    await olu.goto(`${nightDrive}/crew`);
    await olu.getByRole("button", { name: "Actions for Dex" }).click();
    await olu.getByRole("menuitem", { name: "Take off the crew" }).click();
    await expect(olu.getByRole("region", { name: "No longer on the crew" })).toContainText("Dex");
    expect((await dex.goto(nightDrive))!.status()).toBe(404);
  });

  await test.step("after a restart, everything is still there", async () => {
    await stagedoor.restart();
    await dex.goto(paperMoons);
    await expect(dex.getByRole("main")).toContainText("$12,750.00");
    expect((await dex.goto(nightDrive))!.status()).toBe(404);
    await ada.reload();
    await title(ada, "Mixing engineer");
  });

  for (const page of [olu, priya, dex]) await page.context().close();
});

/** Adds a person, and gives the browser in which they have followed their link. */
async function addPerson(staff: Page, browser: Browser, name: string) {
  await staff.goto("/new/people");
  await staff.getByLabel("Name").fill(name);
  await staff.getByLabel("E-mail").fill(`${name}@example.test`);
  await button(staff, "Add person").click();
  await button(staff, "Copy password link").click();

  const theirs = await (await browser.newContext()).newPage();
  await theirs.goto(await staff.getByRole("textbox", { name: "Password link" }).inputValue());
  await theirs.getByLabel("New password").fill(PASSWORD);
  await theirs.getByLabel("New password").press("Enter");
  await title(theirs, "Home");
  await staff.reload();
  return theirs;
}

async function startProject(page: Page, name: string, budget: string) {
  await page.goto("/projects");
  await link(page, "New project").click();
  await page.getByLabel("Name").fill(name);
  await page.getByLabel("Budget").fill(budget);
}

async function finishProject(page: Page, name: string) {
  await button(page, "Add project").click();
  await title(page, name);
  return new URL(page.url()).pathname;
}

async function offerToCrew(page: Page, name: string, role: string) {
  await button(page, "Add people").click();
  const dialog = page.getByRole("dialog", { name: "Add people" });
  await dialog.getByRole("combobox", { name: "People" }).click();
  await page.getByRole("option", { name }).click();
  await page.keyboard.press("Escape");
  await dialog.getByRole("checkbox", { name: new RegExp(`^${role}`) }).check();
  await dialog.getByRole("button", { name: /^Add/ }).click();
}

async function addToCrew(page: Page, name: string, role: string) {
  await offerToCrew(page, name, role);
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await expect(page.getByRole("listitem", { name })).toContainText(role);
}
