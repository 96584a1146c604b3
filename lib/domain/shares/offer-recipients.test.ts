import { expect, test } from "vitest";
import { edited } from "@/lib/testing/changes";
import { relationsStage } from "@/lib/testing/relations";
import { loadSharing } from "./load-sharing";
import { offerRecipients } from "./offer-recipients";

test("Share tells namesakes apart, finds an e-mail for those who could tell it anyway, and says what comes along", async () => {
  const { accepts, as } = await relationsStage();
  await accepts("operator", edited("people", "bo@example.test", { name: "Cy" }));
  const offered = async (who, q) =>
    (await offerRecipients(await as(who), q)).choices
      .map(({ label, detail }) => [label, detail].filter(Boolean).join(": "))
      .sort();
  expect(await offered("ada", "Cy")).toEqual(["Cy: bo@example.test", "Cy: cy@example.test"]);
  expect(await offered("ada", "bo@example.test")).toEqual(["Cy: bo@example.test"]);
  expect(await offered("olu", "Cy")).toEqual(Array(2).fill("Cy: Same name. Type their e-mail."));
  expect(await offered("olu", " BO@example.test")).toEqual(["Cy: BO@example.test"]);
  expect(await offered("olu", "bo@example")).toEqual([]);
  expect(await offered("cy", "bo@example.test")).toEqual([]);

  const { id } = await accepts("ann", { resource: "posts", action: "create", values: {} });
  expect((await loadSharing(await as("ann"), "posts", id)).followers).toEqual(["comments"]);
});
