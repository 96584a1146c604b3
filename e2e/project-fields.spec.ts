import { readFileSync } from "node:fs";
import { withOwnFields } from "@/lib/testing/studio-with-fields";
import { expect, ready, test } from "./fixtures";

// A role that lists the fields it sees does not get a new one by itself.
const studio = readFileSync("lib/testing/studio.yaml", "utf8").replace(
  "[view], except: [cost]",
  "[view], fields: [title]",
);
test.use({ workspace: { text: withOwnFields(studio) } });

test("an owner adds a field, fills it in, and lets the drummer see it", async ({ pageAs }) => {
  const [olu, dex] = [await pageAs("olu"), await pageAs("dex")];
  const seen = async () => (await dex.request.get("/records/bookings/drums-day-1")).text();
  await olu.goto("/projects/night-drive/fields");
  await ready(olu);
  await olu.getByRole("button", { name: "Add field" }).click();
  await olu.getByLabel("Added to").selectOption("Bookings");
  await olu.getByLabel("Label", { exact: true }).fill("Click track");
  await olu.getByLabel("Label", { exact: true }).press("Enter");
  await expect(olu.getByRole("region", { name: "Bookings" })).toContainText("Click track");

  await olu.goto("/edit/bookings/drums-day-1");
  await olu.getByLabel("Click track").fill("Swung at 92");
  await olu.getByRole("button", { name: "Save changes" }).click();
  await expect(olu.getByText("Swung at 92")).toBeVisible();
  expect(await seen()).not.toMatch(/Click track|Swung/);

  await olu.goto("/projects/night-drive/permissions?resource=bookings");
  await olu.getByRole("checkbox", { name: "Drummer can see the click track of bookings", exact: true }).click();
  await expect(olu.getByText("Drummer can now see the click track of bookings here.")).toBeVisible();
  expect(await seen()).toContain("Swung at 92");
});

test("a file on the crew is attached to one person, and downloads from the list", async ({ pageAs }) => {
  const olu = await pageAs("olu");
  const field = { project: "night-drive", resource: "assignments", label: "Deal", type: "file" };
  await olu.goto("/projects/night-drive/crew");
  const added = await olu.request.post("/api/v1/_project-fields", {
    data: field,
    headers: { origin: new URL(olu.url()).origin },
  });
  expect(added.status()).toBe(201);
  await olu.reload();
  await olu.getByRole("button", { name: "Add people" }).click();
  await olu.getByRole("checkbox", { name: "Drummer" }).check();
  await olu.getByRole("combobox", { name: "People" }).click();
  for (const name of ["Hana Sato", "Cleo Marsh"]) await olu.getByRole("option", { name }).click();
  const deal = olu.getByLabel("Deal", { exact: true });
  await expect(deal).toHaveCount(0);
  await olu.getByRole("option", { name: "Cleo Marsh" }).click();
  await olu.keyboard.press("Escape");
  await deal.setInputFiles({ name: "deal.txt", mimeType: "text/plain", buffer: Buffer.from("Signed") });
  await expect(deal).toHaveAccessibleDescription("deal.txt 6 bytes");
  await olu.getByRole("button", { name: "Add 1 person" }).click();
  const href = await olu.getByRole("link", { name: "deal.txt" }).getAttribute("href");
  expect(await (await olu.request.get(href!)).text()).toBe("Signed");
});
