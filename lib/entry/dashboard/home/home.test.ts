import { expect, test } from "vitest";
import { type Actor, actAs } from "@/lib/rows/actor";
import { writeOne } from "@/lib/rows/write/write";
import { testWorkspace } from "@/lib/testing/workspace";
import { listMyProjects } from "./my-projects";
import { listNextSteps } from "./next-steps";
import { listUpcoming } from "./upcoming";

const at = ({ db, access }: Actor, moment: string) => actAs(db, access.identity, new Date(moment));
const rolesByProject = async (actor: Actor) =>
  (await listMyProjects(actor)).cards.map(({ name, roles }) => [name, roles.map((role) => [role.name, role.from])]);

const SCHOOL = `
format: 1
types:
  trips: { scope: workspace, fields: { name: { type: text }, on: { type: date }, place: { type: text }, pin: { type: text } } }
  exams: { scope: workspace, fields: { name: { type: text }, at: { type: dateTime } } }
  appraisals: { scope: workspace, fields: { name: { type: text }, at: { type: dateTime } } }
roles:
  signed-in:
    allow:
      - { resource: trips, actions: [view], except: [pin] }
      - { resource: exams, actions: [view] }
      - { resource: appraisals, actions: [view], except: [at] }
people: [{ email: kim@example.test, name: Kim }]
records:
  - { type: trips, key: a, values: { name: Past, on: "2027-05-09" } }
  - { type: trips, key: b, values: { name: Zoo, on: "2027-05-10", place: Gate 2, pin: "4711" } }
  - { type: trips, key: c, values: { name: Museum, on: "2027-05-12" } }
  - { type: trips, key: d, values: { name: Undated } }
  - { type: exams, key: e, values: { name: Maths, at: "2027-05-11T09:00:00Z" } }
  - { type: appraisals, key: f, values: { name: Secret time, at: "2027-05-11T09:00:00Z" } }
`;

test("crew see where and when their next booking is, until it is over", async () => {
  const { as } = await testWorkspace();
  expect(await listUpcoming(await at(await as("dex"), "2027-01-12T17:00:00Z"))).toMatchObject([
    { title: "Drum tracking", project: "Night Drive", details: [{ label: "Location", text: "Harbour Studio B" }] },
  ]);
  expect(await listUpcoming(await at(await as("dex"), "2027-01-12T18:01:00Z"))).toEqual([]);
  expect(await listUpcoming(await at(await as("remy"), "2027-01-01T00:00:00Z"))).toBeNull();
});

test("every dated type is merged in order, without what is hidden", async () => {
  const { as } = await testWorkspace(SCHOOL);
  const upcoming = await listUpcoming(await at(await as("kim"), "2027-05-10T23:00:00Z"));
  expect(upcoming?.map(({ title, details }) => [title, ...details.map(({ text }) => text)])).toEqual([
    ["Zoo", "Gate 2"],
    ["Maths"],
    ["Museum"],
  ]);
});

test("my projects name my roles, with a start that is still to come, and leave out those that ended", async () => {
  const { as, apply } = await testWorkspace();
  await apply(`{ format: 1, projects: [{ key: paper-moons, name: Paper Moons, crew: [
    { person: dex@example.test, role: sound-tech, from: "2099-01-01T00:00:00Z" }] }] }`);
  expect(await rolesByProject(await as("dex"))).toEqual([
    ["Night Drive", [["Drummer", null]]],
    [
      "Paper Moons",
      [
        ["Sound tech", "2099-01-01T00:00:00.000Z"],
        ["Drummer", null],
      ],
    ],
  ]);
  expect(await rolesByProject(await as("remy"))).toEqual([]);
  expect(await listMyProjects(await as("cleo"))).toMatchObject({
    areMine: false,
    cards: { length: 3 },
    hasMore: false,
  });
});

test.each([
  ["a gap", "2099-02-01T00:00:00Z", "2099-01-01T00:00:00.000Z"],
  ["no gap", "2099-01-01T00:00:00Z", "2099-03-01T00:00:00.000Z"],
])("my projects say when a role ends, with %s before its next term", async (_, from, until) => {
  const { as, operator } = await testWorkspace();
  const seat = { person: "remy@example.test", project: "paper-moons", role: "drummer" };
  for (const term of [{ from, until: "2099-03-01T00:00:00Z" }, { until: "2099-01-01T00:00:00Z" }]) {
    await writeOne(await operator(), { resource: "assignments", action: "create", values: { ...seat, ...term } });
  }
  expect((await listMyProjects(await as("remy"))).cards).toMatchObject([{ roles: [{ from: null, until }] }]);
});

test("staff are shown the steps that are left, and crew none", async () => {
  const { as, apply } = await testWorkspace(
    "{ format: 1, people: [{ email: ada@example.test, name: Ada, roles: [administrator] }] }",
  );
  const left = async (who: string) =>
    (await listNextSteps(await as(who))).filter(({ isDone }) => !isDone).map(({ resource }) => resource);
  expect(await left("ada")).toEqual(["types", "roles", "people", "projects"]);
  await apply("{ format: 1, people: [{ email: kim@example.test, name: Kim }] }");
  expect([await left("ada"), await left("kim")]).toEqual([["types", "roles", "projects"], []]);
});

test("the number of queries does not grow with projects, assignments or rows", async () => {
  const { as, apply, queries } = await testWorkspace();
  const count = async () => {
    const dex = await at(await as("dex"), "2027-01-01T00:00:00Z");
    queries.length = 0;
    const [projects] = await Promise.all([listMyProjects(dex), listUpcoming(dex), listNextSteps(dex)]);
    return [projects, queries.length];
  };
  const [, few] = await count();
  const keys = Array.from({ length: 30 }, (_, index) => `p${index}`);
  const values = { title: "T", location: "L", startsAt: "2027-01-02T10:00:00Z", endsAt: "2027-01-02T11:00:00Z" };
  await apply(
    JSON.stringify({
      format: 1,
      projects: keys.map((key) => ({ key, name: key, crew: [{ person: "dex@example.test", role: "drummer" }] })),
      records: keys.map((key) => ({ type: "bookings", key, project: key, values })),
    }),
  );
  const [projects, many] = await count();
  expect(projects).toMatchObject({ cards: { length: 12 }, hasMore: true });
  expect(many).toBeLessThanOrEqual(few);
});
