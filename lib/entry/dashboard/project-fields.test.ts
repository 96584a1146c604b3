import { expect, test } from "vitest";
import { resourceOf } from "@/lib/access/policy";
import { listCrew } from "@/lib/domain/assignments/load-crew";
import { loadPermissions } from "@/lib/domain/overrides/load-permissions";
import { loadFields } from "@/lib/domain/project-fields/load-fields";
import { loadProjectFrame } from "@/lib/domain/projects/frame";
import { loadSharing } from "@/lib/domain/shares/load-sharing";
import { loadListing } from "@/lib/rows/listing/load-listing";
import { created, deleted } from "@/lib/testing/changes";
import { exportedCsv } from "@/lib/testing/export";
import { stage } from "@/lib/testing/stage";
import { HIDDEN_FROM_TIA, TAKES_WITH_FIELDS } from "@/lib/testing/takes-with-fields";
import { loadHistory } from "@/lib/tools/history/history";
import { loadQuestion } from "@/lib/tools/inspect/access-query";
import { askWho } from "@/lib/tools/inspect/ask-who";
import { askWhy } from "@/lib/tools/inspect/why";
import { evaluateOne } from "../decision-api/evaluate";
import { searchResources } from "../decision-api/search";
import { openApiDocument } from "../rest/openapi/document";
import { setPermission } from "./set-permission";

test("a project's lists, crew and exports have its fields, for those who see them there", async () => {
  const { as, idOf } = await stage(TAKES_WITH_FIELDS);
  const [ada, olu, tia, night] = [await as("ada"), await as("olu"), await as("tia"), await idOf("projects", "night")];
  const list = (actor, query = {}) => loadListing(actor, resourceOf(actor.access.policy, "takes"), query, night);
  const { result, bulk } = await list(olu, { sort: "_own_fee" });
  expect(result.columns.map(({ label }) => label)).toEqual(["Session fee", "Reel"]);
  expect([result.items.map(({ key }) => key), result.sums]).toEqual([["two", "one"], { _own_fee: 150 }]);
  expect(bulk.fields.map(({ key }) => key)).toContain("_own_fee");
  expect((await list(olu, { q: "amber" })).result.total).toBe(1);
  expect((await list(tia, { q: "amber" })).result.total).toBe(0);
  expect(JSON.stringify(await list(tia))).not.toMatch(HIDDEN_FROM_TIA);

  const crew = await listCrew(olu, "night", { q: "007" });
  expect(crew.result.columns).toContain("_own_locker");
  expect(crew.crew.members.map(({ assignments }) => assignments[0].values)).toEqual([{ _own_locker: "007" }]);
  expect(crew.crew.settable.map(({ key }) => key)).toContain("_own_locker");
  const inherited = (await loadFields(olu, await loadProjectFrame(olu, "side"))).fields;
  expect(inherited).toMatchObject(Array(4).fill({ inheritedFrom: { name: "Night Drive" }, mayEdit: false }));
  expect((await loadProjectFrame(tia, "night")).tabs.fields).toBe(false);

  expect(await exportedCsv(olu, { resource: "takes", project: "night" })).toMatch(/Session fee,Reel,.*Amber/s);
  expect(await exportedCsv(olu, { resource: "assignments", project: "night" })).toMatch(/Locker.*007/s);
  expect(await exportedCsv(ada, { resource: "takes" })).toMatch(
    /Session fee,Reel \(Night Drive\),Reel \(Paper Moons\).*Blue.*Amber/s,
  );
  expect(await exportedCsv(ada, { resource: "projects" })).toMatch(/Mood.*Dark/s);
  expect(await exportedCsv(tia, { resource: "takes" })).toMatch(/,Reel,.*Blue/s);
  for (const project of [undefined, "night"])
    expect(await exportedCsv(tia, { resource: "takes", project })).not.toMatch(HIDDEN_FROM_TIA);
  const named = { columns: ["_own_reel"], audience: "programs" };
  expect(await exportedCsv(olu, { resource: "takes" }, named)).toMatch(/id,_own_reel.*Amber/s);
  expect(await exportedCsv(tia, { resource: "takes" }, named)).toBe("There is no column “_own_reel”.");

  const { offer } = await loadSharing(olu, "takes", "one");
  expect([offer.projectFields, JSON.stringify(offer.fields).includes("_own_")]).toEqual([
    ["Session fee", "Reel"],
    false,
  ]);
  const document = JSON.stringify(openApiDocument(ada.access, "http://localhost"));
  expect(document).toContain('"patternProperties":{"^_own_"');
  expect(document).not.toMatch(/Session fee|_own_fee/);
});

test("one click shows a field to a role, and Impact, Why, Who can and the decision API agree", async () => {
  const { as, sees, lists, accepts } = await stage(TAKES_WITH_FIELDS);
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
  expect(JSON.stringify(alone)).not.toMatch(HIDDEN_FROM_TIA);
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
