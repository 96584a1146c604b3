import { expect, test } from "vitest";
import { writeOne } from "@/lib/rows/write/write";
import { contents } from "@/lib/testing/database";
import { testWorkspace } from "@/lib/testing/workspace";
import { typeView } from "./editor-view";
import { reviewType, saveType } from "./save-type";

const WORKSPACE = `
format: 1
types:
  claims: { fields: { title: { type: text }, note: { type: text } } }
  tasks: { scope: project, fields: { title: { type: text } } }
roles:
  everyone: { allow: [{ resource: claims, actions: [create] }] }
  signed-in: { allow: [{ resource: tasks, actions: [view] }] }
  clerk: { scope: workspace, allow: [{ resource: tasks, actions: [create, edit] }] }
  senior: { scope: workspace, includes: [clerk] }
  brief: { scope: workspace, allow: [{ resource: claims, actions: [create], fields: [title] }] }
  crew: { scope: project }
  told: { scope: workspace }
  scout: { scope: workspace, allow: [{ resource: people, actions: [view], when: { projectRoles: { contains: crew } } }] }
people:
${["clerk", "senior", "told", "scout"].map((key) => `  - { email: ${key}@example.test, name: ${key}, roles: [${key}] }`).join("\n")}
  - { email: crew@example.test, name: Crew }
  - { email: friend@example.test, name: Friend }
projects:
  - key: p
    name: P
    crew: [{ person: crew@example.test, role: crew }]
    overrides: [{ role: crew, resource: tasks, action: edit, effect: allow }]
records: [{ type: tasks, key: t, project: p }]
shares:
  - { resource: tasks, row: t, role: told, actions: [view, edit] }
  - { resource: tasks, row: t, person: friend@example.test, actions: [view, edit] }`;

async function start(key) {
  const workspace = await testWorkspace(WORKSPACE);
  const { id, version, definition } = (await typeView(await workspace.operator(), key)).stored;
  const submission = (fields, roles = [], shares = false) => ({
    stored: { id, version },
    values: { fields: { ...definition.fields, ...fields } },
    keeping: { paid: { roles, shares } },
  });
  return {
    ...workspace,
    review: async (...args) => reviewType(await workspace.operator(), submission(...args)),
    save: async (...args) => saveType(await workspace.operator(), submission(...args)),
  };
}

const paid = { type: "boolean" };
const needed = { type: "text", required: true };

test("the review says that visitors would fill in a new field, and hiding it stops them", async () => {
  const { db, as, review, save } = await start("claims");
  expect(await review({ paid })).toMatchObject({
    exposures: [{ isPublic: true, viewers: [{ key: "everyone", how: "Can fill it in through its own permissions." }] }],
    blocked: [],
  });
  await save({ paid }, ["everyone"]);
  const send = async (values) => writeOne(await as("anonymous"), { resource: "claims", action: "create", values });
  const before = await contents(db);
  expect(await send({ title: "Taxi", paid: true })).toMatchObject({ reason: "forbidden" });
  expect(await contents(db)).toEqual(before);
  expect(await send({ title: "Taxi" })).toMatchObject({ status: "created" });
});

test.each([
  [[], false, ["clerk", "senior", "crew", "told", "friend"]],
  [["clerk"], false, ["crew", "told", "friend"]],
  [["senior", "crew", "told"], true, ["clerk"]],
])(
  "a field that is kept from %j cannot be changed by them, though another role shows it",
  async (roles, shares, left) => {
    const { as, review, save } = await start("tasks");
    const { viewers } = (await review({ paid })).exposures[0];
    expect(Object.fromEntries(viewers.map(({ key, how }) => [key, how]))).toMatchObject({
      crew: "Can change it through a project’s permissions, if another role shows it.",
      told: "Can see it and change it through a row shared with it.",
    });
    expect(await save({ paid }, roles, shares)).toMatchObject({ ok: true });
    const changers = async (values) => {
      const names = [];
      for (const name of ["clerk", "senior", "crew", "told", "friend"]) {
        const change = { resource: "tasks", action: "edit", row: "t", values };
        if ((await writeOne(await as(name), change, { dryRun: true })).ok) names.push(name);
      }
      return names;
    };
    expect(await changers({ paid: true })).toEqual(left);
    expect(await changers({ title: "New" })).toHaveLength(5);
  },
);

test("the review names who could no longer send a form, unless the field has a default", async () => {
  const { as, review, save } = await start("claims");
  // Brief lists its fields, but its holders can fill in whatever visitors can.
  expect(await review({ paid: needed })).toMatchObject({ blocked: [] });
  expect(await review({ paid: { ...needed, default: "No" } }, ["everyone"])).toMatchObject({ blocked: [] });
  const { blocked } = await review({ paid: needed }, ["everyone"]);
  expect(blocked).toEqual([{ label: "Paid", who: ["Brief", "visitors"] }]);
  await save({ paid: needed }, ["everyone"]);
  const change = { resource: "claims", action: "create", values: { title: "Taxi" } };
  expect(await writeOne(await as("anonymous"), change)).toMatchObject({ reason: "invalid" });
});

test("a stored field that becomes required blocks those who cannot fill it in", async () => {
  const { apply, review } = await start("claims");
  await apply("{ format: 1, roles: { everyone: {} } }");
  expect(await review({ note: needed })).toMatchObject({ exposures: [], blocked: [{ label: "Note", who: ["Brief"] }] });
});

test("the review says when newcomers are asked for a field of people, or cannot be", async () => {
  const { operator, review } = await start("people");
  const askedOn = async (field) => (await review({ paid: field })).exposures[0].isAskedOn;
  expect(await askedOn(needed)).toEqual({ registration: false, invitation: true });
  const values = { registrationOpen: true, registrationRoles: ["told"] };
  const { id } = (await operator()).access.policy.settings;
  expect(await writeOne(await operator(), { resource: "settings", action: "edit", row: id, values })).toMatchObject({
    ok: true,
  });
  expect(await askedOn({ ...paid, roles: ["told"] })).toEqual({ registration: true, invitation: false });
  expect(await askedOn(paid)).toEqual({ registration: false, invitation: false });
  expect(await review({ paid: { type: "reference", to: "projects", required: true } })).toMatchObject({
    blocked: [{ who: ["people who register or accept an invitation"] }],
  });
});

test("a field of people is kept from a role whose condition names a role", async () => {
  const { operator, save } = await start("people");
  await save({ paid }, ["scout"]);
  expect((await operator()).access.policy.roles.get("scout").allow).toMatchObject([{ except: ["paid"] }]);
});
