import { sql } from "drizzle-orm";
import { actAs } from "@/lib/rows/actor";
import { getRow } from "@/lib/rows/get";
import { write } from "@/lib/rows/write/write";
import { deleted, edited } from "@/lib/testing/changes";
import { expect, test } from "./fixtures";

async function writeAs(db, name, ...changes) {
  const { id } = (await getRow(await actAs(db, { kind: "operator" }), "people", `${name}@example.test`))!;
  return (await write(await actAs(db, { kind: "person", id }), changes)).ok;
}

test("the Audit page tells changes, sign-ins and refusals as sentences, and searches, filters and sorts them", async ({
  pageAs,
  stagedoor,
}) => {
  expect(await writeAs(stagedoor.db, "olu", edited("projects", "night-drive", { budget: 50000 }))).toBe(true);
  expect(await writeAs(stagedoor.db, "dex", edited("projects", "night-drive", { name: "Mine" }))).toBe(false);
  const ada = await pageAs("ada");
  await ada.goto("/people");
  await ada.getByRole("navigation", { name: "Main" }).getByRole("link", { name: "Audit" }).click();
  const main = ada.getByRole("main");
  await expect(main).toContainText("Ada Okafor signed in.");
  await expect(main).toContainText(
    "Dex Moreau could not edit the project Night Drive. Refused: They were not allowed to.",
  );

  await ada.getByRole("combobox", { name: "Person" }).click();
  await ada.getByRole("option", { name: /Olu Bankole/ }).click();
  await expect(main.getByRole("status")).toHaveText("1 entry");
  await expect(main).toContainText("Olu Bankole changed the project Night Drive.");
  await expect(main).toContainText("Budget from $48,200.00 to $50,000.00");
  await ada.getByLabel("Last day").fill("2020-01-01");
  await expect(main).toContainText("No entry matches");
  await ada.getByRole("button", { name: "Clear filters" }).click();
  await expect(ada).toHaveURL("/audit");
  await ada.getByLabel("Resource").selectOption("Overrides");
  await expect(main.getByRole("listitem")).toHaveText([/let Drummer see the budget on Paper Moons/]);

  await ada.getByRole("button", { name: "Clear filters" }).click();
  await expect(ada).toHaveURL("/audit");
  await ada.getByRole("searchbox").fill("dex night");
  await expect(ada).toHaveURL("/audit?q=dex+night");
  await expect(main.getByRole("listitem").first()).toContainText("Refused: They were not allowed to.");
  await ada.getByRole("button", { name: "Display" }).click();
  await ada.getByRole("radio", { name: "Oldest first" }).check();
  await ada.getByRole("checkbox", { name: "Reason and API key" }).uncheck();
  await expect(ada).toHaveURL(/q=dex\+night&sort=oldest&columns=time%2Cproject%2Cchanges$/);
  await ada.keyboard.press("Escape");
  await expect(main.getByRole("listitem").last()).toHaveText(/^Dex Moreau could not edit the project Night Drive\. \d/);

  const dex = await pageAs("dex");
  for (const address of ["/audit", "/projects/night-drive/history"]) {
    expect((await dex.request.get(address)).status()).toBe(403);
  }
  expect((await dex.request.get("/records/budget-lines/mics/history")).status()).toBe(404);
});

test("an owner restores a deleted booking and then an earlier value, from their history", async ({
  pageAs,
  stagedoor,
}) => {
  await writeAs(stagedoor.db, "sol", edited("bookings", "drums-day-1", { location: "The Loft" }));
  await writeAs(stagedoor.db, "sol", deleted("bookings", "drums-day-1"));
  const olu = await pageAs("olu");
  const restore = async (what) => {
    const dialog = olu.getByRole("dialog", { name: `Restore ${what}?` });
    await expect(async () => {
      await olu.getByRole("button", { name: `Restore ${what}` }).click({ timeout: 2000 });
      await expect(dialog).toBeVisible({ timeout: 2000 });
    }).toPass();
    await dialog.getByRole("button", { name: "Restore" }).click();
    await expect(olu.getByText(`Restored ${what}.`)).toBeVisible();
  };

  await olu.goto("/projects/night-drive/history");
  await restore("the booking");
  await olu.getByRole("link", { name: "Drum tracking" }).first().click();
  await olu.getByRole("navigation", { name: "Sections" }).getByRole("link", { name: "History" }).click();
  await expect(olu).toHaveURL("/records/bookings/drums-day-1/history");
  await restore("the earlier value of “Location”");
  await expect(olu.getByRole("main")).toContainText("Location from The Loft to Harbour Studio B");
});

test("audit verify prints a head, takes it back, and names an altered entry", async ({ stagedoor }) => {
  const [, head] = /^Head: (\S+)$/m.exec((await stagedoor.run("audit", "verify")).stdout)!;
  expect(await stagedoor.run("audit", "verify", "--head", head)).toMatchObject({ code: 0 });
  await stagedoor.db.execute(sql`update audit set via = 'setup' where resource = 'bookings'`);
  expect(await stagedoor.run("audit", "verify")).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/Entry \d+ .* was altered/),
  });
});

test("an assignment, the settings and a record type have a history, and a role's entries come back", async ({
  pageAs,
  stagedoor,
}) => {
  await writeAs(stagedoor.db, "ada", edited("roles", "producer", { allow: [] }));
  const ada = await pageAs("ada");
  await ada.goto("/projects/night-drive/crew");
  await expect(async () => {
    await ada.getByRole("button", { name: "Actions for Dex Moreau as Drummer" }).click({ timeout: 2000 });
    await ada.getByRole("menuitem", { name: "History" }).click({ timeout: 2000 });
  }).toPass();
  await expect(ada.getByRole("heading", { level: 1 })).toHaveText("History of Dex Moreau as Drummer");
  await expect(ada.getByRole("main")).toContainText("gave Dex Moreau the role Drummer on Night Drive.");
  for (const [address, title] of [
    ["/settings", "the settings"],
    ["/types/bookings", "the record type Bookings"],
  ]) {
    await ada.goto(address);
    await ada.getByRole("main").getByRole("link", { name: "History" }).click();
    await expect(ada.getByRole("heading", { level: 1 })).toHaveText(`History of ${title}`);
  }

  await ada.goto("/roles/producer/history");
  await expect(async () => {
    await ada.getByRole("button", { name: "Restore the role as it was" }).click({ timeout: 2000 });
    await ada.getByRole("dialog").getByRole("button", { name: "Restore" }).click({ timeout: 2000 });
  }).toPass();
  await expect(ada.getByText("Restored the role as it was.")).toBeVisible();
  const operator = await actAs(stagedoor.db, { kind: "operator" });
  expect(await getRow(operator, "roles", "producer")).toMatchObject({ allow: [{ resource: "projects" }] });
});
