import { eq } from "drizzle-orm";
import { projects } from "@/db/schema";
import { MAX_ACTION_BYTES } from "@/lib/base/action-limit";
import { actAs } from "@/lib/rows/actor";
import { getRow } from "@/lib/rows/get";
import { writeOne } from "@/lib/rows/write/write";
import { contents } from "@/lib/testing/contents";
import { expect, test } from "./fixtures";

const NIGHT_DRIVE = "/edit/projects/night-drive";
const END_TOO_EARLY = "The end cannot be before the start.";

const operator = ({ db }) => actAs(db, { kind: "operator" });
const stored = async (stagedoor) => (await getRow(await operator(stagedoor), "projects", "night-drive"))!;
const save = (page) => page.getByRole("button", { name: "Save changes" }).click();

async function saved(page) {
  await save(page);
  await expect(page).toHaveURL("/projects/night-drive");
}

test("a form holds only what one may edit, and a refusal or a hidden row has its real status", async ({ pageAs }) => {
  const [priya, dex, hana] = [await pageAs("priya"), await pageAs("dex"), await pageAs("hana")];
  await priya.goto(NIGHT_DRIVE);
  await expect(priya.getByRole("form").locator("label")).toHaveText(["Status", "Starts on", "Ends on"]);

  const status = async (page, path) => (await page.goto(path)).status();
  expect(await status(dex, NIGHT_DRIVE)).toBe(403);
  expect(await status(dex, "/new/bookings")).toBe(403);
  expect(await status(hana, "/edit/people/ada@example.test")).toBe(403);
  expect(await status(priya, "/edit/projects/paper-moons")).toBe(404);
  expect(await status(priya, "/new/bookings?project=paper-moons")).toBe(404);
  expect(await status(priya, "/new/unicorns")).toBe(404);
});

test("an end before the start is refused at the field, as it is typed", async ({ pageAs, stagedoor }) => {
  const olu = await pageAs("olu");
  const before = await contents(stagedoor.db);
  await olu.goto(NIGHT_DRIVE);
  await olu.getByLabel("Starts on").fill("2027-04-01");
  await expect(olu.getByLabel("Ends on")).toHaveAccessibleDescription(END_TOO_EARLY);
  await save(olu);
  await expect(olu.getByLabel("Ends on")).toBeFocused();
  expect(await contents(stagedoor.db)).toEqual(before);

  await olu.getByLabel("Ends on").fill("2027-04-02");
  await expect(olu.getByText(END_TOO_EARLY)).toBeHidden();
  await saved(olu);
  expect(await stored(stagedoor)).toMatchObject({ startsOn: "2027-04-01", endsOn: "2027-04-02" });
});

test("the server refuses it too, when the browser's check is got around", async ({ pageAs, stagedoor }) => {
  const olu = await pageAs("olu");
  const before = await contents(stagedoor.db);
  await olu.goto(NIGHT_DRIVE);
  await olu.route(`**${NIGHT_DRIVE}`, (route) =>
    route.continue({ postData: route.request().postData()?.replace("2027-05-05", "2020-05-05") }),
  );
  await olu.getByLabel("Ends on").fill("2027-05-05");
  await save(olu);
  await expect(olu.getByLabel("Ends on")).toHaveAccessibleDescription(END_TOO_EARLY);
  await expect(olu.getByLabel("Ends on")).toBeFocused();
  expect(await contents(stagedoor.db)).toEqual(before);
});

test("a stale tab cannot undo another's edit: it shows both values and asks", async ({ pageAs, stagedoor }) => {
  const [olu, priya] = [await pageAs("olu"), await pageAs("priya")];
  await olu.goto(NIGHT_DRIVE);
  await priya.goto(NIGHT_DRIVE);
  await priya.getByLabel("Status").selectOption("Mixing");
  await priya.getByLabel("Ends on").fill("2027-06-30");
  await saved(priya);

  const before = await contents(stagedoor.db);
  await olu.setViewportSize({ width: 390, height: 500 });
  await olu.getByLabel("Status").selectOption("Wrapped");
  await olu.getByLabel("Budget").fill("50,000");
  await save(olu);
  await expect(olu.getByText("Someone else changed this project")).toBeInViewport({ ratio: 1 });
  await expect(olu.getByRole("radio", { name: "Theirs Mixing" })).not.toBeChecked();
  await expect(olu.getByLabel("Ends on")).toHaveValue("2027-06-30");
  await expect(olu.getByRole("list", { name: "Their changes" })).toHaveText(/^Ends on is now 30 Jun 2027 \(was .+\)$/);
  await save(olu);
  await expect(olu.getByRole("group", { name: "Status: which value?" })).toContainText("Choose which value to keep.");
  await expect(olu.getByRole("radio", { name: "Theirs Mixing" })).toBeFocused();
  expect(await contents(stagedoor.db)).toEqual(before);

  await olu.getByRole("radio", { name: "Yours Wrapped" }).check();
  await saved(olu);
  expect(await stored(stagedoor)).toMatchObject({ status: "wrapped", endsOn: "2027-06-30", budget: 50_000 });
});

test("a form that is sent again after a lost reply stores one row", async ({ pageAs, stagedoor }) => {
  const ada = await pageAs("ada");
  await ada.goto("/new/projects");
  await ada.getByLabel("Name").fill("Blue Hour");
  const count = () => stagedoor.db.$count(projects, eq(projects.name, "Blue Hour"));
  await ada.route("**/new/projects", async (route) => {
    const response = await route.fetch();
    await (route.request().postData()?.includes("Blue Hour") ? route.abort() : route.fulfill({ response }));
  });
  await ada.getByRole("button", { name: "Add project" }).click();
  await expect(ada.getByText("The server did not answer")).toBeVisible();
  expect(await count()).toBe(1);
  await ada.unrouteAll({ behavior: "wait" });
  await ada.getByRole("button", { name: "Add project" }).click();
  await expect(ada.getByRole("heading", { name: "Blue Hour", level: 1 })).toBeVisible();
  expect(await count()).toBe(1);
});

for (const timezoneId of ["America/Los_Angeles", "Pacific/Auckland"]) {
  test.describe(`from ${timezoneId}`, () => {
    test.use({ timezoneId });

    test("a date saved three times stays the same date", async ({ pageAs, stagedoor }) => {
      const olu = await pageAs("olu");
      for (const round of [1, 2, 3]) {
        await olu.goto(NIGHT_DRIVE);
        await olu.getByLabel("Name").fill(`Take ${round}`);
        if (round === 1) await olu.getByLabel("Ends on").fill("2027-12-31");
        await expect(olu.getByLabel("Ends on")).toHaveValue("2027-12-31");
        await saved(olu);
      }
      expect(await olu.evaluate(() => Intl.DateTimeFormat().resolvedOptions().timeZone)).toBe(timezoneId);
      expect(await stored(stagedoor)).toMatchObject({ name: "Take 3", startsOn: "2027-01-11", endsOn: "2027-12-31" });
    });

    test("a time is typed in the workspace's zone, which is named", async ({ pageAs, stagedoor }) => {
      const actor = await operator(stagedoor);
      await writeOne(actor, {
        resource: "settings",
        action: "edit",
        row: "workspace",
        values: { timeZone: "Asia/Tokyo" },
      });
      const sol = await pageAs("sol");
      await sol.goto("/edit/bookings/drums-day-1");
      await expect(sol.getByLabel("Starts at")).toHaveAccessibleDescription("In Tokyo time.");
      await expect(sol.getByLabel("Starts at")).toHaveValue("2027-01-12T19:00");
      await sol.getByLabel("Starts at").fill("2027-01-12T08:30");
      await save(sol);
      await expect(sol).toHaveURL("/records/bookings/drums-day-1");
      expect(await getRow(actor, "bookings", "drums-day-1")).toMatchObject({ startsAt: "2027-01-11T23:30:00.000Z" });
    });
  });
}

test("a half-deleted date is refused, not saved as empty", async ({ pageAs, stagedoor }) => {
  const olu = await pageAs("olu");
  const before = await contents(stagedoor.db);
  await olu.goto(NIGHT_DRIVE);
  await expect(olu.getByLabel("Ends on")).toBeEnabled();
  await olu.getByLabel("Ends on").press("Backspace");
  await save(olu);
  await expect(olu.getByLabel("Ends on")).toHaveAccessibleDescription("Finish the date, or clear it.");
  expect(await contents(stagedoor.db)).toEqual(before);
});

test("what was typed outlasts a lost connection, and leaving it asks first", async ({ pageAs, stagedoor }) => {
  const olu = await pageAs("olu");
  await olu.goto(NIGHT_DRIVE);
  await olu.getByLabel("Name").fill("  Dawn Drive ");
  const questions: string[] = [];
  olu.on("dialog", (dialog) => {
    questions.push(dialog.message());
    void dialog.dismiss();
  });
  await olu.getByRole("link", { name: "Cancel" }).click();
  expect(questions).toEqual(["You have unsaved changes. Leave without saving them?"]);

  await olu.context().setOffline(true);
  await save(olu);
  await expect(olu.getByText("The server did not answer")).toBeVisible();
  await olu.context().setOffline(false);
  await saved(olu);
  expect((await stored(stagedoor)).name).toBe("Dawn Drive");
  expect(questions).toHaveLength(1);
});

test("a new row asks for its project, and the fields follow the choice", async ({ pageAs, stagedoor }) => {
  const values = { person: "sol@example.test", role: "production-manager", project: "paper-moons-live" };
  const assignments = [values, { ...values, role: "drummer", project: "paper-moons" }];
  for (const values of assignments) {
    await writeOne(await operator(stagedoor), { resource: "assignments", action: "create", values });
  }
  const sol = await pageAs("sol");
  await sol.goto("/new/bookings");
  await sol.getByRole("combobox", { name: "Project" }).click();
  await expect(sol.getByRole("option")).toHaveText(["Night Drive", "Paper Moons (live)"]);
  await sol.getByRole("option", { name: "Paper Moons (live)" }).click();
  await sol.getByLabel("Title").fill("Overdubs");
  await sol.getByLabel("Cost").fill("300");

  await sol.getByRole("combobox", { name: "Project" }).click();
  await sol.getByRole("option", { name: "Night Drive" }).click();
  await expect(sol.getByLabel("Cost")).toBeHidden();
  await sol.getByRole("button", { name: "Add booking" }).click();
  await expect(sol.getByLabel("Location")).toBeFocused();
  await sol.getByLabel("Location").fill("Room 2");
  await sol.getByLabel("Starts at").fill("2027-02-01T10:00");
  await sol.getByLabel("Ends at").fill("2027-02-01T12:00");
  await sol.getByRole("button", { name: "Add booking" }).click();

  await expect(sol).toHaveURL(/\/records\/bookings\/./);
  const booking = await getRow(await operator(stagedoor), "bookings", sol.url().split("/").at(-1)!);
  expect(booking).toMatchObject({ title: "Overdubs", cost: null, project: (await stored(stagedoor)).id });
});

test("long texts are saved up to 4 MB at once, and past that the form says so and keeps them", async ({
  pageAs,
  stagedoor,
}) => {
  const fields = { front: { type: "longText", maxLength: 5_000_000 }, back: { type: "longText" } };
  const values = { key: "sleeves", scope: "workspace", fields };
  await writeOne(await operator(stagedoor), { resource: "types", action: "create", values });
  await writeOne(await operator(stagedoor), { resource: "sleeves", action: "create", values: { key: "one" } });
  const ada = await pageAs("ada");
  const before = await contents(stagedoor.db);
  await ada.goto("/edit/sleeves/one");
  await ada.getByLabel("Back").fill("Kept");
  // A browser takes long to lay out megabytes of text, so they join the request on its way.
  const saveWith = async (length) => {
    const lengthen = (route) =>
      route.continue({ postData: route.request().postData()?.replace("LONG", "a".repeat(length)) });
    await ada.route("**/edit/sleeves/one", lengthen, { times: 1 });
    await save(ada);
  };
  await ada.getByLabel("Front").fill("LONG");
  await saveWith(MAX_ACTION_BYTES);
  await expect(ada.getByText("This is more than 4 MB")).toBeVisible();
  expect(await contents(stagedoor.db)).toEqual(before);

  await saveWith(MAX_ACTION_BYTES - 1000);
  const lengths = async () => {
    const { front, back } = await getRow(await operator(stagedoor), "sleeves", "one");
    return [front?.length, back];
  };
  await expect.poll(lengths).toEqual([MAX_ACTION_BYTES - 1000, "Kept"]);
});
