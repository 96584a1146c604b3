import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { load } from "js-yaml";
import { addDays } from "@/lib/domain/assignments/days";
import { type MailServer, startMailServer } from "@/lib/testing/mail-server";
import { faultsOn } from "./accessibility/checker";
import { test as base, expect } from "./fixtures";

const PHONE = { width: 390, height: 844 };

function studio(): string {
  const workspace = load(readFileSync("lib/testing/studio.yaml", "utf8"));
  const allow = ["projects", "budget-lines"].map((resource) => ({ resource, actions: ["view"] }));
  workspace.roles.reader = { name: "Budget reader", scope: "project", rank: 15, requestable: true, maxDays: 30, allow };
  return JSON.stringify(workspace);
}

const mailing = base.extend<{ smtp: MailServer }>({
  smtp: async ({}, provide) => {
    const server = await startMailServer();
    await provide(server);
    await server.stop();
  },
  settings: ({ smtp }, provide) => provide({ SMTP_URL: smtp.url }),
});

base.use({ workspace: { text: studio() } });

const press = (within, name: string) => within.getByRole("button", { name, exact: true }).click();
const dialogOf = (page: Page) => page.getByRole("dialog");
const today = () => new Date().toISOString().slice(0, 10);
async function check(page: Page, name: string) {
  const part = (await dialogOf(page).count()) > 0 ? "[role=dialog]" : "html";
  expect(await faultsOn(page, name, part)).toEqual([]);
}

mailing(
  "on phones, the drummer asks for a role and a recruiter joins by a link, and the owner approves both from the mail",
  async ({ page: rae, pageAs, smtp }) => {
    async function mailTo(who: string, subject: string) {
      const find = () =>
        smtp.received.find((mail) => mail.to.includes(`${who}@example.test`) && mail.subject.includes(subject));
      await expect.poll(find, { intervals: [100], timeout: 10_000 }).toBeDefined();
      return find()!.link;
    }
    const [dex, olu] = [await pageAs("dex"), await pageAs("olu")];
    for (const page of [dex, olu, rae]) await page.setViewportSize(PHONE);
    const budget = "/projects/night-drive/records/budget-lines";

    await base.step("the drummer", async () => {
      expect((await dex.goto(budget))!.status()).toBe(403);
      const offer = dex.getByRole("listitem", { name: "Budget reader on Night Drive" });
      await expect(offer).toBeVisible();
      await check(dex, "refusal");
      await offer.getByRole("link").click();
      await dex.getByLabel("Reason").fill("To plan the drum hire");

      await press(dex, "Send request");
      await expect(dex.getByText("You are waiting for someone to approve this.")).toBeVisible();

      await olu.goto(await mailTo("olu", "Dex Moreau asks for Budget reader on Night Drive"));
      await expect(olu.getByRole("region", { name: "What the role allows" })).toContainText("See budget lines");
      await check(olu, "request");
      await press(olu, "Approve");
      await press(olu, "A week");
      await expect(olu.getByLabel("Last day")).toHaveValue(addDays(today(), 7));
      await olu.getByLabel("Answer").fill("A week should do");
      await check(olu, "approve");
      await press(dialogOf(olu), "Approve");
      await dex.goto(await mailTo("dex", "was approved"));
      await expect(dex.getByText("A week should do")).toBeVisible();
      expect((await dex.request.get(budget)).status()).toBe(200);
    });

    await base.step("the recruiter", async () => {
      await olu.goto("/projects/night-drive/crew");
      await olu.getByRole("link", { name: "Make a join link" }).click();
      await olu.getByRole("combobox", { name: "Role" }).selectOption("Crew");
      await press(olu, "Make the link");
      const link = await olu.getByRole("figure", { name: "Join link" }).locator("code").innerText();
      const linkPage = olu.url();

      await rae.goto(link);
      await expect(rae.getByRole("heading", { level: 1 })).toContainText("Night Drive");
      await rae.getByLabel("Name").fill("Rae Okoro");
      await rae.getByLabel("E-mail").fill("rae@example.test");

      await press(rae, "Ask to join");
      await rae.goto(await mailTo("rae", "Confirm your e-mail"));
      await rae.getByLabel("New password").fill("seven quiet lanterns");
      await press(rae, "Create my account");
      await expect(rae.getByRole("listitem", { name: "Crew on Night Drive" })).toContainText("You are waiting");

      expect((await rae.request.get("/projects/night-drive")).status()).toBe(404);

      await olu.goto(await mailTo("olu", "Rae Okoro asks"));
      await press(olu, "Approve");
      await expect(olu.getByLabel("Answer")).toBeVisible();
      await press(dialogOf(olu), "Approve");
      await mailTo("rae", "was approved");
      expect((await rae.request.get("/projects/night-drive")).status()).toBe(200);

      await olu.goto(linkPage);
      await press(olu, "Revoke link");
      await press(olu, "Revoke");
      await expect(olu).toHaveURL(/crew$/);
      expect(await (await rae.request.get(link)).text()).toContain("This link no longer works");
    });
  },
);

base("an owner decides a review on a phone, silence ends the rest, and the evidence exports", async ({ pageAs }) => {
  const [ada, olu] = [await pageAs("ada"), await pageAs("olu")];
  await olu.setViewportSize(PHONE);
  await ada.goto("/access");
  await ada.getByRole("link", { name: "Reviews" }).click();
  await ada.getByRole("link", { name: "New review" }).first().click();
  await ada.getByRole("combobox", { name: "Project" }).click();
  await ada.getByRole("option", { name: "Night Drive", exact: true }).click();
  await ada.getByLabel("Name").fill("First quarter");
  await ada.getByLabel("Due on").fill(addDays(today(), 14));
  await ada.getByLabel("If nobody decides").selectOption("End the access");

  await press(ada, "Start review");
  await expect(ada.getByRole("link", { name: /^Not decided/ })).toBeVisible({ timeout: 10_000 });

  await olu.goto(ada.url());
  await check(olu, "review");
  for (const name of ["Priya", "Sol"]) await olu.getByRole("checkbox", { name }).first().check();
  await press(olu.getByRole("region", { name: "Selection" }), "Keep");
  await press(olu, "Keep 2 review items");
  await expect(olu.getByRole("link", { name: "Kept 2" })).toBeVisible();

  await ada.getByRole("button", { name: "End Olu Bankole: Owner on Night Drive" }).click();
  await press(dialogOf(ada), "End");
  await expect(ada.getByText(/Olu Bankole: Could not be ended/)).toBeVisible();

  await ada.getByRole("main").getByRole("button", { name: "Close", exact: true }).click();
  await dialogOf(ada).getByText("Close", { exact: true }).click();
  await ada.getByRole("button", { name: "Export" }).click({ timeout: 10_000 });
  async function csv() {
    const [file] = await Promise.all([ada.waitForEvent("download"), press(ada, "CSV")]);
    return readFileSync(await file.path(), "utf8");
  }
  const evidence = await csv();
  expect(evidence).toMatch(/Dex Moreau,Drummer on Night Drive,.*,,,Ended,/);
  expect(evidence).toMatch(/Sol .*,Keep,Olu Bankole.*,Kept,/);

  await ada.goto("/access?ask=past&project=night-drive");
  await press(ada, "Show");
  await expect(ada.getByRole("row", { name: /Dex Moreau.*Drummer/ })).toBeVisible();
  await check(ada, "past");
  await press(ada, "Export");
  expect(await csv()).toContain(`${today()},Dex Moreau,dex@example.test,Drummer,Night Drive,Directly`);
});
