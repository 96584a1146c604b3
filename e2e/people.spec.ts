import { actAs } from "@/lib/rows/actor";
import { write } from "@/lib/rows/write/write";
import { edited } from "@/lib/testing/changes";
import { contents } from "@/lib/testing/contents";
import { expect, test } from "./fixtures";

async function openPerson(page, name) {
  await page.goto("/people");
  await page.getByRole("rowheader").getByRole("link", { name }).click();
  await expect(page.getByRole("heading", { level: 1, name })).toBeVisible();
}

async function choose(page, item) {
  await page.getByRole("button", { name: "More actions" }).click();
  await page.getByRole("menuitem", { name: item }).click();
}

async function confirm(page, item, button = item) {
  await choose(page, item);
  await page.getByRole("dialog").getByRole("button", { name: button }).click();
  await expect(page.getByRole("dialog")).toHaveCount(0);
}

test("the next step after adding a person is their password link", async ({ pageAs, page: newcomer }) => {
  const page = await pageAs("hana");
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto("/people");
  await page.getByRole("link", { name: "New person" }).click();
  await page.getByLabel("Name").fill("Kim Adeyemi");
  await page.getByLabel("E-mail").fill("kim@example.test");
  await page.getByRole("button", { name: "Add person" }).click();

  await expect(page.getByRole("heading", { name: "Kim Adeyemi cannot sign in yet" })).toBeVisible();
  await page.getByRole("button", { name: "Copy password link" }).click();
  const link = await page.getByRole("textbox", { name: "Password link" }).inputValue();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(link);
  await newcomer.goto(link);
  await expect(newcomer.getByText("kim@example.test").or(newcomer.getByText("Kim Adeyemi")).first()).toBeVisible();

  await page.evaluate(() => navigator.clipboard.writeText(""));
  await page.getByRole("button", { name: "Copy password link" }).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(link);
  await newcomer.getByLabel("New password").fill("four on the floor");
  await newcomer.getByRole("button", { name: "Save and sign in" }).click();
  await expect(newcomer.getByRole("heading", { name: "Home" })).toBeVisible();
  await page.getByRole("button", { name: "Copy password link" }).click();
  const field = page.getByRole("textbox", { name: "Password link" });
  await expect(field).not.toHaveValue(link);

  await newcomer.goto(await field.inputValue());
  await newcomer.getByLabel("New password").fill("five on the floor");
  await newcomer.getByRole("button", { name: "Save and sign in" }).click();
  await expect(newcomer.getByRole("heading", { name: "Home" })).toBeVisible();
  await page.evaluate(() => dispatchEvent(new Event("focus")));
  await expect(field).toBeHidden();
});

test("staff give a dated workspace role from those that they may give, and end one", async ({ pageAs, stagedoor }) => {
  const page = await pageAs("hana");
  await openPerson(page, "Olu Bankole");
  await expect(page.getByRole("region", { name: "Projects" }).getByRole("link")).toHaveText([
    "Night Drive",
    "Paper Moons",
  ]);
  const roles = page.getByRole("region", { name: "Workspace roles" });
  await roles.getByRole("button", { name: "Give role" }).click();
  const dialog = page.getByRole("dialog");
  await expect(dialog.getByRole("group", { name: "Role" })).toHaveText("RolePeople managerHelpdesk");
  await dialog.getByRole("radio", { name: "Helpdesk" }).check();
  await dialog.getByLabel("First day").fill("2099-03-02");
  await dialog.getByLabel("Last day").fill("2099-03-01");
  const before = await contents(stagedoor.db);
  await dialog.getByRole("button", { name: "Give role" }).click();
  await expect(dialog.getByLabel("Last day")).toHaveAccessibleDescription(/cannot be before the first/);
  expect(await contents(stagedoor.db)).toEqual(before);
  await dialog.getByLabel("Last day").fill("2099-03-31");
  await dialog.getByRole("button", { name: "Give role" }).click();
  await expect(roles.getByRole("listitem").filter({ hasText: "Helpdesk" })).toContainText(/2 Mar 2099.*31 Mar 2099/);

  await roles.getByRole("button", { name: "End Producer" }).click();
  await page.context().setOffline(true);
  await page.getByRole("button", { name: "End role" }).click();
  await expect(dialog.getByRole("alert")).toContainText("The server did not answer");
  await page.context().setOffline(false);
  await page.getByRole("button", { name: "End role" }).click();
  await expect(roles.getByRole("listitem").filter({ hasText: "Producer" })).toContainText("Ended");
});

test("a workspace role is given with added fields, and its terms can be changed", async ({ pageAs, stagedoor }) => {
  const page = await pageAs("ada");
  await openPerson(page, "Dex Moreau");
  const dialog = page.getByRole("dialog");
  await page.getByRole("button", { name: "Give role" }).click();
  await dialog.getByRole("radio", { name: "Helpdesk" }).check();
  await dialog.getByLabel("Day rate").fill("275");
  await dialog.getByRole("button", { name: "Give role" }).click();

  const change = page.getByRole("button", { name: "Change Helpdesk" });
  await change.click();
  await expect(dialog.getByLabel("Day rate")).toHaveValue("275.00");
  await dialog.getByLabel("Last day").fill("2099-03-31");
  await dialog.getByLabel("Day rate").fill("-1");
  const before = await contents(stagedoor.db);
  await dialog.getByRole("button", { name: "Save" }).click();
  await expect(dialog.getByLabel("Day rate")).toHaveAttribute("aria-invalid", "true");
  await expect(dialog.getByLabel("Day rate")).toBeFocused();
  expect(await contents(stagedoor.db)).toEqual(before);

  await dialog.getByLabel("Day rate").fill("300");
  await dialog.getByRole("button", { name: "Save" }).click();
  await expect(page.getByRole("region", { name: "Workspace roles" })).toContainText("Until 31 Mar 2099");
  await expect(change).toBeFocused();
  await change.click();
  await expect(dialog.getByLabel("Day rate")).toHaveValue("300.00");
});

test("a role that another excludes is refused, with the reason", async ({ pageAs, stagedoor }) => {
  const page = await pageAs("ada");
  await openPerson(page, "Olu Bankole");
  const before = await contents(stagedoor.db);
  await page.getByRole("button", { name: "Give role" }).click();
  await page.getByRole("radio", { name: "Accountant" }).check();
  await page.getByRole("dialog").getByRole("button", { name: "Give role" }).click();
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("Accountant cannot be held together");
  expect(await contents(stagedoor.db)).toEqual(before);
});

test("signing out and deactivating hold from the person's next request", async ({ pageAs }) => {
  const [hana, dex] = [await pageAs("hana"), await pageAs("dex")];
  await openPerson(hana, "Dex Moreau");
  await confirm(hana, "Sign out everywhere");
  await dex.goto("/projects");
  await expect(dex).toHaveURL(/sign-in/);

  const again = await pageAs("dex");
  await confirm(hana, "Deactivate");
  await again.goto("/projects");
  await expect(again).toHaveURL(/sign-in/);
  await hana.goto("/people");
  await expect(hana.getByRole("row", { name: /Dex Moreau/ })).toContainText("Deactivated");

  await openPerson(hana, "Dex Moreau");
  await confirm(hana, "Reactivate");
  expect((await (await pageAs("dex")).goto("/projects/night-drive")).status()).toBe(200);
});

test("a deletion says what goes with the person, and nobody is offered their own", async ({ pageAs }) => {
  const page = await pageAs("ada");
  await openPerson(page, "Sol Ibáñez");
  await choose(page, "Delete");
  await expect(page.getByRole("list", { name: "What goes with it" }).getByRole("listitem")).toHaveText([
    /1 role assignment/,
    /1 booking will stay/,
  ]);
  await page.getByRole("button", { name: "Delete person" }).click();
  await expect(page.getByText("7 people", { exact: true })).toBeVisible();

  await openPerson(page, "Ada Okafor");
  await page.getByRole("button", { name: "More actions" }).click();
  await expect(page.getByRole("menuitem")).toHaveText(["Who can see this", "Sign out everywhere"]);
});

test("a long name leaves the table its width, and a right-to-left one keeps its punctuation", async ({
  pageAs,
  stagedoor,
}) => {
  await write(await actAs(stagedoor.db, { kind: "operator" }), [
    edited("people", "sol@example.test", { name: "Wolfeschlegelsteinhausen".repeat(5) }),
    edited("people", "dex@example.test", { name: "דוד!" }),
  ]);
  const page = await pageAs("ada");
  await page.goto("/people");
  const table = page.getByRole("table", { name: "People" });
  await expect(table).toContainText("Wolfeschlegelsteinhausen");
  expect(await table.evaluate(({ parentElement: card }) => card.scrollWidth - card.clientWidth)).toBe(0);

  await table.getByRole("link", { name: "דוד!" }).click();
  await choose(page, "Delete");
  await expect(page.getByRole("dialog").getByRole("heading")).toHaveText("Delete \u2068דוד!\u2069?");
});

test("there are no buttons on the page of someone who ranks higher, or for a drummer", async ({ pageAs }) => {
  for (const [viewer, name, question] of [
    ["hana", "Cleo Marsh", "Who can see this"],
    ["dex", "Sol Ibáñez"],
  ]) {
    const page = await pageAs(viewer);
    await openPerson(page, name);
    await expect(page.getByRole("link", { name: "Edit", exact: true })).toHaveCount(0);
    await expect(page.getByRole("button", { name: /Copy password link|^End/ })).toHaveCount(0);
    const menu = page.getByRole("button", { name: "More actions" });
    if (question) await menu.click();
    else await expect(menu).toHaveCount(0);
    await expect(page.getByRole("menuitem")).toHaveText(question ? [question] : []);
  }
});
