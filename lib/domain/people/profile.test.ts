import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { loadDetail } from "@/lib/rows/detail";
import { getRow } from "@/lib/rows/get";
import { writeOne } from "@/lib/rows/write/write";
import { contents } from "@/lib/testing/contents";
import { testWorkspace } from "@/lib/testing/workspace";
import { loadProfile, saveProfile } from "./profile";

const school = () => testWorkspace(readFileSync("db/templates/school.yaml", "utf8"));

test("a privacy choice follows its field, and the roles that it does not bind are named", async () => {
  const { as } = await school();
  const { form, unbound } = await loadProfile(await as("sky"));
  expect(form.fields.map(({ key }) => key)).toEqual(["phone", "privacy:phone"]);
  expect(form.values["privacy:phone"]).toBe("me");
  expect(unbound).toEqual(["Administrator", "School office"]);
});

test("a role's profile fields join the form and the page when the role is given", async () => {
  const { as } = await school();
  const carl = "carl@example.test";
  const whereShown = async () => {
    const [{ form }, detail] = [
      await loadProfile(await as("carl")),
      await loadDetail(await as("oscar"), "people", carl),
    ];
    return [form, detail].map(({ fields }) => fields.some(({ key }) => key === "workplace"));
  };
  expect(await whereShown()).toEqual([false, false]);
  await writeOne(await as("oscar"), {
    resource: "assignments",
    action: "create",
    values: { person: carl, role: "parent" },
  });
  expect(await whereShown()).toEqual([true, true]);
});

test("each choice narrows who sees the phone number, and an unknown or stale one changes nothing", async () => {
  const { as, db } = await school();
  const seenBy = async () => {
    const viewers = ["tess", "paula", "oscar"];
    const rows = await Promise.all(viewers.map(async (name) => getRow(await as(name), "people", "sam@example.test")));
    return viewers.filter((_, index) => "phone" in rows[index]);
  };
  const choose = async (level, version) =>
    saveProfile(await as("sam"), { values: { "privacy:phone": level }, version });
  const first = (await loadProfile(await as("sam"))).form.row.version;

  expect(await seenBy()).toEqual(["tess", "paula", "oscar"]);
  await choose("crew");
  expect(await seenBy()).toEqual(["tess", "oscar"]);
  await choose("me");
  expect(await seenBy()).toEqual(["oscar"]);

  const before = await contents(db);
  expect(await choose("friends")).toMatchObject({ reason: "invalid" });
  expect(await choose("all", first)).toMatchObject({ reason: "stale", current: { "privacy:phone": "me" } });
  expect(await contents(db)).toEqual(before);
});
