import type { Page } from "@playwright/test";
import { sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { expect, ready, test } from "./fixtures";

/** Moves the sessions' past back, and the browser's clock on. */
async function pass(minutes: number, db: Database, page?: Page) {
  const span = sql.raw(`interval '${minutes} minutes'`);
  await db.execute(sql`update sessions
    set created_at = created_at - ${span}, last_active_at = last_active_at - ${span}, expires_at = expires_at - ${span}`);
  await page?.clock.fastForward(minutes * 60_000);
}

/** The page's clock starts with its scripts. */
async function open(page: Page, path: string) {
  await page.goto(path);
  await ready(page);
}

const lastActive = async (db: Database) => (await db.execute(sql`select last_active_at::text from sessions`))[0];

test("every tab warns before an idle sign-out, one answer serves all, and then the browser is signed out", async ({
  pageAs,
  stagedoor,
}) => {
  const first = await pageAs("dex");
  await first.clock.install();
  const tabs = [first, await first.context().newPage()];
  for (const tab of tabs) await open(tab, "/projects");
  const warnings = tabs.map((tab) => tab.getByRole("dialog", { name: "Are you still there?" }));

  await pass(59, stagedoor.db, first);
  for (const warning of warnings) await expect(warning).toBeVisible();
  await first.getByRole("button", { name: "Stay signed in" }).click();
  for (const warning of warnings) await expect(warning).toBeHidden();

  await pass(61, stagedoor.db, first);
  for (const tab of tabs) await expect(tab).toHaveURL("/sign-in?next=%2Fprojects");
});

test("typing keeps a session, and what was typed outlives one", async ({ pageAs, stagedoor }) => {
  const ada = await pageAs("ada");
  await ada.clock.install();
  await open(ada, "/new/projects");
  await pass(30, stagedoor.db, ada);
  const before = await lastActive(stagedoor.db);
  await ada.getByRole("textbox", { name: "Name" }).fill("Half a thought");
  await expect.poll(() => lastActive(stagedoor.db)).not.toEqual(before);

  await pass(61, stagedoor.db, ada);
  await expect(ada.getByRole("dialog", { name: "You have been signed out" })).toBeVisible();
  await expect(ada.getByRole("textbox")).toHaveCount(0);
  const opened = ada.context().waitForEvent("page");
  await ada.getByRole("link", { name: "Sign in again" }).click();
  const tab = await opened;
  await tab.getByLabel("E-mail").fill("ada@example.test");
  await tab.getByLabel("Password").fill(await stagedoor.passwordOf("ada"));
  await tab.getByRole("button", { name: "Sign in" }).click();

  await ada.getByRole("textbox", { name: "Name" }).press("Enter");
  await expect(ada.getByRole("heading", { name: "Half a thought" })).toBeVisible();
});

test("cells that were pasted for an import outlive a session", async ({ pageAs, stagedoor }) => {
  const ada = await pageAs("ada");
  await ada.clock.install();
  await open(ada, "/import/people");
  await ada.getByLabel("Or paste cells").fill("Name\nKit");
  await pass(61, stagedoor.db, ada);
  await expect(ada.getByRole("dialog", { name: "You have been signed out" })).toBeVisible();
  await expect(ada.getByRole("link", { name: "Sign in again" })).toBeVisible();
  await expect(ada.getByLabel("Or paste cells")).toHaveValue("Name\nKit");
});

test("a poll and a prefetch are not activity, and a page is", async ({ pageAs, stagedoor }) => {
  const { request } = await pageAs("dex");
  await pass(30, stagedoor.db);
  const before = await lastActive(stagedoor.db);
  await request.get("/api/session");
  await request.get("/api/auth/session");
  await request.get("/", { headers: { "sec-purpose": "prefetch" } });
  await request.get("/", { headers: { rsc: "1", "next-router-prefetch": "1" } });
  expect(await lastActive(stagedoor.db)).toEqual(before);
  await request.get("/");
  expect(await lastActive(stagedoor.db)).not.toEqual(before);
});

test("one ends another device's session, with the password", async ({ pageAs, stagedoor }) => {
  const [laptop, phone] = [await pageAs("dex"), await pageAs("dex")];
  await pass(20, stagedoor.db);
  await laptop.goto("/account");
  const devices = laptop.getByRole("region", { name: "Devices" }).getByRole("listitem");
  await expect(devices).toContainText(["This device", "from 127.0.0.1"]);
  await laptop.getByRole("button", { name: /^End session in/ }).click();
  await laptop
    .getByRole("dialog")
    .getByLabel("Your password")
    .fill(await stagedoor.passwordOf("dex"));
  await laptop.keyboard.press("Enter");
  await expect(devices).toHaveCount(1);
  await phone.goto("/");
  await expect(phone).toHaveURL("/sign-in");
});

test("the sign-in endpoint throttles guesses, whatever address they claim", async ({ page, request, stagedoor }) => {
  const password = await stagedoor.passwordOf("dex");
  const { csrfToken } = await (await request.get("/api/auth/csrf")).json();
  const guess = (_, index) =>
    request.post("/api/auth/callback/credentials", {
      form: { csrfToken, email: "dex@example.test", password: `guess ${index}` },
      headers: { "x-forwarded-for": `192.0.2.${index}`, "x-stagedoor-address": `192.0.2.${index}` },
      maxRedirects: 0,
    });
  await Promise.all(Array.from({ length: 10 }, guess));

  await page.goto("/sign-in");
  await page.getByLabel("E-mail").fill("dex@example.test");
  await page.getByLabel("Password").fill(password);
  await page.getByRole("button", { name: "Sign in" }).click();
  await expect(page.getByRole("main").getByRole("alert")).toHaveText("Too many attempts. Try again in a minute.");
  expect(await stagedoor.db.execute("select from sessions")).toHaveLength(0);
});
