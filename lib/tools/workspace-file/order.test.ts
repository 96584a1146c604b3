import fc from "fast-check";
import { load } from "js-yaml";
import { expect, test } from "vitest";
import { getRow } from "@/lib/rows/get";
import { testDatabase } from "@/lib/testing/database";
import { seeded } from "@/lib/testing/random/seeded";
import { refusalOfFile } from "@/lib/testing/refused-file";
import { testWorkspace } from "@/lib/testing/workspace";
import { applyWorkspace } from "./apply";
import { checkWorkspace } from "./check";
import { TEMPLATES, templateText } from "./templates";

test.each(TEMPLATES.map(({ key }) => key))("the %s template holds in any order", async (key) => {
  const { db } = await testDatabase();
  const file = load(await templateText(key, new Date().toISOString().slice(0, 10))) as Record<string, object>;
  const shuffled = <Item>(items: Item[]) => fc.shuffledSubarray(items, { minLength: items.length });
  const sections = Object.entries(file).map(([name, section]) => {
    if (name === "format") return [name, fc.constant(section)];
    return [
      name,
      Array.isArray(section) ? shuffled(section) : shuffled(Object.entries(section)).map(Object.fromEntries),
    ];
  });
  const property = fc.asyncProperty(fc.record(Object.fromEntries(sections)), async (reordered) => {
    expect(await checkWorkspace(db, JSON.stringify(reordered))).toMatchObject({ ok: true, failures: [] });
  });
  await fc.assert(property, { ...seeded(3), endOnFailure: true });
});

const CYCLES = `
format: 1
records:
  - { type: desks, key: d1, values: { team: red, beside: d2 } }
  - { type: desks, key: d2, values: { team: red, beside: d1 } }
  - { type: teams, key: red, owner: b@example.test, values: { frontDesk: d1, rivals: [red] } }
projects:
  - { key: hall, name: Hall, values: { host: a@example.test }, crew: [{ person: a@example.test, role: host }] }
people:
  - { email: a@example.test, name: A, values: { team: red, buddy: bee, badge: A1 } }
  - { email: b@example.test, key: bee, name: B, values: { buddy: A@example.test } }
roles: { host: { scope: project } }
types:
  desks:
    fields: { team: { type: reference, to: teams, required: true }, beside: { type: reference, to: desks } }
  teams:
    fields: { frontDesk: { type: reference, to: desks }, rivals: { type: references, to: teams } }
    rules: [{ require: { owner.badge: { empty: true } }, message: Hosts own no teams. }]
  projects:
    fields: { host: { type: reference, to: people, choices: { projectRoles: { contains: host } } } }
  people:
    fields:
      team: { type: reference, to: teams }
      buddy: { type: reference, to: people }
      badge: { type: text, roles: [host], required: true }`;

test("rows may refer to each other in cycles, and to what comes with a role", async () => {
  const { operator, idOf } = await testWorkspace(CYCLES);
  const actor = await operator();
  const [red, d1, a] = [await idOf("teams", "red"), await idOf("desks", "d1"), await idOf("people", "a@example.test")];
  expect(await getRow(actor, "teams", "red")).toMatchObject({ frontDesk: d1, rivals: [red] });
  expect(await getRow(actor, "desks", "d2")).toMatchObject({ team: red, beside: d1 });
  expect(await getRow(actor, "people", a)).toMatchObject({
    team: red,
    buddy: await idOf("people", "bee"),
    badge: "A1",
  });
  expect(await getRow(actor, "projects", "hall")).toMatchObject({ host: a });
  expect(await applyWorkspace(actor, CYCLES)).toMatchObject({ ok: true, changes: [] });
});

test("a new role may include a stored one whose rank the same file lowers", async () => {
  const { apply, operator } = await testWorkspace(
    "{ format: 1, roles: { old: { scope: project, rank: 50, creator: true } } }",
  );
  await apply(`
format: 1
roles:
  new: { scope: project, rank: 20, includes: [old], creator: true }
  old: { scope: project, rank: 10 }`);
  expect(await getRow(await operator(), "roles", "new")).toMatchObject({ includes: ["old"], creator: true });
});

test("one file turns a parent and its child round", async () => {
  const { apply, operator, idOf } = await testWorkspace(
    "{ format: 1, projects: [{ key: a, name: A }, { key: b, name: B, parent: a }] }",
  );
  await apply("{ format: 1, projects: [{ key: a, parent: b }, { key: b, parent: null }] }");
  expect(await getRow(await operator(), "projects", "a")).toMatchObject({ parent: await idOf("projects", "b") });
});

test("projects that are part of each other are refused", async () => {
  const { operator } = await testWorkspace("format: 1");
  const file = "format: 1\nprojects:\n  - { key: a, name: A, parent: b }\n  - { key: b, name: B, parent: a }";
  expect(await refusalOfFile(await operator(), file)).toEqual([
    "Line 3: parent: “b” cannot be made first, because it needs this row in turn.",
    "Line 4: parent: “a” cannot be made first, because it needs this row in turn.",
  ]);
});

test("a rule may read a role that the same file gives, however many steps away", async () => {
  const file = `
format: 1
types:
  assignments:
    rules:
      - { when: { role: { eq: tutor } }, require: { person.roles: { contains: staff } }, message: Only staff tutor. }
  projects:
    fields: { head: { type: reference, to: people } }
    rules: [{ require: { head.roles: { contains: staff } }, message: The head is on the staff. }]
roles:
  staff: { scope: workspace }
  tutor: { scope: project }
people:
  - { email: ines@example.test, name: Ines, roles: [staff] }
  - { email: omar@example.test, name: Omar }
projects:
  - { key: brass, name: Brass, values: { head: ines@example.test }, crew: [{ person: ines@example.test, role: tutor }] }
`;
  const { operator } = await testWorkspace(file);
  const ines = await getRow(await operator(), "people", "ines@example.test");
  expect(ines).toMatchObject({ roles: ["staff"], projectRoles: ["tutor"] });
  const refused = await applyWorkspace(await operator(), file.replace("{ person: ines", "{ person: omar"));
  expect(refused.message).toMatch(/Only staff tutor/);
  expect(await getRow(await operator(), "people", "omar@example.test")).toMatchObject({ projectRoles: null });
});
