import { expect, test } from "./fixtures";

async function pick(page, name) {
  await page.getByRole("dialog").getByLabel("Person", { exact: true }).click();
  await page.getByRole("option", { name }).click();
}

test.describe("in a shop", () => {
  test.use({ workspace: { file: "db/templates/shop.yaml" } });

  test("a task is shared with one person, who can tell who shared it, until it is revoked", async ({ pageAs }) => {
    const [mona, cody] = await Promise.all([pageAs("mona"), pageAs("cody")]);
    await mona.goto("/records/tasks/stocktake");
    await mona.getByRole("button", { name: "Share", exact: true }).click();
    const dialog = mona.getByRole("dialog", { name: "Share “Count the stockroom”" });
    await pick(mona, "Cody Lam");
    await expect(dialog.getByRole("checkbox", { name: "Delete" })).toBeVisible();
    await expect(dialog.getByRole("checkbox", { name: "Hand over" })).toHaveCount(0);
    await dialog.getByRole("radio", { name: "Only some" }).check();
    await dialog.getByLabel("Last day").fill("2020-01-01");
    await dialog.getByRole("button", { name: "Share", exact: true }).click();
    await expect(dialog.getByRole("alert")).toHaveText(/That day has passed/);
    await dialog.getByLabel("Last day").fill("2090-06-30");
    await dialog.getByRole("button", { name: "Share", exact: true }).click();
    const share = dialog.getByRole("listitem").filter({ hasText: "Cody Lam" });
    await expect(share).toContainText("Until 30 Jun 2090");

    await cody.goto("/");
    await cody.getByRole("link", { name: "Shared with me" }).click();
    await expect(cody.getByRole("list", { name: "Shared with me" })).toContainText("Shared by Mona Eriksen");
    await cody.getByRole("link", { name: "Count the stockroom" }).click();
    await expect(cody.getByRole("heading", { name: "Count the stockroom" })).toBeVisible();
    await expect(cody.getByText("Due on")).toHaveCount(0);

    await share.getByRole("button", { name: "Change" }).click();
    await share.getByRole("checkbox", { name: "Edit" }).check();
    await share.getByRole("radio", { name: "All fields" }).check();
    await share.getByRole("button", { name: "Save changes" }).click();
    await expect(share.getByText("Can see and edit", { exact: true })).toBeVisible();
    await cody.reload();
    await expect(cody.getByRole("link", { name: "Edit" })).toBeVisible();
    await expect(cody.getByRole("button", { name: "Share", exact: true })).toHaveCount(0);

    await pick(mona, "Cody Lam");
    const again = dialog.getByRole("region", { name: "New share" });
    await expect(again).toContainText("This is already shared with Cody Lam. Can see and edit.");
    await again.getByRole("checkbox", { name: "Edit" }).uncheck();
    await again.getByRole("button", { name: "Save changes" }).click();
    await expect(share.getByText("Can see", { exact: true })).toBeVisible();

    await share.getByRole("button", { name: "Revoke" }).click();
    await expect(share).toHaveCount(0);
    expect((await cody.reload()).status()).toBe(404);
    await expect(cody.getByRole("link", { name: "Shared with me" })).toHaveCount(0);
  });

  test("a person hides their phone number, then lets one other read their profile, one way only", async ({
    pageAs,
  }) => {
    const [arjun, stan] = await Promise.all([pageAs("arjun"), pageAs("stan")]);
    await stan.goto("/people/arjun@example.test");
    await expect(stan.getByText("+1 555 0161")).toBeVisible();

    await arjun.goto("/");
    await arjun.getByRole("link", { name: "Account" }).click();
    await expect(arjun.getByText("people with the role Administrator can still see")).toBeVisible();
    await arjun.getByLabel("Who sees “Phone”").selectOption("Only me");
    await arjun.getByRole("form", { name: "Edit person" }).getByRole("button", { name: "Save changes" }).click();
    await expect(arjun.getByText("Profile saved.")).toBeVisible();
    expect(await (await stan.reload()).text()).not.toContain("555 0161");

    await arjun.getByLabel("About me").fill("I sign things off.");
    await arjun.getByRole("form", { name: "Edit person" }).getByRole("button", { name: "Save changes" }).click();
    await expect(arjun.getByText("Profile saved.")).toHaveCount(2);
    await arjun.getByRole("link", { name: "View profile" }).click();
    await arjun.getByRole("button", { name: "Share", exact: true }).click();
    await pick(arjun, "Stan Whitby");
    await expect(arjun.getByRole("checkbox", { name: "Edit" })).toHaveCount(0);
    await arjun.getByRole("dialog").getByRole("button", { name: "Share", exact: true }).click();
    await expect(arjun.getByRole("region", { name: "Shared with" })).toContainText("Stan Whitby");

    await stan.reload();
    await expect(stan.getByText("+1 555 0161")).toBeVisible();
    await expect(stan.getByText("I sign things off.")).toBeVisible();
    await arjun.goto("/people/stan@example.test");
    await expect(arjun.getByRole("heading", { name: "Stan Whitby" })).toBeVisible();
    await expect(arjun.getByText("About me")).toHaveCount(0);
  });

  test("a task is handed to a new owner, who can then share it", async ({ pageAs }) => {
    const [ada, cody] = await Promise.all([pageAs("ada"), pageAs("cody")]);
    await ada.goto("/records/tasks/stocktake");
    await ada.getByRole("button", { name: "More actions" }).click();
    await ada.getByRole("menuitem", { name: "Move or hand over" }).click();
    await ada.getByRole("dialog").getByLabel("Owner", { exact: true }).click();
    await ada.getByRole("option", { name: "Cody Lam" }).click();
    await ada.getByRole("button", { name: "Save changes" }).click();
    await expect(ada.getByRole("link", { name: "Cody Lam" })).toBeVisible();
    await cody.goto("/records/tasks/stocktake");
    await expect(cody.getByRole("button", { name: "Share", exact: true })).toBeVisible();
  });
});

test.describe("in a school", () => {
  test.use({ workspace: { file: "db/templates/school.yaml" } });

  test("a notice reaches only the role that it is shared with", async ({ pageAs }) => {
    const [pilar, carl, sam] = await Promise.all([pageAs("pilar"), pageAs("carl"), pageAs("sam")]);
    const notice = "/records/notices/staff-meeting";
    expect((await carl.request.get(notice)).status()).toBe(404);
    await pilar.goto(notice);
    await pilar.getByRole("button", { name: "Share", exact: true }).click();
    await pilar.getByRole("radio", { name: "A role" }).check();
    await pilar.getByRole("combobox", { name: "Role" }).selectOption("Coach");
    await pilar.getByRole("dialog").getByRole("button", { name: "Share", exact: true }).click();
    await expect(pilar.getByRole("region", { name: "Shared with" })).toContainText("Coach");

    await carl.goto("/shared");
    await expect(carl.getByRole("list", { name: "Shared with me" })).toContainText(/Staff meeting.*Pilar Ortega/);
    expect((await sam.request.get(notice)).status()).toBe(404);
  });

  test("a role's profile fields appear when it is given", async ({ pageAs }) => {
    const [oscar, carl] = await Promise.all([pageAs("oscar"), pageAs("carl")]);
    await carl.goto("/account");
    await expect(carl.getByLabel("Phone", { exact: true })).toBeVisible();
    await expect(carl.getByLabel("Workplace")).toHaveCount(0);

    await oscar.goto("/people/carl@example.test");
    const profile = oscar.getByRole("region", { name: "Profile" });
    await expect(profile).toContainText("carl@example.test");
    await expect(profile).not.toContainText("Workplace");
    await oscar.getByRole("button", { name: "Give role" }).click();
    await oscar.getByRole("dialog").getByRole("radio", { name: "Parent" }).check();
    await oscar.getByRole("dialog").getByRole("button", { name: "Give role" }).click();
    await expect(profile).toContainText("Workplace");

    await carl.reload();
    await expect(carl.getByLabel("Workplace")).toBeEditable();
  });
});
