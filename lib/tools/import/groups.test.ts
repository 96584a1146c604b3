import { expect, test } from "vitest";
import { contents } from "@/lib/testing/contents";
import { exportedCsv } from "@/lib/testing/export";
import { importFile, verdicts } from "@/lib/testing/import";
import { stage } from "@/lib/testing/stage";
import { studioWithGroups } from "@/lib/testing/studio-with-groups";

const STUDIO = studioWithGroups();
const person = (name) => `${name}@example.test`;

test("groups, their members and a crew with a group are imported and exported", async () => {
  const { as, lists, db } = await stage(STUDIO);
  const [hana, ada] = [await as("hana"), await as("ada")];
  const imported = async (...request) => verdicts(await importFile(...request));
  expect(await imported(hana, "_groups", "Name,Description\nLights,Rigging")).toEqual(["created"]);
  const members = "Group,Email,Subgroup,Last day\nLights,sol@example.test,,2090-01-31\nLights,,Runners,";
  expect(await imported(hana, "_memberships", members)).toEqual(["created", "created"]);
  expect(await imported(hana, "_memberships", members.replace("01-31", "02-28"))).toEqual(["changed", "unchanged"]);
  expect((await lists("ada", "_memberships", { filter: { person: { eq: person("sol") } } }))[0].until).toBe(
    "2090-03-01T00:00:00.000Z",
  );
  const crew = (text) => imported(hana, "assignments", text, { project: "paper-moons" });
  const both = "Person,Group,Role\n,Lights,Crew\nsol@example.test,,Crew";
  expect([await crew(both), await crew(both)]).toEqual([
    ["created", "created"],
    ["unchanged", "unchanged"],
  ]);
  expect(await crew("Person,Group,Role\ncleo@example.test,Finance,Crew")).toEqual(["created"]);
  expect(await imported(ada, "people", "Name,Email,Groups\nNewt,new@example.test,Finance")).toEqual(["created"]);

  const before = await contents(db);
  expect(await crew("Person,Role\n,Drummer")).toEqual(["refused: Person: A person or a group is required."]);
  expect(await contents(db)).toEqual(before);
  for (const source of [
    { resource: "_groups" },
    { resource: "_memberships" },
    { resource: "assignments", project: "night-drive" },
  ]) {
    const file = await exportedCsv(ada, source);
    expect(file).toContain(source.resource === "_memberships" ? "Runners" : "Stand-ins");
    expect(new Set(await imported(ada, source.resource, file))).toEqual(new Set(["unchanged"]));
  }
});

test("an added field that is labelled Group keeps its column", async () => {
  const { as, apply, lists } = await stage(STUDIO);
  await apply(
    "{ format: 1, types: { assignments: { fields: { dayRate: { type: money, currency: USD }, team: { type: text, label: Group } } } } }",
  );
  const ada = await as("ada");
  await importFile(ada, "assignments", "Person,Role,Group\nsol@example.test,Crew,Sound", { project: "paper-moons" });
  expect(await lists("ada", "assignments", { filter: { team: { eq: "Sound" } } })).toMatchObject([{ _group: null }]);
  const file = await exportedCsv(ada, { resource: "assignments" });
  expect(
    file
      .split("\r\n")[0]
      .split(",")
      .filter((header) => /group|team/i.test(header)),
  ).toEqual(["_group", "Group"]);
  expect(new Set(verdicts(await importFile(ada, "assignments", file)))).toEqual(new Set(["unchanged"]));
});
