import { expect, test } from "vitest";
import { edited } from "@/lib/testing/changes";
import { relationsStage } from "@/lib/testing/relations";
import { offerHolders } from "./giving";

test("Add people tells namesakes apart, or says to type an e-mail where theirs are hidden", async () => {
  const { accepts, as } = await relationsStage();
  const details = async (who) => (await offerHolders(await as(who), "assignments", "Cy")).map(({ detail }) => detail);
  expect(await details("olu")).toEqual([undefined]);
  await accepts("operator", edited("people", "bo@example.test", { name: "Cy" }));
  expect(await details("olu")).toEqual(Array(2).fill("Same name. Type their e-mail."));
  expect((await details("ada")).sort()).toEqual(["bo@example.test", "cy@example.test"]);
});
