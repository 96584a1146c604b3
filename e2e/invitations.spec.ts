import { expect, test } from "./fixtures";

test("without mail, staff copy an invitation's link, replace it, and find and revoke it in the list", async ({
  page,
  pageAs,
}) => {
  const hana = await pageAs("hana");
  const link = hana.getByRole("textbox", { name: "Link for sam@example.test" });
  const works = async (url: string) => (await (await page.request.get(url)).text()).includes("Hana Sato invites you");
  await hana.goto("/people");
  await hana.getByRole("button", { name: "Invite" }).click();
  await expect(hana.getByRole("checkbox", { name: "Accountant" })).toBeHidden();
  await hana.getByRole("textbox", { name: "E-mail" }).fill("sam@example.test");
  await hana.getByRole("checkbox", { name: "Helpdesk" }).check();
  await hana.getByRole("dialog").getByRole("button", { name: "Invite" }).click();
  const first = await link.inputValue();
  expect(await works(first)).toBe(true);

  await hana.goto("/");
  const waiting = hana.getByRole("region", { name: "Invitations not accepted" });
  await waiting.getByRole("button", { name: "New link" }).click();
  const second = await link.inputValue();
  expect([await works(first), await works(second)]).toEqual([false, true]);
  await hana.getByRole("button", { name: "Done" }).click();

  await waiting.getByRole("link", { name: "Open the list" }).click();
  await hana.getByRole("searchbox", { name: "Search invitations" }).fill("kim");
  await expect(hana.getByText("No invitations match")).toBeVisible();
  await hana.getByRole("searchbox", { name: "Search invitations" }).fill("sam");
  const row = hana.getByRole("row", { name: /sam@example.test.*Helpdesk/ });
  await row.getByRole("checkbox").check();
  await hana.getByRole("region", { name: "Selection" }).getByRole("button", { name: "Revoke" }).click();
  await expect(hana.getByText("1 invitation will be revoked")).toBeVisible();
  await hana.getByRole("button", { name: "Cancel" }).click();
  await row.getByRole("button", { name: "Revoke" }).click();
  const late = await pageAs("ada");
  await late.goto("/invitations");
  await late.getByRole("button", { name: "Revoke", exact: true }).click();
  await hana.getByRole("button", { name: "Revoke invitation" }).click();
  await expect(hana.getByText("Revoked the invitation")).toBeVisible();
  await late.getByRole("button", { name: "Revoke invitation" }).click();
  await expect(late.getByText("No invitation is waiting")).toBeVisible();
  await expect(late.getByRole("region", { name: "Notifications" })).toContainText("accepted or revoked meanwhile");
  await hana.getByRole("link", { name: "Show all invitations" }).click();
  await expect(hana.getByText("No invitation is waiting")).toBeVisible();
  expect(await works(second)).toBe(false);
});
