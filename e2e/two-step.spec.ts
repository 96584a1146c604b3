import type { Page } from "@playwright/test";
import { TOTP } from "otpauth";
import { faultsOn } from "./accessibility/checker";
import { expect, test } from "./fixtures";

const home = (page: Page) => page.getByRole("heading", { name: "Home" });

/** Gives the app, and the recovery codes. */
async function scan(page: Page) {
  await expect(page.getByRole("img", { name: "QR code" })).toBeVisible();
  const uri = await page.getByRole("link", { name: "open it in one on this device" }).getAttribute("href");
  const app = new TOTP({ secret: new URL(uri!).searchParams.get("secret")! });
  await page.getByLabel("Code from the app").fill(app.generate());
  await page.getByRole("button", { name: "Turn on" }).click();
  const items = page.getByRole("list", { name: "Recovery codes" }).getByRole("listitem");
  await expect(items).toHaveCount(10);
  const codes = await items.allTextContents();
  // Neither may close the dialog on codes that are shown only once.
  await page.mouse.click(5, 5);
  await page.keyboard.press("Escape");
  await page.getByRole("button", { name: "I have saved them" }).click();
  return { app, codes };
}

async function enrol(page: Page, password: string) {
  await page.goto("/account");
  await page.getByRole("button", { name: "Set up two-step" }).click();
  await page.getByRole("dialog").getByLabel("Your password").fill(password);
  await page.getByRole("button", { name: "Continue" }).click();
  return scan(page);
}

async function giveCode(page: Page, code: string) {
  await page.getByLabel("Code", { exact: true }).fill(code);
  await page.getByRole("button", { name: "Verify" }).click();
}

test("after enrolling, a password alone opens nothing, and a code leads back to the page", async ({
  page,
  pageAs,
  stagedoor,
}) => {
  const password = await stagedoor.passwordOf("dex");
  const dex = await pageAs("dex");
  const { app } = await enrol(dex, password);
  await expect(dex.getByRole("region", { name: "Two-step sign-in" })).toContainText("10 recovery codes left");

  await page.goto("/projects");
  await page.getByLabel("E-mail").fill("dex@example.test");
  await page.getByLabel("Password").fill(password);
  await page.getByRole("button", { name: "Sign in" }).click();
  await giveCode(page, "12345");
  await expect(page.getByLabel("Code")).toHaveAccessibleDescription(/That code is wrong/);
  expect(await faultsOn(page)).toEqual([]);
  expect(await (await page.request.get("/api/auth/session")).json()).toBeNull();
  expect((await page.request.get("/api/v1/projects")).status()).toBe(401);
  await giveCode(page, app.generate({ timestamp: Date.now() + 30_000 }));
  await expect(page).toHaveURL("/projects");
});

test("a password link does not skip the code, and a recovery code stands in for it, also after a time-out", async ({
  page,
  pageAs,
  stagedoor,
}) => {
  const { codes } = await enrol(await pageAs("dex"), await stagedoor.passwordOf("dex"));
  await page.goto((await stagedoor.run("reset-link", "dex@example.test")).stdout.trim());
  await page.getByLabel("New password").fill("four on the floor");
  await page.getByRole("button", { name: "Save and sign in" }).click();
  await expect(page.getByLabel("Code", { exact: true })).toBeVisible();
  await stagedoor.db.execute("update sessions set expires_at = now() where awaits_code");
  await giveCode(page, codes[0]);
  await expect(page.getByRole("main").getByRole("alert")).toContainText("Your code was not used");
  await page.getByLabel("E-mail").fill("dex@example.test");
  await page.getByLabel("Password").fill("four on the floor");
  await page.getByRole("button", { name: "Sign in" }).click();
  await giveCode(page, codes[0]);
  await expect(home(page)).toBeVisible();
});

test("someone who has lost the app and the codes gets in with the command line's link", async ({
  page,
  pageAs,
  stagedoor,
}) => {
  await enrol(await pageAs("dex"), await stagedoor.passwordOf("dex"));
  await page.goto((await stagedoor.run("reset-link", "dex@example.test")).stdout.trim());
  await page.getByLabel("New password").fill("four on the floor");
  await page.getByLabel("Turn off two-step sign-in").check();
  await page.getByRole("button", { name: "Save and sign in" }).click();
  await expect(home(page)).toBeVisible();
});

test("a role that requires two-step lets its holders do nothing else until they enrol", async ({ pageAs }) => {
  const [ada, hana] = [await pageAs("ada"), await pageAs("hana")];
  await ada.goto("/roles/helpdesk");
  await ada.getByLabel("Require two-step sign-in").check();
  await ada.getByRole("button", { name: /^Save/ }).click();
  await expect.poll(async () => (await hana.request.get("/api/v1/people")).status()).toBe(401);

  await hana.goto("/people");
  await hana.getByRole("button", { name: "Continue" }).click();
  await scan(hana);
  await expect(hana.getByRole("heading", { name: "People" })).toBeVisible();
});
