import type { Page } from "@playwright/test";
import { actAs } from "@/lib/rows/actor";
import { contents } from "@/lib/testing/contents";
import { applyWorkspace } from "@/lib/tools/workspace-file/apply";
import { expect, test } from "./fixtures";

const text = `
format: 1
types:
  coupons:
    fields: { code: { type: text }, kind: { type: choice, options: [fixed, percentage] }, note: { type: text } }
roles:
  clerk: { scope: workspace, allow: [{ resource: coupons, actions: [view, edit] }] }
  everyone: { allow: [{ resource: coupons, actions: [create] }] }
  looker:
    scope: workspace
    allow:
      - { resource: types, actions: [view] }
      - { resource: settings, actions: [view] }
      - { resource: settings, actions: [edit], fields: [name] }
people:
  - { email: lou@example.test, name: Lou, roles: [looker] }
  - { email: ada@example.test, name: Ada, roles: [administrator] }
  - { email: cleo@example.test, name: Cleo, roles: [clerk] }
records:
  - { type: coupons, key: spring, values: { code: SPRING, kind: fixed, note: "Old\\nstock" } }`;
test.use({ workspace: { text } });

const operator = ({ db }) => actAs(db, { kind: "operator" });
const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const field = (page: Page, label: string) =>
  page.getByRole("list", { name: "Fields" }).getByRole("button", { name: new RegExp(`^${label} `) });

async function addField(page: Page, label: string) {
  await page.getByLabel("New field", { exact: true }).fill(label);
  await page.keyboard.press("Enter");
}

async function save(page: Page) {
  await button(page, "Save").click();
  await expect(page.getByRole("region", { name: "Unsaved changes", includeHidden: true })).toHaveCount(0);
}

test("on a phone, a new required field lists the rows that lack it and is kept from a role", async ({
  pageAs,
  stagedoor,
}) => {
  const [ada, cleo] = [await pageAs("ada"), await pageAs("cleo")];
  await ada.setViewportSize({ width: 390, height: 800 });
  await ada.goto("/types/coupons");
  await field(ada, "Kind").click();
  await ada.getByLabel("Option 1").clear();
  await expect(ada.getByText("Give each option a label.")).toBeVisible();
  await ada.getByLabel("Option 1").fill("Flat");
  await ada.getByLabel("Label", { exact: true }).fill("Sort");
  await ada.getByLabel("New action").fill("Share");
  await button(ada, "Review and save").click();
  await expect(ada.getByLabel("New action")).toBeFocused();
  await expect(ada.getByText("“Share” is an action already.")).toBeVisible();
  await ada.getByLabel("New action").fill("Redeem");
  await addField(ada, "Margin");
  await ada.getByLabel("Most characters").fill("2");
  await ada.getByLabel("Default").fill("abc");
  await expect(ada.getByLabel("Default")).toHaveAccessibleDescription(/at most 2/);
  await ada.getByLabel("Default").clear();
  await ada.getByRole("checkbox", { name: "Required" }).check();
  await button(ada, "Move Note up").press("Enter");
  await expect(button(ada, "Move Note up")).toBeFocused();
  expect(await ada.evaluate(() => document.documentElement.scrollWidth)).toBe(390);

  await button(ada, "Review and save").click();
  await expect(ada.getByRole("list", { name: "Rows that break it" })).toHaveText(
    "1 coupon breaks “The field Margin is required.”SPRING",
  );
  await expect(ada.getByRole("list", { name: "Your changes" })).toContainText("Added the action “Redeem”.");
  await expect(ada.getByLabel("Open “Margin” to anyone on the internet")).not.toBeChecked();
  await expect(button(ada, "Save")).toBeDisabled();
  await ada.getByRole("checkbox", { name: "Hide from Everyone" }).check();
  await expect(ada.getByRole("alert", { name: "Forms that cannot be sent" })).toContainText(
    "visitors cannot fill it in",
  );
  await ada.getByRole("checkbox", { name: "Hide from Clerk" }).check();
  await expect(ada.getByRole("region", { name: "Who will see or set Margin" })).toContainText(
    "left out of this role’s permissions",
  );
  await save(ada);

  const deny = "{ resource: coupons, actions: [view], when: { margin: { eq: x } } }";
  await applyWorkspace(
    await operator(stagedoor),
    `{ format: 1, roles: { wary: { scope: workspace, deny: [${deny}] } } }`,
  );
  await ada.goto("/roles/wary");
  await expect(ada.getByText("“Margin” is empty on 1 coupon. A deny of this role can miss such rows")).toBeVisible();
  await ada.setViewportSize({ width: 1280, height: 720 });
  await ada.getByRole("button", { name: /^See coupons:/ }).click();
  await expect(ada.getByRole("status", { name: "Empty values" })).toContainText("“Margin” is empty on 1 coupon.");

  await cleo.goto("/edit/coupons/spring");
  await expect(cleo.getByRole("form").locator("label")).toHaveText(["Code", "Note", "Sort"]);
  await expect(cleo.getByLabel("Sort").getByRole("option", { selected: true })).toHaveText("Flat");
  await cleo.getByLabel("Note").press("ControlOrMeta+End");
  await cleo.keyboard.type("s");
  await expect(cleo.getByLabel("Note")).toHaveValue("Old\nstocks");
  await button(cleo, "Save changes").click();
  await expect(cleo).toHaveURL("/records/coupons/spring");
});

test("a conversion is refused by row, and deleting a field or the type needs consent", async ({
  pageAs,
  stagedoor,
}) => {
  const ada = await pageAs("ada");
  const before = await contents(stagedoor.db);
  await ada.goto("/types/coupons");
  await field(ada, "Note").click();
  await ada.getByLabel("Type", { exact: true }).selectOption("Number");
  await button(ada, "Review and save").click();
  await expect(ada.getByRole("dialog")).toContainText("The note of 1 coupon cannot be converted.");
  await expect(ada.getByRole("dialog").getByRole("link")).toHaveText("SPRING");
  await button(ada, "Keep editing").click();
  await expect(ada.getByLabel("Type", { exact: true })).toBeFocused();

  await button(ada, "Delete field").click();
  await button(ada, "Review and save").click();
  await expect(ada.getByRole("list", { name: "What goes with it" })).toContainText("The note of 1 coupon");
  await expect(button(ada, "Save")).toBeDisabled();
  await ada.setViewportSize({ width: 390, height: 300 });
  await expect(ada.getByLabel("Delete this data for good")).toBeInViewport();
  await ada.setViewportSize({ width: 1280, height: 720 });
  expect(await contents(stagedoor.db)).toEqual(before);
  await ada.getByLabel("Delete this data for good").check();
  const late = "{ format: 1, records: [{ type: coupons, key: late, values: { code: LATE, note: New } }] }";
  await applyWorkspace(await operator(stagedoor), late);
  await button(ada, "Save").click();
  await expect(ada.getByRole("list", { name: "What goes with it" })).toContainText("The note of 2 coupons");
  await expect(ada.getByRole("dialog")).toContainText("Nothing was changed, because more data would now be deleted.");
  await expect(button(ada, "Save")).toBeDisabled();
  await ada.getByLabel("Delete this data for good").check();
  await save(ada);

  await button(ada, "Delete…").click();
  await expect(ada.getByRole("list", { name: "What goes with it" })).toContainText("permissions of Clerk and Everyone");
  await ada.getByLabel("Delete this data for good").check();
  await button(ada, "Delete record type").click();
  await expect(ada.getByText("No record types yet")).toBeVisible();
});

test("leaving asks first, and a stale save loses neither person's field", async ({ pageAs, stagedoor }) => {
  const [mine, theirs] = [await pageAs("ada"), await pageAs("ada")];
  for (const page of [mine, theirs]) await page.goto("/types/people");
  await addField(mine, "Locker");
  await mine.getByRole("checkbox", { name: /^Personal/ }).check();
  const asked = mine.waitForEvent("dialog").then((dialog) => dialog.dismiss());
  await mine.getByRole("link", { name: "Home" }).click();
  await asked;
  await addField(theirs, "Badge");
  await button(theirs, "Review and save").click();
  await save(theirs);

  const before = await contents(stagedoor.db);
  await button(mine, "Review and save").click();
  await expect(mine.getByRole("list", { name: "Their changes" })).toHaveText("Added the field “Badge”.");
  expect(await contents(stagedoor.db)).toEqual(before);
  await button(mine, "Add my changes to theirs").click();
  await button(mine, "Review and save").click();
  await save(mine);
  await mine.reload();
  await expect(mine.getByRole("list", { name: "Fields" }).getByRole("listitem")).toHaveText([
    /^Badge/,
    /^Locker Text · Personal/,
  ]);
});

test("someone finds a type in the list, and reads as plain values what they may not edit", async ({ pageAs }) => {
  const lou = await pageAs("lou");
  const main = lou.getByRole("main");
  await lou.goto("/types");
  await lou.getByLabel("Search record types").fill("note");
  await expect(lou).toHaveURL("/types?q=note");
  await expect(main.getByRole("rowheader")).toHaveText(["Coupons"]);
  await main.getByRole("link", { name: "Coupons" }).click();
  await field(lou, "Kind").click();
  await expect(lou.getByRole("group", { name: "Settings of Kind" })).toContainText("Fixed, Percentage");
  await expect(main.getByRole("button")).toHaveText([/^Code/, /^Kind/, /^Note/, "Check for errors"]);
  await expect(main.locator("label")).toHaveText(["Code", "Kind", "Note"]);

  await lou.goto("/settings");
  await expect(main.getByText("60 minutes (1 hour)")).toBeVisible();
  await expect(main.locator("input, select")).toHaveAccessibleName("Name");
});

test("an action, a limit and a role that follows a reference are made from drop-downs", async ({
  pageAs,
  stagedoor,
}) => {
  const [ada, cleo] = [await pageAs("ada"), await pageAs("cleo")];
  await cleo.goto("/edit/coupons/spring");
  await ada.goto("/types/coupons");
  await addField(ada, "Replaces");
  await ada.getByLabel("Type", { exact: true }).selectOption("One reference");
  await ada.getByLabel("Refers to").selectOption("Coupons");
  await field(ada, "Code").click();
  await ada.getByLabel("Pattern", { exact: true }).fill("[A-Z]+");
  await field(ada, "Kind").click();
  await button(ada, "Remove Percentage").click();
  await button(ada, "Add limit").click();
  await ada.getByRole("group", { name: "For each" }).getByRole("combobox").selectOption("Kind");
  await ada.getByLabel("New action").fill("Flatten");
  await ada.keyboard.press("Enter");
  await ada.getByRole("button", { name: /^Flatten/ }).click();
  await ada.getByLabel("Set a field").selectOption("Kind");
  await ada.getByLabel("Set “Kind” to").selectOption("Fixed");
  await button(ada, "Review and save").click();
  await expect(ada.getByRole("list", { name: "Your changes" })).toContainText("Limited the rows to 1 for each “Kind”.");
  await ada.getByRole("checkbox", { name: "Hide from Everyone" }).check();
  await expect(ada.getByText("It is left out of this role’s permissions.")).toBeVisible();
  await save(ada);
  expect((await operator(stagedoor)).access.policy.resources.get("coupons")).toMatchObject({
    limits: [{ per: ["kind"], max: 1 }],
    effects: { flatten: { set: { kind: "fixed" } } },
  });

  await cleo.getByLabel("Code").fill("spring");
  await cleo.getByLabel("Kind").selectOption("Percentage");
  await button(cleo, "Save changes").click();
  await expect(cleo.getByLabel("Kind")).toHaveAccessibleDescription(/^This choice is no longer offered/);
  await expect(cleo.getByRole("form")).toContainText("this form may be out of date");

  await ada.goto("/roles/looker");
  await ada.getByRole("checkbox", { name: "See coupons", exact: true }).check();
  await ada.getByRole("button", { name: /^See coupons:/ }).click();
  await button(ada, "Add condition").click();
  await ada.getByLabel("Field", { exact: true }).selectOption("Replaces");
  await ada.getByLabel("Operator").selectOption("is one they can");
  await ada.getByLabel("Action", { exact: true }).selectOption("edit");
  await button(ada, "Done").click();
  const before = await contents(stagedoor.db);
  await button(ada, "Save").click();
  await expect(ada.getByText(/^Coupons: These permissions go round in a circle/).first()).toBeVisible();
  expect(await contents(stagedoor.db)).toEqual(before);
});
