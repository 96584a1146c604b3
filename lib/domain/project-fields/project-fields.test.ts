import { expect, test } from "vitest";
import { records } from "@/db/schema";
import { resourceOf } from "@/lib/access/policy";
import { expiryAfter } from "@/lib/rows/files/expiry";
import { NO_SUCH_FILE } from "@/lib/rows/files/resolve";
import { sweepFiles } from "@/lib/rows/files/sweep";
import { getCreateForm } from "@/lib/rows/form";
import { listRows } from "@/lib/rows/list";
import { created, deleted, edited } from "@/lib/testing/changes";
import { fileStage } from "@/lib/testing/files";
import { phonePhoto } from "@/lib/testing/images";
import { stage } from "@/lib/testing/stage";
import { restoreRecord } from "@/lib/tools/history/restore";

const WORKSPACE = `
format: 1
types:
  takes: { scope: project, fields: { title: { type: text } } }
  memos: { scope: workspace, fields: { title: { type: text } } }
roles:
  owner:
    name: Owner
    scope: project
    rank: 40
    creator: true
    allow:
      - { resource: projects, actions: [view, edit] }
      - { resource: takes, actions: [view, create, edit, share] }
      - { resource: overrides, actions: [view, create, delete] }
      - { resource: _project-fields, actions: [view, create, edit, delete] }
  lead:
    name: Lead
    scope: project
    rank: 30
    allow:
      - { resource: projects, actions: [view] }
      - { resource: takes, actions: [view, share] }
      - { resource: overrides, actions: [view, create] }
  tech: { name: Tech, scope: project, rank: 20, allow: [{ resource: takes, actions: [view], fields: [title] }] }
  signed-in: { allow: [{ resource: people, actions: [view] }] }
people:
  - { email: ada@example.test, name: Ada, roles: [administrator] }
  - { email: olu@example.test, name: Olu }
  - { email: pia@example.test, name: Pia }
  - { email: lea@example.test, name: Lea }
  - { email: dex@example.test, name: Dex }
projects:
  - key: night
    name: Night Drive
    crew:
      - { person: olu@example.test, role: owner }
      - { person: lea@example.test, role: lead }
      - { person: dex@example.test, role: tech }
  - { key: side, name: Side B, parent: night }
  - { key: moons, name: Paper Moons, crew: [{ person: pia@example.test, role: owner }] }
records:
  - { type: takes, key: one, project: night, values: { title: One } }
  - { type: takes, key: two, project: side, values: { title: Two } }
  - { type: takes, key: far, project: moons, values: { title: Far } }
`;

const adding = (more) =>
  created("_project-fields", { project: "night", resource: "takes", label: "Tempo", type: "number", ...more });

async function withTempo(more) {
  const studio = await stage(WORKSPACE);
  const { id, row } = await studio.accepts("olu", adding(more));
  await studio.accepts(
    "olu",
    edited("takes", "one", { [row.field]: 120 }),
    edited("takes", "two", { [row.field]: 90 }),
  );
  return { ...studio, id, tempo: row.field };
}

test("a project's field exists there and below, is checked like any other, and is unknown elsewhere", async () => {
  const { tempo, sees, lists, accepts, refuses, as, idOf } = await withTempo({ required: true, default: 100, min: 40 });
  const tempos = async (query) => (await lists("ada", "takes", query)).map((row) => [row.key, row[tempo]]);
  expect(await tempos()).toEqual([
    ["far", undefined],
    ["two", 90],
    ["one", 120],
  ]);
  expect(await tempos({ sort: `-${tempo}` })).toEqual([
    ["one", 120],
    ["two", 90],
  ]);
  expect(await tempos({ filter: { not: { [tempo]: { gt: 100 } } } })).toEqual([["two", 90]]);
  expect((await accepts("olu", created("takes", { project: "side" }))).row[tempo]).toBe(100);
  expect((await refuses("olu", edited("takes", "one", { [tempo]: 20 }))).message).toMatch(/^Tempo:/);
  expect((await refuses("olu", edited("takes", "one", { [tempo]: null }))).problems[0].code).toBe("required");
  expect(
    (await lists("ada", "audit", { filter: { action: { eq: "edit" }, row: { eq: await idOf("takes", "one") } } }))[0]
      .changes,
  ).toEqual({ [tempo]: [null, 120] });
  const olu = await as("olu");
  const form = await getCreateForm(olu, resourceOf(olu.access.policy, "takes"), await idOf("projects", "side"));
  expect([form.fields.map(({ label }) => label), form.values[tempo]]).toEqual([["Title", "Tempo"], 100]);

  const absent = "_own_000000000000";
  const answers = async (who, key) => {
    const actor = await as(who);
    const all = [
      await listRows(actor, "takes", { filter: { [key]: { contains: "x" } } }),
      await listRows(actor, "takes", { sort: key }),
      await refuses(who, edited("takes", who === "pia" ? "far" : "one", { [key]: "x" })),
      await refuses(who, created("takes", { project: "moons", [key]: "x" })),
    ];
    return JSON.stringify(all).replaceAll(key, "");
  };
  for (const who of ["pia", "dex"]) expect(await answers(who, tempo)).toBe(await answers(who, absent));
  expect(await sees("dex", "takes", "one")).not.toHaveProperty(tempo);
  expect(await lists("pia", "_project-fields")).toEqual([]);
});

test("an override names it, and nobody passes on what an override has taken from them", async () => {
  const { tempo, sees, accepts, refuses } = await withTempo();
  const overriding = (role, effect, more) =>
    created("overrides", { project: "night", role, resource: "takes", action: "view", field: tempo, effect, ...more });
  await accepts("olu", overriding("tech", "allow", { project: "side" }), overriding("lead", "remove"));
  const seen = async (who, key) => (await sees(who, "takes", key))[tempo];
  expect([await seen("dex", "one"), await seen("dex", "two"), await seen("lea", "two")]).toEqual([
    undefined,
    90,
    undefined,
  ]);
  await refuses("pia", overriding("tech", "allow", { project: "moons" }));
  await refuses("lea", overriding("tech", "allow"));
  await refuses("lea", overriding("tech", "allow", { field: null }));
  const sharing = (fields) =>
    created("shares", { resource: "takes", row: "one", person: "pia@example.test", actions: ["view"], fields });
  expect((await refuses("lea", sharing())).message).toMatch(/cannot see the tempo/);
  await accepts("lea", sharing(["title"]));
  expect(await seen("pia", "one")).toBeUndefined();
});

test("a value is kept while its row is away, and goes with its field, its type or its project", async () => {
  const { db, id, tempo, sees, lists, accepts } = await withTempo();
  await accepts("ada", edited("projects", "side", { parent: "moons" }), edited("takes", "two", { title: "Moved" }));
  expect(await sees("pia", "takes", "two")).not.toHaveProperty(tempo);
  expect(await lists("ada", "takes", { filter: { [tempo]: { eq: 90 } } })).toEqual([]);
  await accepts("ada", edited("projects", "side", { parent: "night" }));
  expect((await sees("olu", "takes", "two"))[tempo]).toBe(90);
  await accepts("ada", edited("takes", "two", { project: "moons" }));
  await accepts(
    "ada",
    created("overrides", {
      project: "night",
      role: "tech",
      resource: "takes",
      action: "view",
      field: tempo,
      effect: "allow",
    }),
  );
  await accepts("olu", deleted("_project-fields", id));
  expect(JSON.stringify(await db.select().from(records))).not.toContain(tempo);
  expect(await lists("ada", "overrides")).toEqual([]);

  const { row } = await accepts("olu", adding({ resource: "projects", project: "side" }));
  expect((await accepts("olu", edited("projects", "side", { [row.field]: 3 }))).row[row.field]).toBe(3);
  expect(await sees("olu", "projects", "night")).not.toHaveProperty(row.field);
  await accepts("olu", adding());
  await accepts("ada", deleted("projects", "side"));
  await accepts("ada", ...["owner", "lead", "tech"].map((key) => edited("roles", key, { allow: null })), {
    ...deleted("types", "takes"),
    allowDataLoss: true,
  });
  expect(await lists("ada", "_project-fields")).toEqual([]);
});

test("a bad definition is refused at its setting, and at most 50 fields reach a project", async () => {
  const { accepts, refuses } = await stage(WORKSPACE);
  for (const [setting, more] of [
    ["resource", { resource: "memos" }],
    ["resource", { resource: "people" }],
    ["type", { type: "reference" }],
    ["project", { project: "moons" }],
    ["label", { label: "title" }],
    ["options", { type: "choice" }],
    ["pattern", { type: "text", pattern: "(" }],
    ["currency", { type: "money", currency: "euros" }],
    ["default", { type: "email", default: { ref: "actor.email" } }],
    ["field", { field: "_own_000000000000" }],
  ])
    expect((await refuses("olu", adding(more))).problems[0].path[0]).toBe(setting);
  const many = (project, length) =>
    Array.from({ length }, (_, index) => adding({ project, label: `${project} ${index}` }));
  await accepts("ada", ...many("side", 30), ...many("night", 20), ...many("moons", 21));
  expect((await refuses("olu", adding())).message).toMatch(/at most 50/);
  expect((await refuses("ada", edited("projects", "side", { parent: "moons" }))).message).toMatch(/at most 50/);
});

test("an option stays while rows hold it, and a row that has moved away or is deleted loses it", async () => {
  const { accepts, refuses, sees, lists, as } = await stage(WORKSPACE);
  const options = ["dry", "wet", "loud"];
  const one = await accepts("olu", adding({ label: "Mix", type: "choice", options, default: "dry" }));
  const many = await accepts("olu", adding({ label: "Moods", type: "choices", options }));
  const [mix, moods] = [one.row.field, many.row.field];
  const picks = { [mix]: "wet", [moods]: ["dry", "wet"] };
  await accepts("olu", edited("takes", "one", picks), edited("takes", "two", picks));
  const keeping = ({ id }, ...left) => edited("_project-fields", id, { options: left });
  for (const field of [one, many])
    expect((await refuses("olu", keeping(field, "dry"))).problems).toMatchObject([
      {
        path: ["options"],
        message: "“Wet” is still chosen on 2 takes. Choose something else there first, or keep the option.",
      },
    ]);
  await accepts("olu", keeping(one, "dry", { value: "wet", label: "Soaked" }));

  await accepts("ada", edited("takes", "two", { project: "moons" }), deleted("takes", "one"));
  await accepts("olu", keeping(one, "dry"), keeping(many, "dry"));
  await accepts("ada", edited("takes", "two", { project: "side" }));
  const [entry] = await lists("ada", "audit", { filter: { action: { eq: "delete" } } });
  expect(await restoreRecord(await as("ada"), entry.id)).toMatchObject({ ok: true });
  for (const key of ["one", "two"])
    expect(await sees("olu", "takes", key)).toMatchObject({ [mix]: null, [moods]: ["dry"] });
});

test("a change of a field's type is not blamed on the roles, since no role allows it", async () => {
  const { accepts, refuses } = await stage(WORKSPACE);
  const { id } = await accepts("olu", adding({ label: "Chart", type: "file" }));
  expect((await refuses("ada", edited("_project-fields", id, { type: "image" }))).message).toBe(
    "You cannot change the type. It is set once, when the project field is added.",
  );
});

test("a project's file is read by those who see the field, and nobody elsewhere learns of that field", async () => {
  const { accepts, refuses, upload, ask } = await fileStage(WORKSPACE);
  const { field } = (await accepts("olu", adding({ label: "Sleeve", type: "image" }))).row;
  const sleeve = await upload("olu", `takes.${field}`, await phonePhoto(), "sleeve.jpg");
  const claimed = await refuses("ada", edited("takes", "one", { [field]: sleeve }));
  expect(claimed.problems[0].message).toBe(NO_SUCH_FILE);

  const { row } = await accepts("olu", edited("takes", "two", { [field]: { ...sleeve, name: "other.exe" } }));
  expect(row[field]).toEqual(sleeve);
  const statuses = ["lea", "dex", "pia"].map(async (who) => (await ask(who, `/${sleeve.id}/thumbnail`)).status);
  expect(await Promise.all(statuses)).toEqual([200, 404, 404]);

  const answerTo = async (who, key) => {
    const response = await ask(who, `?resource=takes&name=a.jpg&field=${key}`, { method: "POST", body: "a" });
    return [response.status, (await response.text()).replaceAll(key, "")];
  };
  for (const who of ["pia", "lea"]) expect(await answerTo(who, field)).toEqual(await answerTo(who, "_own_none"));
});

test("a project's file goes and comes back with its row, also from elsewhere, and is erased with its field", async () => {
  const { db, accepts, upload, ask, as, lists, stored } = await fileStage(WORKSPACE);
  const { id, row } = await accepts("olu", adding({ label: "Chart", type: "file" }));
  const charts = [];
  for (const key of ["one", "two"]) {
    charts.push(await upload("olu", `takes.${row.field}`, key, key));
    await accepts("olu", edited("takes", key, { [row.field]: charts.at(-1).id }));
  }
  const statuses = () => Promise.all(charts.map(async (chart) => (await ask("ada", `/${chart.id}`)).status));
  await accepts("ada", edited("takes", "two", { project: "moons" }), deleted("takes", "one"));
  expect(await statuses()).toEqual([404, 404]);

  const [entry] = await lists("ada", "audit", { filter: { action: { eq: "delete" } } });
  expect((await restoreRecord(await as("ada"), entry.id)).ok).toBe(true);
  await accepts("ada", deleted("takes", "two"));
  await sweepFiles(db, expiryAfter(new Date().toISOString(), 31 * 24));
  expect([await statuses(), await stored()]).toEqual([[200, 404], ["one"]]);

  await accepts("olu", deleted("_project-fields", id));
  expect(await stored()).toEqual([]);
});
