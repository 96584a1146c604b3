import { readFile } from "node:fs/promises";
import { sql } from "drizzle-orm";
import { contents } from "@/lib/testing/contents";
import { expect, test } from "./fixtures";

const CREW = "/projects/night-drive/crew";

test("a second production manager is refused beside the person, and nothing typed is lost", async ({
  pageAs,
  stagedoor,
}) => {
  const page = await pageAs("olu");
  await page.goto(CREW);
  const before = await contents(stagedoor.db);
  await page.getByRole("button", { name: "Add people" }).click();
  const dialog = page.getByRole("dialog", { name: "Add people" });
  await dialog.getByRole("combobox", { name: "People" }).click();
  await page.getByRole("option", { name: "Hana Sato" }).click();
  await page.getByRole("combobox", { name: "Search" }).fill("cleo@example.test");
  await page.getByRole("option", { name: "cleo@example.test" }).click();
  await page.keyboard.press("Escape");
  await dialog.getByRole("checkbox", { name: "Production manager" }).check();
  await dialog.getByRole("checkbox", { name: "Drummer" }).check();
  await dialog.getByRole("group", { name: "The same for everyone you add" }).getByLabel("Day rate").fill("275");
  await dialog.getByRole("button", { name: "Add 2 people" }).click();
  await expect(dialog.getByRole("listitem", { name: "Hana Sato" })).toContainText(
    "Only one person can be Production manager",
  );
  expect(await contents(stagedoor.db)).toEqual(before);

  await dialog.getByRole("checkbox", { name: "Production manager" }).uncheck();
  await dialog.getByRole("button", { name: "Add 2 people" }).click();
  await expect(page.getByRole("listitem", { name: "Cleo Marsh" })).toContainText(/Drummer.*\$275\.00/);
  await expect(page.getByRole("button", { name: "Add people" })).toBeFocused();
});

test("a removed crew member's very next request is a 404, until Undo", async ({ pageAs }) => {
  const [olu, dex] = [await pageAs("olu"), await pageAs("dex")];
  expect((await dex.request.get(CREW)).status()).toBe(200);
  await olu.goto(CREW);
  await olu.getByRole("button", { name: "Actions for Dex Moreau" }).click();
  await olu.getByRole("menuitem", { name: "Take off the crew" }).click();
  await expect(olu.getByRole("region", { name: "No longer on the crew" })).toContainText("Dex Moreau");
  expect((await dex.request.get(CREW)).status()).toBe(404);

  await olu.getByRole("button", { name: "Undo" }).click();
  await expect(olu.getByText("Undone.")).toBeVisible();
  expect((await dex.request.get(CREW)).status()).toBe(200);
});

test("an owner on a phone crews a project in one dialog, each person with a role of their own", async ({ pageAs }) => {
  const page = await pageAs("olu");
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto(CREW);
  await page.getByRole("button", { name: "Add people" }).click();
  await page.getByRole("combobox", { name: "People" }).click();
  for (const name of ["Hana Sato", "Cleo Marsh", "Ada Okafor"]) await page.getByRole("option", { name }).click();
  await expect(page.getByRole("combobox", { name: "Search" })).toBeFocused();
  await page.getByRole("button", { name: "Done" }).click();
  await page.getByLabel("Role of Hana Sato").selectOption("sound-tech");
  await page.getByRole("button", { name: "Add 3 people" }).click();
  await expect(page.getByRole("group", { name: "Roles of the others" })).toContainText("Tick at least one role.");

  await page.getByRole("checkbox", { name: "Drummer" }).check();
  await page.getByRole("combobox", { name: "People" }).press("Control+Enter");
  await expect(page.getByText("Added 3 people to the crew.")).toBeVisible();
  const roles = (name: string) => page.getByRole("button", { name: `change the role of ${name}` });
  await expect(roles("Hana Sato")).toHaveText(["Sound tech"]);
  await expect(roles("Cleo Marsh")).toHaveText(["Drummer"]);
  await expect(roles("Ada Okafor")).toHaveText(["Drummer"]);

  const tabsTop = () => page.getByRole("navigation", { name: "Project" }).evaluate((tabs) => tabs.offsetTop);
  const before = await tabsTop();
  await page.getByRole("radio", { name: "Timeline" }).click();
  // The view changes at once, and the address only when the server has answered.
  await expect(page).toHaveURL(/view=timeline/);
  await page.getByRole("navigation", { name: "Project" }).getByRole("link", { name: "Budget lines" }).click();
  await expect(page.getByRole("link", { name: "New budget line" })).toBeVisible();
  expect(await tabsTop()).toBe(before);
  await page.goBack();
  await expect(page.getByRole("region", { name: "Timeline" })).toContainText("Hana Sato");
});

test("an owner on a phone changes a role, settles a conflict over a day rate, and ends access on a day", async ({
  pageAs,
  stagedoor,
}) => {
  const page = await pageAs("olu");
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto(CREW);
  const dex = page.getByRole("listitem", { name: "Dex Moreau" });
  await dex.getByRole("button", { name: "change the role" }).click();
  await page.getByRole("menuitemradio", { name: "Sound tech" }).click();
  await dex.getByRole("button", { name: "Actions for Dex Moreau as Sound tech" }).click();
  await page.getByRole("menuitem", { name: "Change dates and day rate" }).click();
  await page.getByLabel("Day rate").fill("400");
  await stagedoor.db.execute(sql`update assignments set added = '{"dayRate": 390}', "from" = '2020-02-03T00:00:00Z',
    version = version + 1 where added ->> 'dayRate' = '380'`);
  const theirs = await contents(stagedoor.db);
  const save = page.getByRole("button", { name: "Save" });
  await save.click();
  await expect(page.getByRole("radio", { name: "Theirs $390.00" })).toBeVisible();
  await expect(page.getByLabel("First day")).toHaveValue("2020-02-03");
  await save.click();
  await expect(page.getByText("Choose which value to keep.", { exact: true })).toBeVisible();
  expect(await contents(stagedoor.db)).toEqual(theirs);
  await page.getByRole("radio", { name: "Yours $400.00" }).check();
  await save.click();
  await expect(dex).toContainText(/Since 3 Feb 2020.*\$400\.00/);

  await dex.getByRole("button", { name: "Actions for" }).click();
  await page.getByRole("menuitem", { name: "End access" }).click();
  await page.getByRole("radio", { name: "Tomorrow" }).check();
  await page.getByRole("button", { name: "End tomorrow night" }).click();
  await expect(dex).toContainText("Until tomorrow");
  await dex.getByRole("button", { name: "Actions for" }).click();
  await page.getByRole("menuitem", { name: "End access" }).click();
  await expect(page.getByText("Their last day is tomorrow.")).toBeVisible();
  await expect(page.getByRole("radiogroup", { name: "When it ends" })).toHaveText(/^Now At onceToday \w+ \d+ \w+$/);
  await page.getByRole("button", { name: "Cancel" }).click();
  await page.getByRole("radio", { name: "Timeline" }).click();
  await expect(page.getByRole("region", { name: "Timeline" })).toContainText("Sound tech Until tomorrow");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test("an open dialog outlives a deleted role and a lost right, and says what happened", async ({ pageAs }) => {
  const [olu, ada] = [await pageAs("olu"), await pageAs("ada")];
  const dialog = olu.getByRole("dialog");
  await ada.request.post("/api/v1/roles", { data: { key: "road-hand", name: "Roadie", scope: "project" } });
  await olu.goto(CREW);
  await olu.getByRole("button", { name: "Add people" }).click();
  await dialog.getByRole("checkbox", { name: "Roadie" }).check();
  await dialog.getByRole("combobox", { name: "People" }).click();
  await olu.getByRole("option", { name: "Hana Sato" }).click();
  await olu.keyboard.press("Escape");
  await ada.request.delete("/api/v1/roles/road-hand");
  await dialog.getByRole("button", { name: "Add 1 person" }).click();
  await expect(dialog).toContainText("Not as Roadie. There is no such role. It may have been deleted.");
  await dialog.getByRole("checkbox", { name: "Roadie" }).uncheck();
  await dialog.getByRole("checkbox", { name: "Drummer" }).check();
  await dialog.getByRole("button", { name: "Add 1 person" }).click();

  await olu.getByRole("button", { name: "Actions for Hana Sato as Drummer" }).click();
  await olu.getByRole("menuitem", { name: "Change dates and day rate" }).click();
  await dialog.getByLabel("Day rate").fill("275");
  const taken = { project: "night-drive", role: "owner", resource: "assignments", action: "edit", effect: "remove" };
  await ada.request.post("/api/v1/overrides", { data: taken });
  await dialog.getByRole("button", { name: "Save" }).click();
  // The role's own button goes once the page behind the dialog has been refreshed.
  await expect(olu.getByRole("button", { name: /role of Hana Sato/i, includeHidden: true })).toHaveCount(0);
  await expect(dialog).toContainText("take that away from your role");
  await expect(dialog.getByLabel("Day rate")).toHaveValue(/^275/);
});

test("a crew is copied after a preview, beside the one that comes from above", async ({ pageAs }) => {
  const page = await pageAs("olu");
  await page.goto("/projects/paper-moons-live/crew");
  await expect(page.getByRole("listitem", { name: "Dex Moreau" })).toContainText("Through Paper Moons");
  await page.getByRole("button", { name: "Copy a crew" }).click();
  await page.getByRole("combobox", { name: "Copy from" }).click();
  await page.getByRole("option", { name: "Night Drive" }).click();
  await expect(page.getByRole("region", { name: "Cannot be added" })).toContainText("Already Drummer here");
  await page.getByRole("button", { name: "Add 2 people" }).click();
  await expect(page.getByRole("listitem", { name: "Priya Nair" })).toContainText("Production manager");
});

test("a crew's search, filter, sort and columns are kept in its address, and exported", async ({ pageAs }) => {
  const page = await pageAs("olu");
  await page.goto(CREW);
  const people = page.getByRole("region", { name: /on the crew/i }).getByRole("listitem");
  await page.getByRole("button", { name: "Filter" }).click();
  await page.getByRole("button", { name: "Current" }).click();
  await expect(people).toHaveCount(4);
  await page.getByRole("button", { name: "Display" }).click();
  await page.getByLabel("Sort by").selectOption("Day rate");
  await page.getByRole("checkbox", { name: "Day rate" }).uncheck();
  await expect(page).toHaveURL(/columns=/);
  await page.reload();
  await expect(people).toHaveText([/Dex/, /Sol/, /Priya/, /Olu/]);
  await expect(people.first()).not.toContainText("$380.00");

  await page.getByRole("searchbox", { name: "Search the crew" }).fill("drummer");
  await expect(people).toHaveText([/Dex/]);
  await expect(page).toHaveURL(/q=drummer/);
  await page.getByRole("button", { name: "Export" }).click();
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: "CSV" }).click();
  const lines = (await readFile(await (await download).path(), "utf8")).trim().split("\r\n");
  expect(lines.slice(1)).toEqual([expect.stringMatching(/Dex Moreau.*Drummer,,,1$/)]);
});

test("a search or a choice waits for the page's scripts, and is not lost", async ({ pageAs }) => {
  const page = await pageAs("olu");
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route("**/_next/static/**/*.js", (route) => released.then(() => route.continue()));
  await page.goto(CREW, { waitUntil: "commit" });
  const search = page.getByRole("searchbox", { name: "Search the crew" });
  await expect(search).toBeDisabled();
  await expect(search).toHaveCSS("opacity", "1");
  await expect(page.getByRole("radio", { name: "Timeline" })).toBeDisabled();
  release();
  await search.fill("drummer");
  await expect(page).toHaveURL(/q=drummer/);
});

test("a drummer gets a plain list, with no day rate but their own", async ({ pageAs }) => {
  const page = await pageAs("dex");
  await page.goto(CREW);
  await expect(page.getByRole("listitem", { name: "Dex Moreau" })).toContainText("$380.00");
  await expect(page.getByRole("main").getByText("Day rate")).toHaveCount(1);
  await expect(page.getByRole("main").getByRole("button")).toHaveText(["Filter", "Export", "Display"]);
});
