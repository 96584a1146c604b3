import { sql } from "drizzle-orm";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { linkEntries } from "@/db/schema";
import { transact } from "@/db/transaction";
import { may } from "@/lib/access/decide";
import { created, deleted, edited } from "@/lib/testing/changes";
import { meanwhile } from "@/lib/testing/overlap";
import { seeded } from "@/lib/testing/random/seeded";
import { testWorkspace } from "@/lib/testing/workspace";
import { actAs, readerOfAll } from "../actor";
import { listRows } from "../list";
import { loadRows } from "../load";
import { write } from "../write/write";

const PROJECTS = ["p0", "p1", "p2", "p3", "p4"];
const SHOTS = [...Array(8).keys()].map((number) => `shot-${number}`);
const TASKS = [...Array(16).keys()].map((number) => `task-${number}`);
const PEOPLE = ["ann", "bo", "cy"].map((name) => `${name}@example.test`);

const view = (resource, when) => ({ resource, actions: ["view"], when });
const FOLLOWS = view("tasks", { shot: { can: "view" } });
const WORKS = view("shots", { tasks: { some: { assignee: { eq: { ref: "actor.id" } } } } });
const TEAMS = view("shots", { tasks: { some: { team: { in: { ref: "actor._groups" } } } } });

const FILE = JSON.stringify({
  format: 1,
  types: {
    shots: {
      scope: "project",
      fields: { cost: { type: "money" }, tasks: { type: "related", from: "tasks", via: "shot" } },
    },
    tasks: {
      scope: "workspace",
      fields: {
        cost: { type: "money" },
        shot: { type: "reference", to: "shots" },
        assignee: { type: "reference", to: "people" },
        team: { type: "reference", to: "_groups" },
      },
    },
  },
  roles: {
    follower: { scope: "workspace", allow: [FOLLOWS] },
    vendor: { scope: "workspace", allow: [WORKS] },
    member: { scope: "workspace", allow: [TEAMS] },
    lead: { scope: "project", allow: [view("shots")] },
  },
  people: [
    { email: PEOPLE[0], name: "Ann", roles: ["follower"] },
    { email: PEOPLE[1], name: "Bo", roles: ["vendor", "follower"] },
    { email: PEOPLE[2], name: "Cy", roles: ["member"] },
  ],
  groups: ["red", "blue"].map((key) => ({ key, name: key, members: [PEOPLE[2]] })),
  projects: PROJECTS.map((key, index) => ({
    key,
    name: key,
    crew: PEOPLE.slice(0, [2, 1, 1, 1, 0][index]).map((person) => ({ person, role: "lead" })),
  })),
  records: [
    ...SHOTS.map((key, index) => ({ type: "shots", key, project: PROJECTS[index % 5], values: { cost: 1 } })),
    ...TASKS.map((key, index) => ({
      type: "tasks",
      key,
      values: { cost: 1, shot: SHOTS[index % 7], assignee: PEOPLE[index % 3], team: index % 2 ? "red" : "blue" },
    })),
  ],
});

const pick = (values) => fc.constantFrom(...values);
const anyTask = fc.record(
  { shot: pick([null, ...SHOTS]), assignee: pick([null, ...PEOPLE]), team: pick([null, "red", "blue"]) },
  { requiredKeys: [] },
);
const anyChange = fc.oneof(
  { weight: 3, arbitrary: fc.tuple(pick(TASKS), anyTask).map(([key, values]) => edited("tasks", key, values)) },
  {
    weight: 3,
    arbitrary: fc.tuple(pick(SHOTS), pick(PROJECTS)).map(([key, project]) => edited("shots", key, { project })),
  },
  anyTask.map((values) => created("tasks", { cost: 1, ...values })),
  pick([...TASKS.map((key) => deleted("tasks", key)), ...SHOTS.map((key) => deleted("shots", key))]),
  pick(SHOTS).map((row) => created("shares", { resource: "shots", row, person: PEOPLE[0], actions: ["view"] })),
  pick([
    deleted("_groups", "red"),
    ...[[], [FOLLOWS]].map((allow) => edited("roles", "follower", { allow })),
    ...[[], [WORKS], [WORKS, TEAMS]].map((allow) => edited("roles", "vendor", { allow })),
  ]),
);

async function pagesOf(actor, resource, cursor) {
  const sums = actor.access.policy.resources.get(resource).fields.filter(({ key }) => key === "cost");
  const page = await listRows(actor, resource, { limit: 3, cursor, sums, lookBack: true });
  if (!page.ok) return [];
  return [{ ...page, cursor }, ...(page.next ? await pagesOf(actor, resource, page.next) : [])];
}

/** Compares each person's lists with the decisions on every stored row, and gives how many rows they had. */
async function expectListsToAgree(db, ids) {
  let listed = 0;
  for (const id of ids) {
    const actor = await actAs(db, { kind: "person", id });
    for (const key of ["shots", "tasks"]) {
      const stored = await loadRows(readerOfAll(actor), actor.access.policy.resources.get(key), () => sql`true`);
      const expected = stored.filter((row) => may(actor.access, "view", row)).map((row) => row.id);
      const pages = await pagesOf(actor, key);
      expect(pages.flatMap(({ items }) => items.map((row) => row.id))).toEqual(expected.sort().reverse());
      for (const [index, { total, sums, previous }] of pages.entries())
        expect([total, sums.cost, previous]).toEqual([expected.length, expected.length, pages[index - 1]?.cursor]);
      listed += expected.length;
    }
  }
  return listed;
}

async function workspace() {
  const made = await testWorkspace(FILE);
  return { ...made, ids: await Promise.all(PEOPLE.map((email) => made.idOf("people", email))) };
}

test("lists through `can` and `some` agree with the decisions, whatever is written", async () => {
  const { db, ids } = await workspace();
  let [listed, stored] = [0, 0];
  const run = async (tx, batches) => {
    for (const batch of batches) {
      const { outcomes } = await write(await actAs(tx, { kind: "operator" }), batch, { skipRefused: true });
      stored += outcomes.filter(({ ok }) => ok).length;
    }
    listed += await expectListsToAgree(tx, ids);
  };
  await fc.assert(
    fc.asyncProperty(fc.array(fc.array(anyChange, { minLength: 1, maxLength: 4 }), { maxLength: 5 }), (batches) =>
      transact(db, (tx) => run(tx, batches), false),
    ),
    seeded(25),
  );
  expect(Math.min(listed, stored)).toBeGreaterThan(50);
}, 120_000);

test("a list is read from the entries, which exist only while a role calls for them", async () => {
  const { db, as, operator } = await workspace();
  const totals = async () =>
    Promise.all(
      [listRows(await as("ann"), "tasks"), listRows(await as("cy"), "shots")].map(async (page) => (await page).total),
    );
  expect(await totals()).toEqual([14, 7]);

  await write(
    await operator(),
    ["follower", "vendor", "member"].map((key) => edited("roles", key, { allow: [] })),
  );
  expect(await db.select().from(linkEntries)).toEqual([]);
  await write(await operator(), [
    edited("roles", "follower", { allow: [FOLLOWS] }),
    edited("roles", "member", { allow: [TEAMS] }),
  ]);
  expect(await totals()).toEqual([14, 7]);

  await db.delete(linkEntries);
  expect(await totals()).toEqual([0, 0]);
});

const MOVE = edited("shots", "shot-0", { project: "p4" });
const LINK = created("tasks", { cost: 1, shot: "shot-0" });
const UNLINK = edited("tasks", "task-0", { shot: "shot-1" });

test.each([
  ["linked to a row that then moves", LINK, MOVE],
  ["linked to a row that is moving", MOVE, LINK],
  ["taken from a row that then moves", UNLINK, MOVE],
  ["taken from a row that is moving", MOVE, UNLINK],
])("a row that is being %s is listed where it ends up", async (_, first, second) => {
  const { db, ids, operator } = await workspace();
  const other = await operator();
  const { late } = await transact(db, async (tx) => {
    expect((await write(await actAs(tx, { kind: "operator" }), [first])).ok).toBe(true);
    return meanwhile(tx, () => write(other, [second]));
  });
  expect((await late).ok).toBe(true);
  await expectListsToAgree(db, ids);
});

test("rows that are deleted while a list is read in parts make it skip no others", async () => {
  const { db, as, operator } = await workspace();
  const other = await operator();
  await write(other, [created("shares", { resource: "shots", row: "shot-4", person: PEOPLE[0], actions: ["view"] })]);
  const [ann, execute, going] = [await as("ann"), db.execute.bind(db), ["task-0", "task-1"]];
  const spy = vi.spyOn(db, "execute").mockImplementation(async (query) => {
    const rows = await execute(query);
    if (rows.some(({ key }) => key === "task-0"))
      await write(
        other,
        going.map((key) => deleted("tasks", key)),
      );
    return rows;
  });
  const page = await listRows(ann, "tasks", { sort: "key", limit: 1 }).finally(() => spy.mockRestore());
  expect(page.items.map(({ key }) => key)).toEqual(["task-2"]);
});
