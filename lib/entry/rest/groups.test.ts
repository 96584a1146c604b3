import { expect, test } from "vitest";
import { apiStage, filtered } from "@/lib/testing/api";
import { created } from "@/lib/testing/changes";
import { studioWithGroups } from "@/lib/testing/studio-with-groups";

const STUDIO = studioWithGroups();
const names = (rows) => rows.map(({ name }) => name);
const person = (name) => `${name}@example.test`;

test("the REST API serves groups as the manual says, and a batch is no way round their rules", async () => {
  const { callAs, accepts, db } = await apiStage(STUDIO);
  const hana = await callAs("hana");
  expect((await hana("POST _memberships", { group: "runners", person: person("sol") })).status).toBe(201);
  const given = await hana("POST assignments", { _group: "sound", role: "crew", project: "paper-moons" });
  expect(given).toMatchObject({ status: 201, body: { person: null } });
  expect(names((await hana(filtered("people", { _groups: { contains: "sound" } }))).body.items)).toContain(
    "Sol Ibáñez",
  );
  expect(Object.keys((await hana("GET openapi.json")).body.paths).join()).toMatch(/_groups.*_memberships/);

  await accepts("ada", created("assignments", { _group: "empty", role: "accountant" }));
  const stored = async () => (await db.execute("select from people union all select from memberships")).length;
  const before = await stored();
  const changes = [
    created("people", { name: "Puppet", email: person("puppet") }),
    created("_memberships", { group: "empty", person: person("puppet") }),
  ];
  const refused = await hana("POST _batch", { changes });
  expect(refused.text).toContain("This group has the role Accountant, and you cannot give that yourself");
  expect(await stored()).toBe(before);
});
