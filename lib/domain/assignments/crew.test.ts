import { expect, test } from "vitest";
import { invite } from "@/lib/domain/invitations/invite";
import { listChoices } from "@/lib/rows/choices";
import { getRow } from "@/lib/rows/get";
import { applyUndo } from "@/lib/rows/undo";
import { writeOne } from "@/lib/rows/write/write";
import { contents } from "@/lib/testing/database";
import { testWorkspace } from "@/lib/testing/workspace";
import { addCrew, giveRole, previewCopy } from "./add-crew";
import { changeAssignment, endAccess, removeAssignment } from "./change-assignment";
import { loadCrew } from "./load-crew";

const seat = (name, role) => ({ person: `${name}@example.test`, role });
const member = (crew, name) => crew.members.find((each) => each.name.startsWith(name));

test("a drummer may change nothing, and sees no day rate but their own", async () => {
  const { as } = await testWorkspace();
  const crew = await loadCrew(await as("dex"), "night-drive");
  const all = crew.members.flatMap(({ assignments }) => assignments);
  expect(all.flatMap(({ values }) => Object.values(values))).toEqual([380]);
  expect(all.filter(({ editable, removable }) => editable.length > 0 || removable)).toEqual([]);
  expect(crew).toMatchObject({ settable: null, roles: [] });
  expect(await loadCrew(await as("remy"), "night-drive")).toBeNull();
});

test("a role whose last day has passed is not given", async () => {
  const { as, db } = await testWorkspace();
  const [ada, before, terms] = [await as("ada"), await contents(db), { lastDay: "2020-01-01" }];
  const refused = { ok: false, errors: { until: "That day has passed. Choose today or a later day." } };
  expect(await addCrew(ada, "night-drive", [seat("cleo", "crew")], terms)).toMatchObject(refused);
  expect(await giveRole(ada, { ...seat("remy", "producer"), ...terms })).toMatchObject(refused);
  expect(await contents(db)).toEqual(before);
  expect(await giveRole(ada, { ...seat("remy", "producer"), lastDay: ada.access.clock.today })).toEqual({ ok: true });
});

test("a crew needs a project role first, and only someone who may make one is led to it", async () => {
  const { as, apply } = await testWorkspace(`{ format: 1,
    roles: { signed-in: { allow: [{ resource: projects, actions: [view] }] } },
    people: [{ email: ada@example.test, name: Ada, roles: [administrator] }, { email: kim@example.test, name: Kim }],
    projects: [{ key: first, name: First }] }`);
  const needed = async (who) => (await loadCrew(await as(who), "first")).needsRole;
  expect([await needed("ada"), await needed("kim")]).toEqual([{ mayCreate: true }, { mayCreate: false }]);
  await apply("{ format: 1, roles: { runner: { name: Runner, scope: project } } }");
  expect([await needed("ada"), await needed("kim")]).toEqual([null, null]);
});

test("current, future, ended and inherited assignments are told apart", async () => {
  const { as } = await testWorkspace();
  await addCrew(await as("olu"), "night-drive", [seat("cleo", "crew")], { firstDay: "2999-01-01" });
  const crew = await loadCrew(await as("olu"), "night-drive");
  const standings = ["Dex", "Cleo", "Remy"].map((name) => member(crew, name).assignments[0].standing);
  expect(standings).toEqual(["current", "future", "ended"]);
  expect(member(await loadCrew(await as("olu"), "paper-moons-live"), "Dex").assignments).toMatchObject([
    { inheritedFrom: { name: "Paper Moons" }, editable: [], removable: false },
  ]);
});

test("one refused seat adds nobody, and is named", async () => {
  const { as, db } = await testWorkspace();
  const before = await contents(db);
  const seats = [seat("cleo", "drummer"), seat("cleo", "production-manager"), seat("nobody", "drummer")];
  expect((await addCrew(await as("olu"), "night-drive", seats)).refusals).toEqual([
    { ...seats[1], message: "Only one person can be Production manager on a project at a time." },
    { ...seats[2], message: "There is no such person." },
  ]);
  expect(await contents(db)).toEqual(before);
});

test("a last day is included, in the workspace's zone, and only what is sent changes", async () => {
  const { as, operator, db } = await testWorkspace();
  const [settings] = (await contents(db)).settings;
  const values = { timeZone: "America/Los_Angeles" };
  await writeOne(await operator(), { resource: "settings", action: "edit", row: settings.id, values });
  const olu = await as("olu");
  const terms = { firstDay: "2999-01-04", lastDay: "2999-01-04", values: { dayRate: 300 } };
  await addCrew(olu, "night-drive", [seat("cleo", "drummer")], terms);
  const [assignment] = member(await loadCrew(olu, "night-drive"), "Cleo").assignments;
  expect(assignment).toMatchObject(terms);

  await changeAssignment(olu, assignment, { role: "crew" });
  expect(await getRow(olu, "assignments", assignment.id)).toMatchObject({
    role: "crew",
    from: "2999-01-04T08:00:00.000Z",
    until: "2999-01-05T08:00:00.000Z",
    dayRate: 300,
  });
});

test("taking someone off ends all their roles at once, and Undo brings them back", async () => {
  const { as, idOf } = await testWorkspace();
  await addCrew(await as("olu"), "night-drive", [seat("dex", "sound-tech")], { firstDay: "2999-01-01" });
  const ended = await endAccess(await as("olu"), "night-drive", { of: await idOf("people", "dex@example.test") });
  expect(await getRow(await as("dex"), "projects", "night-drive")).toBeNull();
  expect(member(await loadCrew(await as("olu"), "night-drive"), "Dex").assignments).toMatchObject([
    { standing: "ended" },
  ]);

  await applyUndo(await as("olu"), ended.undo);
  expect(member(await loadCrew(await as("dex"), "night-drive"), "Dex").assignments).toMatchObject([
    { standing: "current", lastDay: null, values: { dayRate: 380 } },
    { standing: "future", firstDay: "2999-01-01" },
  ]);
});

test("an ending is refused for the last owner, for a past day and for a drummer", async () => {
  const { as, idOf, db } = await testWorkspace();
  const [olu, sol] = [await idOf("people", "olu@example.test"), await idOf("people", "sol@example.test")];
  const before = await contents(db);
  expect((await endAccess(await as("olu"), "night-drive", { of: olu })).message).toContain("must keep its Owner");
  expect((await endAccess(await as("olu"), "night-drive", { of: sol, lastDay: "2020-01-01" })).message).toContain(
    "passed",
  );
  expect((await endAccess(await as("dex"), "night-drive", { of: sol })).ok).toBe(false);
  expect(await contents(db)).toEqual(before);
});

test("no Undo is offered that would lose a hidden day rate", async () => {
  const { as } = await testWorkspace();
  const hana = await as("hana");
  const [assignment] = member(await loadCrew(hana, "night-drive"), "Dex").assignments;
  expect(await removeAssignment(hana, assignment)).toEqual({ ok: true, undo: null });
});

test("a crew can be copied from the projects that one may view", async () => {
  const { as } = await testWorkspace();
  const choices = await listChoices(await as("priya"), { resource: "projects", field: "id" });
  expect(choices.map(({ label }) => label)).toEqual(["Night Drive"]);
});

test("the preview of a copy says who cannot be added, and changes nothing", async () => {
  const { as, db } = await testWorkspace();
  await addCrew(await as("olu"), "paper-moons-live", [seat("cleo", "production-manager")]);
  const before = await contents(db);
  const { candidates } = await previewCopy(await as("olu"), "paper-moons-live", "night-drive");
  expect(candidates.map(({ name, refusal }) => [name, refusal])).toEqual([
    ["Olu Bankole", "Already Owner here, through Paper Moons."],
    ["Priya Nair", "Only one person can be Production manager on a project at a time."],
    ["Sol Ibáñez", null],
    ["Dex Moreau", "Already Drummer here, through Paper Moons."],
  ]);
  expect(await contents(db)).toEqual(before);
});

test("a copied stand-in keeps their days, and the invited are named as left out", async () => {
  const { as } = await testWorkspace();
  const olu = await as("olu");
  await addCrew(olu, "night-drive", [seat("cleo", "crew")], { lastDay: "2099-03-01" });
  await addCrew(olu, "night-drive", [seat("hana", "crew")], { firstDay: "2099-02-01", lastDay: "2099-02-10" });
  await invite(olu, { email: "new@example.test", roles: ["crew"], project: "night-drive" });
  const { candidates, invited } = await previewCopy(olu, "paper-moons-live", "night-drive");
  expect(invited).toEqual({ emails: ["new@example.test"], total: 1 });
  const open = candidates.filter(({ refusal }) => !refusal);
  expect(open.map(({ period }) => period)).toEqual([
    undefined,
    undefined,
    expect.stringMatching(/^Until .*2099$/),
    expect.stringMatching(/^Starts .*2099, until .*2099$/),
  ]);
  await addCrew(olu, "paper-moons-live", open);
  const crew = await loadCrew(olu, "paper-moons-live");
  expect(["Sol", "Cleo", "Hana"].map((name) => member(crew, name).assignments)).toMatchObject([
    [{ standing: "current", lastDay: null }],
    [{ standing: "current", lastDay: "2099-03-01" }],
    [{ standing: "future", firstDay: "2099-02-01", lastDay: "2099-02-10" }],
  ]);
});

test("a copy says so where it cannot see a role's last day", async () => {
  const { as, apply } = await testWorkspace();
  await apply(`{ format: 1, people: [{ email: olu@example.test, roles: [dateless] }],
    roles: { dateless: { scope: workspace, deny: [{ resource: assignments, actions: [view], fields: [until] }] } } }`);
  const { candidates } = await previewCopy(await as("olu"), "paper-moons-live", "night-drive");
  expect(candidates.find(({ name }) => name.startsWith("Sol"))).toMatchObject({
    period: "You cannot see when it ends there. Here it will have no end.",
  });
});

test("a project whose only owner is deactivated is flagged", async () => {
  const { as } = await testWorkspace();
  const ada = await as("ada");
  expect((await loadCrew(ada, "paper-moons-live")).needsOwner).toBeNull();
  await writeOne(ada, { resource: "people", action: "edit", row: "olu@example.test", values: { active: false } });
  expect((await loadCrew(ada, "paper-moons-live")).needsOwner).toBe("Owner");
});

test("a larger crew takes no more queries", async () => {
  const { as, queries } = await testWorkspace();
  const olu = await as("olu");
  const count = async () => {
    queries.length = 0;
    await loadCrew(olu, "paper-moons");
    return queries.length;
  };
  const few = await count();
  const seats = ["ada", "hana", "cleo", "priya", "sol", "remy"].map((name) => seat(name, "crew"));
  expect((await addCrew(olu, "paper-moons", seats)).ok).toBe(true);
  expect(await count()).toBe(few);
});
