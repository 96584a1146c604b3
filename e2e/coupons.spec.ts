import type { Locator, Page } from "@playwright/test";
import { contents } from "@/lib/testing/contents";
import { expect, test } from "./fixtures";

test.use({ workspace: null });

const PASSWORD = "four on the floor";
const PERCENTAGE = "A percentage cannot exceed 100.";
const SPEND = "The minimum spend cannot exceed the maximum.";
const button = (within: Page | Locator, name: string) => within.getByRole("button", { name, exact: true });
const input = (within: Page | Locator, name: string) => within.getByLabel(name, { exact: true });

test("coupons, their rules and a role that edits only the code, in the browser alone", async ({
  page: ada,
  browser,
  stagedoor,
}) => {
  test.slow();
  await ada.goto(await stagedoor.setupLink());
  await ada.getByLabel("Workspace name").fill("Corner Shop");
  await ada.getByLabel("Your name").fill("Ada");
  await ada.getByLabel("E-mail").fill("ada@example.test");
  await ada.getByLabel("Password").fill(PASSWORD);
  await ada.getByRole("radio", { name: "Empty" }).check();
  await button(ada, "Create workspace").click();

  await test.step("Ada describes coupons, and tries a rule on the preview", async () => {
    await ada.getByRole("link", { name: "Create a record type" }).click();
    await input(ada, "Name").fill("Coupons");
    await addField(ada, "Code", "Text");
    await ada.getByRole("checkbox", { name: "Required" }).check();
    await addField(ada, "Kind", "One choice");
    for (const option of ["Percentage", "Fixed"]) {
      await input(ada, "New option").fill(option);
      await ada.keyboard.press("Enter");
    }
    await addField(ada, "Amount", "Number");
    await addField(ada, "Minimum spend", "Money");
    await addField(ada, "Maximum spend", "Money");

    await button(ada, "Add rule").click();
    await input(await compare(ada, "Applies when", "Kind", "is"), "Value").selectOption("Percentage");
    await input(await compare(ada, "Must be true", "Amount", "is at most"), "Value").fill("100");
    await ada.getByLabel("Otherwise say").fill(PERCENTAGE);
    await button(ada, "Add rule").click();
    await input(await compare(ada, "Must be true", "Minimum spend", "is at most"), "Compare with").selectOption(
      "Maximum spend",
    );
    await ada.getByLabel("Otherwise say").fill(SPEND);
    await expect(ada.getByRole("list", { name: "Rules" })).toContainText(
      "When its kind is Percentage, it can be saved only if its amount is at most 100.",
    );
    await button(ada, "Ban duplicates").click();
    await ada.getByLabel("Add a field").selectOption("Code");

    const preview = ada.getByRole("region", { name: "Preview" });
    await input(preview, "Kind").selectOption("Percentage");
    await input(preview, "Amount").fill("101");
    await expect(input(preview, "Amount")).toHaveAccessibleDescription(PERCENTAGE);
    await button(ada, "Review and save").click();
    await button(ada, "Create record type").click();
    await expect(ada).toHaveURL("/types/coupons");
    await expect(ada.getByRole("complementary").getByRole("link", { name: "Coupons" })).toBeVisible();
  });

  const coupon = await test.step("both rules refuse her, and she adds two coupons", async () => {
    await ada.goto("/new/coupons");
    await input(ada, "Code").fill("WELCOME");
    await input(ada, "Kind").selectOption("Percentage");
    await input(ada, "Amount").fill("150");
    await input(ada, "Minimum spend").fill("50");
    await input(ada, "Maximum spend").fill("20");
    const before = await contents(stagedoor.db);
    await button(ada, "Add coupon").click();
    await expect(input(ada, "Amount")).toHaveAccessibleDescription(PERCENTAGE);
    await expect(input(ada, "Minimum spend")).toHaveAccessibleDescription(SPEND);
    expect(await contents(stagedoor.db)).toEqual(before);
    await input(ada, "Amount").fill("15");
    await input(ada, "Maximum spend").fill("200");
    await button(ada, "Add coupon").click();
    await expect(ada.getByRole("heading", { name: "WELCOME" })).toBeVisible();
    const id = ada.url().split("/").at(-1);
    await ada.goto("/new/coupons");
    await input(ada, "Code").fill("SPRING");
    await button(ada, "Add coupon").click();
    await expect(ada.getByRole("heading", { name: "SPRING" })).toBeVisible();
    return id;
  });

  const cleo = await (await browser.newContext()).newPage();
  await test.step("she makes the role, and gives it to Cleo", async () => {
    await ada.goto("/new/roles");
    await input(ada, "Name").fill("Copywriter");
    await ada.getByRole("radio", { name: "Workspace" }).check();
    await ada.getByRole("checkbox", { name: "See coupons", exact: true }).click();
    await ada.getByRole("checkbox", { name: "Edit coupons", exact: true }).click();
    await ada.getByRole("button", { name: /^Edit coupons:/ }).click();
    await button(ada, "None").click();
    await ada.getByRole("checkbox", { name: "Code", exact: true }).check();
    await button(ada, "Done").click();
    await button(ada, "Create role").click();
    await expect(ada).toHaveURL("/roles/copywriter");

    await ada.goto("/new/people");
    await ada.getByLabel("Name").fill("Cleo");
    await ada.getByLabel("E-mail").fill("cleo@example.test");
    await button(ada, "Add person").click();
    await button(ada, "Give role").click();
    await ada.getByRole("radio", { name: "Copywriter" }).check();
    await button(ada.getByRole("dialog"), "Give role").click();
    await button(ada, "Copy password link").click();
    await cleo.goto(await ada.getByRole("textbox", { name: "Password link" }).inputValue());
    await cleo.getByLabel("New password").fill(PASSWORD);
    await cleo.getByLabel("New password").press("Enter");
    await expect(cleo.getByRole("heading", { level: 1, name: "Home" })).toBeVisible();
  });

  await test.step("Cleo meets each refusal, and changes the code", async () => {
    const before = await contents(stagedoor.db);
    for (const path of ["/new/coupons", "/types"]) expect((await cleo.goto(path))?.status()).toBe(403);
    await cleo.goto(`/edit/coupons/${coupon}`);
    await expect(cleo.getByRole("form").locator("label")).toHaveText(["Code"]);
    await input(cleo, "Code").fill("");
    await button(cleo, "Save changes").click();
    await expect(input(cleo, "Code")).toHaveAccessibleDescription("This is required.");
    await input(cleo, "Code").fill("spring");
    await button(cleo, "Save changes").click();
    await expect(input(cleo, "Code")).toHaveAccessibleDescription(/Another coupon/);
    const send = (method: string, body?: object) =>
      cleo.evaluate(async ([url, init]) => (await fetch(url, init)).status, [
        `/api/v1/coupons/${coupon}`,
        { method, headers: { "content-type": "application/json" }, body: JSON.stringify(body) },
      ] as const);
    expect([await send("PATCH", { amount: 20 }), await send("DELETE")]).toEqual([403, 403]);
    expect(await contents(stagedoor.db)).toEqual(before);

    await input(cleo, "Code").fill("HELLO");
    await button(cleo, "Save changes").click();
    await expect(cleo.getByRole("heading", { name: "HELLO" })).toBeVisible();
  });
  await cleo.context().close();
});

async function addField(page: Page, label: string, type: string) {
  await input(page, "New field").fill(label);
  await input(page, "Type of the new field").selectOption(type);
  await button(page, "Add field").click();
}

async function compare(page: Page, name: string, field: string, operator: string) {
  const group = page.getByRole("group", { name });
  await button(group, "Add condition").click();
  await input(group, "Field").selectOption(field);
  await input(group, "Operator").selectOption(operator);
  return group;
}
