import { expect, test } from "vitest";
import { resourceOf } from "@/lib/access/policy";
import { unitsOf } from "@/lib/access/role-grants";
import { removeAssignment } from "@/lib/domain/assignments/change-assignment";
import { listCrew } from "@/lib/domain/assignments/load-crew";
import { loadPermissions } from "@/lib/domain/overrides/load-permissions";
import { loadFields } from "@/lib/domain/project-fields/load-fields";
import { loadProjectFrame } from "@/lib/domain/projects/frame";
import { loadSharing } from "@/lib/domain/shares/load-sharing";
import { withCurrentFields } from "@/lib/rows/form";
import { loadListing } from "@/lib/rows/listing/load-listing";
import { applyUndo } from "@/lib/rows/undo";
import { created, deleted, edited } from "@/lib/testing/changes";
import { contents } from "@/lib/testing/database";
import { importFile, verdicts } from "@/lib/testing/import";
import { stage } from "@/lib/testing/stage";
import { matchesOf } from "@/lib/tools/bulk/matches";
import { exportList } from "@/lib/tools/export/export-list";
import { loadHistory } from "@/lib/tools/history/history";
import { restoreRecord, restoreValues } from "@/lib/tools/history/restore";
import { describeImpact, impactInSentences } from "@/lib/tools/impact/impact";
import { diffOfSaving } from "@/lib/tools/impact/previews";
import { createJob } from "@/lib/tools/import/job/create";
import { contextOf, findDestination } from "@/lib/tools/import/job/destination";
import { loadJob } from "@/lib/tools/import/job/load";
import { loadQuestion } from "@/lib/tools/inspect/access-query";
import { askWho } from "@/lib/tools/inspect/ask-who";
import { askWhy } from "@/lib/tools/inspect/why";
import { applyWorkspace } from "@/lib/tools/workspace-file/apply";
import { exportWorkspace, projectsWithFields } from "@/lib/tools/workspace-file/export";
import { evaluateOne } from "../decision-api/evaluate";
import { searchResources } from "../decision-api/search";
import { openApiDocument } from "../rest/openapi/document";
import { setPermission } from "./set-permission";

// Tia sees every field on Paper Moons, and on Night Drive only titles.
const WORKSPACE = `
format: 1
types:
  takes: { scope: project, fields: { title: { type: text } } }
roles:
  owner:
    name: Owner
    scope: project
    rank: 40
    allow:
      - { resource: projects, actions: [view, edit] }
      - { resource: takes, actions: [view, create, edit, delete, share] }
      - { resource: assignments, actions: [view, create, edit, delete] }
      - { resource: overrides, actions: [view, create, delete] }
      - { resource: _project-fields, actions: [view, create, edit, delete] }
      - { resource: access, actions: [inspect] }
      - { resource: audit, actions: [view] }
  tech:
    name: Tech
    scope: project
    rank: 20
    allow: [{ resource: projects, actions: [view], fields: [name] }, { resource: takes, actions: [view], fields: [title] }]
  guest: { name: Guest, scope: project, rank: 10 }
  signed-in: { allow: [{ resource: people, actions: [view] }] }
people:
  - { email: ada@example.test, name: Ada, roles: [administrator] }
  - { email: olu@example.test, name: Olu }
  - { email: tia@example.test, name: Tia }
projects:
  - key: night
    name: Night Drive
    fields:
      - { field: _own_fee, resource: takes, label: Session fee, type: money, currency: GBP }
      - { field: _own_reel, resource: takes, label: Reel, type: text }
      - { field: _own_locker, resource: assignments, label: Locker, type: text }
      - { field: _own_mood, resource: projects, label: Mood, type: choice, options: [dark, light] }
    values: { _own_mood: dark }
    crew:
      - { person: olu@example.test, role: owner }
      - { person: tia@example.test, role: tech, values: { _own_locker: 007 } }
  - { key: side, name: Side B, parent: night }
  - key: moons
    name: Paper Moons
    fields: [{ field: _own_spool, resource: takes, label: Reel, type: text }]
    crew: [{ person: tia@example.test, role: owner }]
    overrides: [{ role: tech, resource: takes, action: view, field: _own_spool, effect: allow }]
records:
  - { type: takes, key: one, project: night, values: { title: One, _own_fee: 120, _own_reel: Amber } }
  - { type: takes, key: two, project: night, values: { title: Two, _own_fee: 30 } }
  - { type: takes, key: far, project: moons, values: { title: Far, _own_spool: Blue } }
`;
const HIDDEN = /Session fee|_own_fee|_own_reel|Amber|Mood|Locker/i;

async function csv(actor, source, options) {
  const file = await exportList(actor, await matchesOf(actor, source), {
    format: "csv",
    audience: "people",
    ...options,
  });
  return file.ok === false ? file.message : file.text();
}

test("a project's lists, crew and exports have its fields, for those who see them there", async () => {
  const { as, idOf } = await stage(WORKSPACE);
  const [ada, olu, tia, night] = [await as("ada"), await as("olu"), await as("tia"), await idOf("projects", "night")];
  const list = (actor, query = {}) => loadListing(actor, resourceOf(actor.access.policy, "takes"), query, night);
  const { result, bulk } = await list(olu, { sort: "_own_fee" });
  expect(result.columns.map(({ label }) => label)).toEqual(["Session fee", "Reel"]);
  expect([result.items.map(({ key }) => key), result.sums]).toEqual([["two", "one"], { _own_fee: 150 }]);
  expect(bulk.fields.map(({ key }) => key)).toContain("_own_fee");
  expect((await list(olu, { q: "amber" })).result.total).toBe(1);
  expect((await list(tia, { q: "amber" })).result.total).toBe(0);
  expect(JSON.stringify(await list(tia))).not.toMatch(HIDDEN);

  const crew = await listCrew(olu, "night", { q: "007" });
  expect(crew.result.columns).toContain("_own_locker");
  expect(crew.crew.members.map(({ assignments }) => assignments[0].values)).toEqual([{ _own_locker: "007" }]);
  expect(crew.crew.settable.map(({ key }) => key)).toContain("_own_locker");
  const inherited = (await loadFields(olu, await loadProjectFrame(olu, "side"))).fields;
  expect(inherited).toMatchObject(Array(4).fill({ inheritedFrom: { name: "Night Drive" }, mayEdit: false }));
  expect((await loadProjectFrame(tia, "night")).tabs.fields).toBe(false);

  expect(await csv(olu, { resource: "takes", project: "night" })).toMatch(/Session fee,Reel,.*Amber/s);
  expect(await csv(olu, { resource: "assignments", project: "night" })).toMatch(/Locker.*007/s);
  expect(await csv(ada, { resource: "takes" })).toMatch(
    /Session fee,Reel \(Night Drive\),Reel \(Paper Moons\).*Blue.*Amber/s,
  );
  expect(await csv(ada, { resource: "projects" })).toMatch(/Mood.*Dark/s);
  expect(await csv(tia, { resource: "takes" })).toMatch(/,Reel,.*Blue/s);
  for (const project of [undefined, "night"])
    expect(await csv(tia, { resource: "takes", project })).not.toMatch(HIDDEN);
  const named = { columns: ["_own_reel"], audience: "programs" };
  expect(await csv(olu, { resource: "takes" }, named)).toMatch(/id,_own_reel.*Amber/s);
  expect(await csv(tia, { resource: "takes" }, named)).toBe("There is no column “_own_reel”.");

  const { offer } = await loadSharing(olu, "takes", "one");
  expect([offer.projectFields, JSON.stringify(offer.fields).includes("_own_")]).toEqual([
    ["Session fee", "Reel"],
    false,
  ]);
  const document = JSON.stringify(openApiDocument(ada.access, "http://localhost"));
  expect(document).toContain('"patternProperties":{"^_own_"');
  expect(document).not.toMatch(/Session fee|_own_fee/);
});

test("an import, a conflict, Undo, an invitation and History keep the values, and call the fields by their labels", async () => {
  const { as, idOf, sees, lists, accepts, refuses } = await stage(WORKSPACE);
  const olu = await as("olu");
  const file = (await csv(olu, { resource: "takes", project: "night" })).replace("Amber", "Green");
  expect(verdicts(await importFile(olu, "takes", file, { project: "night" })).sort()).toEqual(["changed", "unchanged"]);
  expect((await sees("olu", "takes", "one"))._own_reel).toBe("Green");
  const stale = await refuses("olu", { ...edited("takes", "one", { title: "Won" }), version: 1 });
  expect(withCurrentFields(olu, "takes", stale).fields.map(({ label }) => label)).toContain("Reel");

  const history = async (filter) => (await loadHistory(await as("olu"), { filter })).items;
  const one = { row: { eq: await idOf("takes", "one") }, action: { in: ["edit", "delete"] } };
  const [edit] = await history(one);
  expect(edit.lines).toEqual([{ label: "Reel", before: "Amber", after: "Green", field: "_own_reel" }]);
  await restoreValues(olu, edit.id, ["_own_reel"], edit.version);
  await accepts("olu", deleted("takes", "one"));
  await restoreRecord(olu, (await history(one))[0].id);
  expect(await sees("olu", "takes", "one")).toMatchObject({ _own_reel: "Amber", _own_fee: 120 });
  const definitions = JSON.stringify(await history({ resource: { eq: "_project-fields" } }));
  expect(definitions).toContain("Dark, Light");
  expect(definitions).not.toMatch(/_own_|takes/);

  const techs = () => lists("olu", "assignments", { filter: { role: { eq: "tech" } } });
  const { undo } = await removeAssignment(olu, (await techs())[0]);
  await applyUndo(await as("olu"), undo);
  expect(await techs()).toMatchObject([{ _own_locker: "007" }]);
  const inviting = (project) =>
    created("invitations", { email: "new@example.test", project, roles: ["tech"], details: { _own_locker: "9" } });
  expect((await refuses("tia", inviting("moons"))).message).toMatch(/There is no field/);
  await accepts("olu", inviting("night"));
});

test("one click shows a field to a role, and Impact, Why, Who can and the decision API agree", async () => {
  const { as, sees, lists, accepts } = await stage(WORKSPACE);
  const asked = { resource: "takes", action: "view", row: "one", field: "_own_fee" };
  const why = async (who, named = asked) => askWhy(await as(who), "tia@example.test", named);
  const question = (id) => ({
    subject: { type: "user", id: "tia@example.test" },
    action: { name: "view", properties: { field: "_own_fee" } },
    resource: { type: "takes", id },
  });
  const decides = async (id) => (await evaluateOne(await as("ada"), question(id))).decision;
  expect((await why("olu")).verdict).toMatch(/Tia cannot see the session fee/);
  expect(await why("tia")).toEqual(await why("tia", { ...asked, field: "_own_none" }));
  const alone = [await why("tia", { ...asked, field: undefined }), await loadQuestion(await as("tia"), asked, false)];
  expect(JSON.stringify(alone)).not.toMatch(HIDDEN);
  expect((await loadQuestion(await as("olu"), asked, false)).form.fields).toContainEqual({
    value: "_own_fee",
    label: "Session fee",
  });
  expect(await decides("one")).toBe(false);

  const click = async (role) => setPermission(await as("olu"), "night", { ...asked, role, wish: "allow" });
  expect(await click("guest")).toEqual({ ok: false, message: "First let Guest see takes." });
  expect(await click("tech")).toMatchObject({
    message: "Tech can now see the session fee of takes here.",
    impact: expect.stringMatching(/^Tia can now see the session fee of takes on Night Drive\./),
  });
  expect((await sees("tia", "takes", "one"))._own_fee).toBe(120);
  expect((await askWho(await as("olu"), asked)).people.map(({ name }) => name)).toEqual(["Ada", "Olu", "Tia"]);
  expect([await decides("one"), await decides("far")]).toEqual([true, false]);
  const found = await searchResources(await as("ada"), { ...question(), resource: { type: "takes" } });
  expect(found.results.map(({ id }) => id)).toEqual(["two", "one"]);

  const headlines = async () =>
    JSON.stringify(await loadHistory(await as("olu"), { filter: { resource: { eq: "overrides" } } }));
  expect(await headlines()).toContain("see the session fee of takes");
  const [fee] = await lists("olu", "_project-fields", { filter: { field: { eq: "_own_fee" } } });
  await accepts("olu", deleted("_project-fields", fee.id));
  expect(await headlines()).not.toContain("_own_");

  await accepts(
    "olu",
    created("_project-fields", { project: "side", resource: "takes", label: "Tempo", type: "number" }),
  );
  await accepts(
    "olu",
    created("_project-fields", { project: "night", resource: "takes", label: "Tempo", type: "number" }),
  );
  const { groups } = await loadPermissions(await as("olu"), "side");
  expect(groups.flatMap(({ rows }) => rows.map(({ phrase }) => phrase))).toContain("see the tempo (2) of takes");
  expect(groups.map(({ resource }) => resource)).not.toContain("_requests");
});

test("a workspace file changes nothing twice, never retypes a field, and an export brings the fields along", async () => {
  const { db, operator, accepts } = await stage(WORKSPACE);
  expect(await applyWorkspace(await operator(), WORKSPACE)).toMatchObject({ changes: [] });
  const before = await contents(db);
  const retyped = await applyWorkspace(
    await operator(),
    WORKSPACE.replace("label: Locker, type: text", "label: Locker, type: longText"),
  );
  expect(retyped.message).toMatch(/cannot change the type/);
  expect(await contents(db)).toEqual(before);

  const { id } = await accepts("ada", created("projects", { name: "No key", parent: "side" }));
  await accepts(
    "ada",
    created("_project-fields", { project: id, resource: "takes", label: "Due", type: "date", default: { ref: "now" } }),
  );
  const exported = async (actor) => exportWorkspace(actor.access.policy, await projectsWithFields(actor));
  const file = await exported(await operator());
  expect(file).toMatch(/No key.*Due/s);
  expect(await applyWorkspace(await operator(), file)).toMatchObject({ changes: [] });
  expect(await exported(await (await stage(file)).operator())).toBe(file);
});

test("the audit log finds the edits of a field by its label, on rows that show it", async () => {
  const { as, accepts, extend } = await stage(WORKSPACE);
  await extend("tech", "allow", { resource: "audit", actions: ["view"] });
  await accepts(
    "ada",
    edited("takes", "one", { _own_reel: "Green" }),
    edited("takes", "two", { _own_fee: 40 }),
    edited("takes", "far", { _own_spool: "Red" }),
    edited("projects", "night", { _own_mood: "light" }),
  );
  const found = async (who, q) =>
    (await loadHistory(await as(who), { q, filter: { action: { eq: "edit" } } })).items.map(
      ({ lines }) => lines[0]?.after,
    );
  expect([await found("ada", "reel"), await found("olu", "reel"), await found("tia", "reel")]).toEqual([
    ["Red", "Green"],
    ["Green"],
    ["Red"],
  ]);
  expect([await found("olu", "mood"), await found("tia", "mood"), await found("tia", "fee")]).toEqual([
    ["Light", "Dark"],
    [],
    [],
  ]);
  const allowing = { project: "night", role: "tech", resource: "takes", action: "view", effect: "allow" };
  await accepts("ada", created("overrides", { ...allowing, field: "_own_fee" }), deleted("takes", "two"));
  expect([await found("tia", "fee"), await found("tia", "reel")]).toEqual([["£40.00"], ["Red"]]);
  await accepts("ada", edited("takes", "one", { project: "moons" }));
  expect(await found("tia", "reel")).toEqual(["Red"]);
});

test("the impact of a role covers the projects' own fields, and names none", async () => {
  const { as, accepts } = await stage(WORKSPACE);
  const impact = async (values) => {
    const ada = await as("ada");
    return impactInSentences(await describeImpact(ada, await diffOfSaving(ada, "tech", values)));
  };
  const seeing = (more) => ({
    allow: [
      { resource: "projects", actions: ["view"], fields: ["name"] },
      { resource: "takes", actions: ["view"], ...more },
    ],
  });
  const common = unitsOf({ resource: resourceOf((await as("ada")).access.policy, "takes"), action: "view" });
  await accepts("ada", edited("roles", "tech", seeing({ fields: common })));
  expect((await impact(seeing()))[0]).toBe("Tia can now see the project-specific fields of takes on Night Drive.");

  const deny = [{ resource: "takes", actions: ["view"], except: common }];
  expect(await impact({ deny })).toEqual(["Nobody gains or loses anything."]);
  const allowing = { project: "night", role: "tech", resource: "takes", action: "view", effect: "allow" };
  await accepts("ada", created("overrides", { ...allowing, field: "_own_fee" }));
  expect((await impact({ deny }))[0]).toBe(
    "Tia can no longer see the project-specific fields of takes on Night Drive.",
  );
});

test("an import across projects reads back what an export wrote, or says why not", async () => {
  const { db, as, sees, accepts } = await stage(WORKSPACE);
  const timed = (project) =>
    created("_project-fields", {
      project,
      resource: "takes",
      label: "Due",
      type: "dateTime",
      required: true,
      default: "2027-05-01T10:00:00Z",
    });
  await accepts("ada", timed("night"), timed("moons"));
  await accepts("ada", created("takes", { project: "moons", title: "Late" }));
  const [ada, olu, tia] = [await as("ada"), await as("olu"), await as("tia")];
  const sheet = await exportList(ada, await matchesOf(ada, { resource: "takes" }), {
    format: "xlsx",
    audience: "people",
  });
  const [file, keyed] = [
    await csv(ada, { resource: "takes" }),
    await csv(ada, { resource: "takes" }, { audience: "programs" }),
  ];
  for (const each of [file, keyed, Buffer.from(await sheet.arrayBuffer())]) {
    const { counts, unmatched } = await importFile(ada, "takes", each);
    expect([counts.unchanged, unmatched]).toEqual([4, []]);
  }
  const { id } = await createJob(ada, await findDestination(ada, "takes"), {
    content: Buffer.from(file),
    fileName: "takes.csv",
  });
  const { job, destination } = await loadJob(ada, id);
  const offered = contextOf(ada.access, destination).targets.filter(({ key }) => key.startsWith("_own_"));
  expect(job.outline.sheets[0].matches).not.toContain(null);
  expect(offered.map(({ label }) => label)).toContain("Reel (Paper Moons)");
  expect(offered.filter(({ isNeeded }) => isNeeded)).toEqual([]);
  await importFile(ada, "takes", file.replace("Amber", "Green").replace("Blue", "Red"));
  expect([(await sees("ada", "takes", "one"))._own_reel, (await sees("ada", "takes", "far"))._own_spool]).toEqual([
    "Green",
    "Red",
  ]);

  const before = await contents(db);
  const misplaced = await importFile(ada, "takes", "Key,Project,Title,Session fee\nfar,moons,Far,5\nnew,moons,New,5");
  expect(verdicts(misplaced)).toEqual(
    Array(2).fill(
      "refused: Session fee: This row’s project has no such field, or it is hidden from you there. Leave its cell empty. If the row is moving, fill it in afterwards.",
    ),
  );
  expect((await importFile(ada, "takes", "Key,Reel\none,Pink")).notes).toContainEqual(
    expect.stringMatching(/^Several projects have a field “Reel”, so that column is not read.*“Reel \(Night Drive\)”/),
  );
  expect((await importFile(tia, "takes", "Key,Session fee,_own_reel\nfar,5,x")).unmatched).toEqual([
    "Session fee",
    "_own_reel",
  ]);
  const both = await importFile(olu, "takes", "Key,Reel (Paper Moons),Reel (Night Drive)\none,,Green");
  expect([verdicts(both), both.unmatched]).toEqual([["unchanged"], ["Reel (Paper Moons)"]]);
  expect(await contents(db)).toEqual(before);

  const nameless = "Project,Title,Due (Night Drive)\nmoons,Fresh,\nnight,Fresh,";
  expect(verdicts(await importFile(ada, "takes", nameless))).toEqual(["created", "created"]);
  expect(verdicts(await importFile(ada, "takes", nameless))).toEqual(["unchanged", "unchanged"]);
});
