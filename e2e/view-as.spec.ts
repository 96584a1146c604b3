import { sql } from "drizzle-orm";
import { contents } from "@/lib/testing/contents";
import { expect, test } from "./fixtures";

test("an owner views as their drummer, can change nothing, and stops", async ({ pageAs, stagedoor }) => {
  const olu = await pageAs("olu");
  const form = await olu.context().newPage();
  await form.goto("/edit/projects/night-drive");
  await olu.goto("/projects/night-drive/crew");
  await olu.getByRole("button", { name: "Actions for Dex Moreau as Drummer" }).click();
  await olu.getByRole("menuitem", { name: "View as Dex Moreau" }).click();

  const banner = olu.getByRole("region", { name: "Viewing as someone else" });
  await expect(banner).toContainText("Viewing as Dex Moreau. This shows only what you both may see");
  await expect(olu.getByRole("heading", { name: "Night Drive" })).toBeVisible();
  await expect(olu.getByRole("main")).not.toContainText("48,200");
  await expect(olu.getByRole("link", { name: "Edit" })).toBeHidden();

  // A form that was opened before is refused by the server.
  const before = await contents(stagedoor.db);
  await form.getByLabel("Name").fill("Mine");
  await form.getByRole("button", { name: "Save" }).click();
  await expect(form.getByText("You are viewing as someone else")).toBeVisible();
  expect(await contents(stagedoor.db)).toEqual(before);

  await banner.getByRole("button", { name: "Stop" }).click();
  await expect(olu.getByRole("main")).toContainText("48,200");
  await expect(banner).toBeHidden();
});

test("staff view as someone from their page, and it ends by itself", async ({ pageAs, stagedoor }) => {
  const hana = await pageAs("hana");
  await hana.goto("/people/dex@example.test");
  await hana.getByRole("button", { name: "View as Dex Moreau" }).click();
  await expect(hana).toHaveURL("/", { timeout: 5000 });
  await expect(hana.getByRole("region", { name: "My projects" }).getByRole("listitem")).toHaveText([
    /Night Drive.*Drummer/,
    /Paper Moons.*Drummer/,
  ]);

  await stagedoor.db.execute(sql`update sessions set viewing_until = now()`);
  await hana.goto("/audit");
  await expect(hana.getByRole("region", { name: "Viewing as someone else" })).toBeHidden();
  await expect(hana.getByRole("main")).toContainText("Hana Sato began viewing as Dex Moreau.");
  await expect(hana.getByRole("main")).toContainText("Hana Sato stopped viewing as Dex Moreau. The time was up.");
});
