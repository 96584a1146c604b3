import { expect, test } from "vitest";
import { writeOne } from "@/lib/rows/write/write";
import { edited } from "@/lib/testing/changes";
import { testWorkspace } from "@/lib/testing/workspace";
import { listViewable } from "./choices";

test("only those whom one may view as are offered, and a search says who else was found", async () => {
  const { as } = await testWorkspace();
  await writeOne(await as("ada"), edited("people", "sol@example.test", { active: false }));
  const offered = async (who, q) =>
    (await listViewable(await as(who), q)).map(({ label, whyNot }) => [label.split(" ")[0], whyNot].join(" ").trim());

  expect(await offered("olu")).toEqual(["Dex", "Priya"]);
  expect(await offered("hana")).toEqual(["Ada", "Cleo", "Dex", "Olu", "Priya", "Remy"]);
  expect(await offered("olu", "Dex")).toEqual(["Dex"]);
  expect(await offered("olu", "Olu")).toEqual(["Olu This is you."]);
  expect(await offered("olu", "Cleo")).toEqual(["Cleo You cannot view as this person."]);
  expect(await offered("olu", "Sol")).toEqual(["Sol You cannot view as this person."]);
  expect(await offered("dex", "Olu")).toEqual([]);
});
