import { expect, test } from "vitest";
import { getRow } from "@/lib/rows/get";
import { assigned, deleted, edited } from "@/lib/testing/changes";
import { contents } from "@/lib/testing/database";
import { importFile, verdicts } from "@/lib/testing/import";
import { stage } from "@/lib/testing/stage";
import { matchesOf } from "@/lib/tools/bulk/matches";
import { exportList } from "@/lib/tools/export/export-list";

const WORKSPACE = `
format: 1
types: { parts: { fields: { title: { type: text }, code: { type: text } } } }
roles:
  desk: { scope: workspace, allow: [{ resource: parts, actions: [view, create], when: { title: { eq: Bolt } } }] }
people:
  - { email: ada@example.test, name: Ada, roles: [administrator] }
  - { email: dee@example.test, name: Dee, roles: [desk] }
  - { email: eli@example.test, name: Eli }
records:
  - { type: parts, key: bolt, values: { title: Bolt, code: "00123" } }
  - { type: parts, key: nut, values: { title: Nut, code: "1E5" } }
`;
const conflict = (what) => expect.stringMatching(`^refused: Conflict: ${what}`);

async function workspace() {
  const made = await stage(WORKSPACE);
  const exported = async (resource, options) => {
    const ada = await made.as("ada");
    const matches = await matchesOf(ada, { resource, sort: resource === "people" ? "name" : "title" });
    const file = await exportList(ada, matches, { format: "csv", audience: "people", ...options });
    return Buffer.from(await file.arrayBuffer());
  };
  const imported = async (resource, file, options) => importFile(await made.as("ada"), resource, file, options);
  return { ...made, exported, imported, part: async (key) => getRow(await made.as("ada"), "parts", key) };
}

test.each([
  { format: "csv", columns: ["title"] },
  { format: "xlsx", columns: ["title"] },
  { format: "csv", audience: "programs" },
  { format: "csv", audience: "programs", columns: ["title", "updatedAt"] },
  { format: "xlsx", audience: "programs", columns: ["title", "updatedAt"] },
])("a row changed since an export is a conflict that shows both values: %j", async (options) => {
  const { db, exported, imported, accepts } = await workspace();
  const file = await exported("parts", options);
  await accepts("ada", edited("parts", "nut", { title: "Newer" }));
  const before = await contents(db);
  const report = await imported("parts", file);
  expect(verdicts(report)).toEqual(["unchanged", conflict("this part has changed since the file was exported")]);
  expect(report.rows[1].changes).toMatchObject([{ label: "Title", before: "Newer", after: "Nut" }]);
  expect(await contents(db)).toEqual(before);
});

test.each(["version", "updatedAt"])("the other rows go in, and an empty %s overwrites", async (stamp) => {
  const { exported, imported, accepts, part } = await workspace();
  const file = String(await exported("parts", { audience: "programs", columns: ["title", stamp] }));
  await accepts("ada", edited("parts", "nut", { title: "Newer" }));
  await imported("parts", file.replace("Bolt", "Screw"), { skipRefused: true });
  expect([await part("bolt"), await part("nut")]).toMatchObject([{ title: "Screw" }, { title: "Newer" }]);
  await imported("parts", file.replace("Bolt", "Screw").replace(/Nut,.*/, "Nut,"));
  expect(await part("nut")).toMatchObject({ title: "Nut" });
});

test("a program gets just the columns that it names, and an import says that they cannot tell", async () => {
  const { exported, imported } = await workspace();
  const file = String(await exported("parts", { audience: "programs", columns: ["title"] }));
  expect(file).toMatch(/^\uFEFFid,title\r\n/);
  expect((await imported("parts", file)).notes).toEqual([]);
  expect((await imported("parts", file.replace("Nut", "Cap"))).notes).toEqual([expect.stringContaining("overwrites")]);
  expect(String(await exported("parts", { audience: "programs" }))).toMatch(
    /^\uFEFFid,key,title,code,owner,createdAt,createdBy,updatedAt,version\r\n/,
  );
});

test("a row deleted since is a conflict, of which only those who could see it learn", async () => {
  const { db, as, exported, imported, accepts } = await workspace();
  const file = await exported("parts", { columns: ["key", "title"] });
  await accepts("ada", deleted("parts", "nut"));
  const before = await contents(db);
  expect(verdicts(await imported("parts", file))).toEqual(["unchanged", conflict("this part was deleted")]);
  expect(verdicts(await importFile(await as("dee"), "parts", file))[1]).toMatch(/^refused: You cannot/);
  expect(await contents(db)).toEqual(before);
});

test("a role that was ended or removed since is not given back, and a new one is given", async () => {
  const { db, exported, imported, accepts } = await workspace();
  await accepts("ada", assigned("eli", "desk", undefined, { key: "eli", from: "2020-01-01T00:00:00Z" }));
  await accepts("ada", assigned("ada", "desk", undefined, { key: "ada" }));
  const file = String(await exported("people", { columns: ["name", "roles"] }));
  await accepts("ada", edited("assignments", "eli", { until: "2021-01-01T00:00:00Z" }), deleted("assignments", "ada"));
  const before = await contents(db);
  const lost = conflict("this person is no longer Desk");
  expect(verdicts(await imported("people", file.replace("Dee,Desk", "Dee,Desk;Administrator")))).toEqual([
    lost,
    "changed",
    lost,
  ]);
  expect(await contents(db)).toEqual(before);
});

test("what a spreadsheet has done to a stored text is refused, and names it", async () => {
  const { db, exported, imported } = await workspace();
  const file = String(await exported("parts", { columns: ["code"] }));
  const before = await contents(db);
  expect(verdicts(await imported("parts", file.replace(",00123", ",123").replace(",1E5", ",1.00E+05")))).toEqual([
    expect.stringContaining("refused: Code: A spreadsheet seems to have turned “00123” into “123”."),
    expect.stringContaining("refused: Code: A spreadsheet seems to have turned “1E5” into “1.00E+05”."),
  ]);
  expect(verdicts(await imported("parts", "Code\n2.00E+03"))).toEqual([expect.stringContaining("has shortened")]);
  expect(await contents(db)).toEqual(before);
});

test("a spreadsheet's error is never a row's name", async () => {
  const { imported } = await workspace();
  const { rows } = await imported("parts", "Title,Key\n#REF!,washer\n#N/A,", { dryRun: true });
  expect(rows.map(({ title, status }) => `${title}: ${status}`)).toEqual(["washer: refused", "Part: refused"]);
});
