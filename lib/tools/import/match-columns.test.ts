import { expect, test } from "vitest";
import { importFile } from "@/lib/testing/import";
import { testWorkspace } from "@/lib/testing/workspace";
import { matchColumns, targetsOf, whyNotMatches } from "./match-columns";
import { readTables } from "./read-tables";

test("columns are matched by label, key or another system's word", async () => {
  const { as } = await testWorkspace();
  const match = async (resource, text, person = "ada") => {
    const { access } = await as(person);
    const targets = targetsOf(access, access.policy.resources.get(resource));
    const [table] = (await readTables(Buffer.from(text), { targets })).tables;
    const matches = matchColumns(targets, table);
    return Object.assign(matches, { whyNot: (others) => whyNotMatches(targets, table, others) });
  };
  const keys = async (...args) => [...(await match(...args))];

  expect(await keys("people", " FULL_NAME ,E Mail,drum kit,Mobile,Shoe size")).toEqual([
    "name",
    "email",
    "kit",
    "phone",
    null,
  ]);
  expect(await keys("people", "Last name *,First Name [Required],Backup Email,Email Address")).toEqual([
    "name.last",
    "name.first",
    null,
    "email",
  ]);
  expect(await keys("people", "login,givenName,surname,displayName\na@x.test,A,B,A B")).toEqual([
    "email",
    null,
    null,
    "name",
  ]);
  expect(await keys("people", "login,mail,givenName,surname,displayName\na@x.test,,A,B,")).toEqual([
    "email",
    null,
    "name.first",
    "name.last",
    null,
  ]);
  expect(await keys("people", "ID,Version,Name\n17,2,Ada")).toEqual([null, null, "name"]);
  expect(await keys("assignments", "Name,Email,Role,Start date,Day rate ($)")).toEqual([
    null,
    "person",
    "role",
    "from",
    "dayRate",
  ]);
  expect(await keys("projects", "Name,Budget", "hana")).toEqual(["name", null]);

  const { whyNot } = await match("people", "A,B");
  expect(whyNot(["name", "name.first"])).toBe("“A” and “B” are both matched to Name. Leave one out.");
  expect(whyNot([null, null])).toMatch(/^No column matches/);
  expect(whyNot(["name.last", "name.first"])).toBeUndefined();
});

test("another system's column of pictures is left out, and refuses no row", async () => {
  const { as, apply } = await testWorkspace("format: 1\ntypes: { people: { fields: { photo: { type: image } } } }");
  await apply("format: 1\npeople: [{ email: ada@example.test, name: Ada, roles: [administrator] }]");
  const file = "Name,Email,Photo\nKit,kit@example.test,https://example.test/kit.jpg";
  expect(await importFile(await as("ada"), "people", file)).toMatchObject({ stored: true, unmatched: ["Photo"] });
});
