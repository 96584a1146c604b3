import { writeFile } from "node:fs/promises";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { Validator } from "@seriousme/openapi-schema-validator";
import { build } from "esbuild";
import { generateSource } from "oazapfts";
import { expect, test } from "vitest";
import { apiStage } from "@/lib/testing/api";
import { testFolder } from "@/lib/testing/folder";

test("each caller's document is valid, and offers only what they may use", async () => {
  const { callAs, apply } = await apiStage();
  await apply("{ format: 1, types: { budget_lines: { actions: [list] } } }");
  const documents = {};
  const validator = new Validator();
  for (const who of ["ada", "cleo", "anonymous"]) {
    documents[who] = (await (await callAs(who))("GET openapi.json")).body;
    expect(await validator.validate(structuredClone(documents[who])), who).toEqual({ valid: true });
    expect(validator.version).toBe("3.1");
  }
  const names = Object.values(documents.ada.paths).flatMap((methods) =>
    Object.values(methods).map((each) => each.operationId),
  );
  expect(new Set(names).size).toBe(names.length);

  const { paths, components } = documents.cleo;
  expect(Object.keys(paths["/api/v1/budget-lines/{id}"])).toEqual(["get", "patch"]);
  expect(Object.keys(components.schemas.BudgetLinesChanges.properties)).toEqual(["status"]);
  expect(paths).not.toHaveProperty("/api/v1/bookings");
  expect(documents.anonymous.paths).toEqual({});
});

test("a client that oazapfts generates from it creates, lists and edits a row", async () => {
  const { keyOf, callAs, fetch } = await apiStage();
  const folder = await testFolder();
  const [specification, outfile] = [path.join(folder, "openapi.json"), path.join(folder, "client.mjs")];
  await writeFile(specification, (await (await callAs("olu"))("GET openapi.json")).text);
  const contents = await generateSource(specification);
  await build({ stdin: { contents, loader: "ts", resolveDir: process.cwd() }, bundle: true, format: "esm", outfile });
  const client = await import(pathToFileURL(outfile).href);
  client.defaults.headers = { authorization: `Bearer ${await keyOf("olu")}` };
  client.defaults.fetch = (url, init) => fetch(new Request(url, init));

  const created = await client.createBudgetLines({
    project: "night-drive",
    title: "Reeds",
    department: "audio",
    amount: 4,
  });
  const edited = await client.editBudgetLines(
    created.data.id,
    { amount: 4.5 },
    { ifMatch: created.headers.get("etag") },
  );
  const listed = await client.listBudgetLines({ filter: JSON.stringify({ amount: { lt: 100 } }), limit: 5 });
  expect([created.status, edited.status, listed.status]).toEqual([201, 200, 200]);
  expect(listed.data.items).toMatchObject([{ title: "Reeds", amount: 4.5, version: 2 }]);
});
