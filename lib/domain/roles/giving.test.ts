import { expect, test } from "vitest";
import { testWorkspace } from "@/lib/testing/workspace";
import { givingOf } from "./giving";

test("a role is offered for giving to those who may assign it somewhere", async () => {
  const { as } = await testWorkspace();
  const offered = async (who) => {
    const { access } = await as(who);
    return ["administrator", "accountant", "producer", "drummer", "signed-in"].filter((key) => givingOf(access, key));
  };
  expect(await offered("ada")).toEqual(["administrator", "accountant", "producer", "drummer"]);
  expect(await offered("hana")).toEqual(["producer", "drummer"]);
  expect(await offered("olu")).toEqual(["drummer"]);
  expect(await offered("dex")).toEqual([]);
});
