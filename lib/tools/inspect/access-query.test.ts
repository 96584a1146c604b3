import { expect, test } from "vitest";
import { deleted } from "@/lib/testing/changes";
import { stage } from "@/lib/testing/stage";
import { loadQuestion } from "./access-query";
import { askWhy } from "./why";

test("a question has a picker only where there is a choice, and hidden rows read as none", async () => {
  const { as, accepts } = await stage();
  const ask = async (who, chosen) => loadQuestion(await as(who), chosen, false);
  expect((await ask("ada", { resource: "bookings" })).form.row.required).toBe(true);

  const hidden = await ask("hana", { resource: "bookings" });
  expect([hidden.form.row, hidden.noRows]).toEqual([undefined, "You see no bookings to ask about"]);
  const creating = await ask("hana", { resource: "bookings", action: "create" });
  expect([creating.form.row.resource, creating.noRows]).toEqual(["projects", undefined]);
  await accepts("ada", deleted("bookings", "drums-day-1"));
  expect(await ask("hana", { resource: "bookings" })).toEqual(hidden);

  const { form, row } = await ask("ada", { resource: "settings" });
  expect(form.row).toBeUndefined();
  const why = await askWhy(await as("ada"), "dex@example.test", { resource: "settings", action: "edit", row });
  expect(why).toMatchObject({ ok: true, verdict: "Dex Moreau cannot edit the settings." });
  expect(await ask("hana", { resource: "settings" })).not.toHaveProperty("row");
  expect(form.resources.map(({ value }) => value)).not.toContain("audit");
});
