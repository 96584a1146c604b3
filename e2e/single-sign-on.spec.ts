import { actAs } from "@/lib/rows/actor";
import { getRow } from "@/lib/rows/get";
import { writeOne } from "@/lib/rows/write/write";
import { contentsWithAccounts } from "@/lib/testing/accounts";
import { type OpenIdProvider, startOpenIdProvider } from "@/lib/testing/openid-provider";
import { expect, test as base } from "./fixtures";

const test = base.extend<{ provider: OpenIdProvider }>({
  provider: async ({}, provide) => {
    const provider = await startOpenIdProvider();
    await provide(provider);
    provider.stop();
  },
  settings: ({ provider }, provide) => provide(provider.settings),
});

const DEX = { sub: "d-1", email: "Dex@example.test", email_verified: true, name: "Dex at work" };

async function signOn(page, provider, claims, path = "/") {
  provider.signedIn = claims;
  await page.context().clearCookies();
  await page.goto(path);
  await page.getByRole("button", { name: "Continue with single sign-on" }).click();
}

test("single sign-on comes back to the page, and its groups' roles follow the provider", async ({
  page,
  provider,
  stagedoor,
}) => {
  provider.serve(stagedoor.url);
  const operator = () => actAs(stagedoor.db, { kind: "operator" });
  const values = { ssoGroupRoles: [{ group: "it", role: "helpdesk" }] };
  await writeOne(await operator(), { resource: "settings", action: "edit", row: "workspace", values });
  const roles = async () => (await getRow(await operator(), "people", "dex@example.test"))?.roles ?? [];

  await signOn(page, provider, { ...DEX, groups: ["it", "other"] }, "/account?from=mail");
  await expect(page).toHaveURL("/account?from=mail");
  await expect(page.getByRole("heading", { name: "Account" })).toBeVisible();
  expect(await roles()).toEqual(["helpdesk"]);

  provider.serve(stagedoor.url, "secret-in-body");
  await signOn(page, provider, { ...DEX, email: "moved@example.test", groups: [] });
  await expect(page.getByRole("heading", { name: "Home" })).toBeVisible();
  expect(await roles()).toEqual([]);
});

test("someone with no password shows that it is them by signing in again at the provider", async ({
  page,
  provider,
  stagedoor,
}) => {
  provider.serve(stagedoor.url);
  await stagedoor.db.execute("update accounts set password_hash = null");
  await signOn(page, provider, DEX, "/account");
  const begin = async () => {
    await page.getByRole("button", { name: "Set up two-step" }).click();
    await page.getByRole("button", { name: "Continue" }).click();
  };
  await begin();
  const asked = page.waitForRequest(/prompt=login/);
  const back = page.waitForResponse(/callback\/oidc/);
  await page.getByRole("button", { name: "Confirm with single sign-on" }).click();
  await Promise.all([asked, back]);
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await begin();
  await expect(page.getByRole("img", { name: "QR code" })).toBeVisible();
});

test("an unverified e-mail, a stranger and a forged ID token get no session", async ({
  page,
  provider,
  stagedoor,
  workerServer,
}) => {
  const before = await contentsWithAccounts(stagedoor.db);
  for (const [claims, quirk, message] of [
    [{ ...DEX, email_verified: false }, undefined, "has not verified your e-mail"],
    [{ ...DEX, email: "stranger@example.test" }, undefined, "There is no account for you here"],
    [DEX, "forged", "You could not be signed in"],
    [DEX, "other-secret", "You could not be signed in"],
  ] as const) {
    provider.serve(stagedoor.url, quirk);
    await signOn(page, provider, claims);
    await expect(page.getByRole("main").getByRole("alert")).toContainText(message);
  }
  expect(await contentsWithAccounts(stagedoor.db)).toEqual(before);
  await workerServer.process().printed(/Signing in failed: signature verification failed/);
  await workerServer.process().printed(/Signing in failed \(invalid_client\)/);
});
