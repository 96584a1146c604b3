import { readFileSync } from "node:fs";
import { load } from "js-yaml";
import { expect, test } from "vitest";
import { testDatabase } from "@/lib/testing/database";
import { testWorkspace } from "@/lib/testing/workspace";
import { applyWorkspace } from "./apply";
import { checkWorkspace } from "./check";

const page = (name: string) => readFileSync(`docs/${name}.md`, "utf8");
const exampleOf = (name: string) => [...page(name).matchAll(/```yaml\n(.*?)```/gs)].map(([, block]) => block).join("");

test.each([
  ["workspace-file", 2],
  ["modelling", 5],
])("the example in docs/%s.md holds", async (name, total) => {
  const { db } = await testDatabase();
  expect(await checkWorkspace(db, exampleOf(name))).toMatchObject({ total, failures: [] });
});

test("every recipe applies on top of the worked example, and changes something", async () => {
  const { operator } = await testWorkspace(exampleOf("modelling"));
  const [, , ...rows] = page("modelling").split("## Recipes")[1]!.match(/^\|.*/gm)!;
  expect(rows.length).toBeGreaterThan(20);
  for (const row of rows) {
    const file = JSON.stringify({ format: 1, ...(load(/`(.*)`/.exec(row)![1]!) as object) });
    const applied = await applyWorkspace(await operator(), file, { dryRun: true });
    expect(applied, row).toMatchObject({ ok: true, changes: expect.arrayContaining([expect.anything()]) });
  }
});
