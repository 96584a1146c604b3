import { readFileSync } from "node:fs";
import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { setPermission } from "@/lib/entry/dashboard/set-permission";
import { assigned, created, edited } from "@/lib/testing/changes";
import { contents } from "@/lib/testing/database";
import { stage } from "@/lib/testing/stage";
import { applyWorkspace } from "@/lib/tools/workspace-file/apply";
import { describeImpact, impactInSentences } from "./impact";
import { diffOfDeleting, diffOfSaving } from "./previews";

const BUDGET = { resource: "projects", actions: ["view"], fields: ["budget"] };

test("a preview says who gains and loses what, changes nothing, and is refused as the save would be", async () => {
  const { db, as } = await stage();
  const before = await contents(db);
  const ada = await as("ada");
  const say = async (diff, viewer = ada) => impactInSentences(await describeImpact(viewer, diff));

  const diff = await diffOfSaving(ada, "crew", { allow: [...ada.access.policy.roles.get("crew").allow, BUDGET] });
  expect(await say(diff)).toEqual(["Dex Moreau and Sol Ibáñez can now see the budget of Night Drive."]);
  expect(await say(diff, await as("remy"))).toEqual(["Dex Moreau and Sol Ibáñez can now see the budget of 1 project."]);
  expect(await say(await diffOfSaving(ada, "sound-tech", { allow: [] }))).toEqual([
    "Sol Ibáñez can no longer add, edit or delete bookings on Night Drive.",
  ]);
  expect(await diffOfSaving(await as("dex"), "drummer", { allow: [BUDGET] })).toMatchObject({ reason: "forbidden" });
  expect(await diffOfDeleting(await as("dex"), "drummer", null)).toMatchObject({ reason: "forbidden" });
  expect(await contents(db)).toEqual(before);
});

test("an override and a dry run of a file tell the same", async () => {
  const { db, as, operator } = await stage();
  const before = await contents(db);
  const dryRun = async (text) =>
    (await applyWorkspace(await operator(), `format: 1\n${text}`, { dryRun: true, withImpact: true })).impact;
  const gain = "Dex Moreau can now see the budget of Night Drive.";
  const drummer = { name: "Drummer", scope: "project", rank: 10, includes: ["crew"], allow: [BUDGET] };
  expect(await dryRun(`roles: { drummer: ${JSON.stringify(drummer)} }`)).toEqual([gain]);
  expect(await dryRun("people: [{ email: sol@example.test, name: Sol, roles: [producer] }]")).toEqual([
    "Sol can now add projects across the workspace.",
  ]);
  expect(await contents(db)).toEqual(before);

  const click = { role: "drummer", resource: "projects", action: "view", field: "budget", wish: "allow" };
  expect(await setPermission(await as("olu"), "night-drive", click)).toMatchObject({ impact: gain });
});

test("a changed condition is told by the rows that it moves, and apart from that for rows to come", async () => {
  const { as, extend, db } = await stage();
  const over = (gt) => ({ resource: "budget-lines", actions: ["view"], when: { amount: { gt } } });
  await extend("drummer", "allow", over(2000));
  const ada = await as("ada");
  const say = async (role, ...allow) =>
    impactInSentences(await describeImpact(ada, await diffOfSaving(ada, role, { allow })));
  expect(await say("drummer", over(1000))).toEqual([
    "Dex Moreau can now see some budget lines on Night Drive.",
    "Dex Moreau will be able to see some budget lines on Paper Moons and Paper Moons (live). This part affects no existing budget line.",
  ]);
  expect(await say("drummer", over(3000))).toEqual([
    "Dex Moreau will not be able to see some budget lines on 3 projects. No existing budget line is affected.",
  ]);
  expect(await say("drummer", over(2000), over(2500))).toEqual(["Nobody gains or loses anything."]);

  const crew = ada.access.policy.roles.get("crew").allow;
  const narrowed = crew.map((each) =>
    each.resource === "people" ? { ...each, fields: ["name", "email", "phone", "kit"] } : each,
  );
  expect(await say("crew", ...narrowed)).toEqual(["4 people can no longer see City on some profiles."]);

  await db.execute(sql`with added as (
      insert into people (id, created_at, updated_at, name, email)
      select gen_random_uuid(), now(), now(), 'Extra', i || '@example.test' from generate_series(1, 1000) i returning id)
    insert into assignments (id, created_at, updated_at, person, role, project)
    select gen_random_uuid(), now(), now(), added.id, 'crew', projects.id from added, projects where key = 'night-drive'`);
  expect(await say("crew", ...narrowed)).toEqual([
    "1,004 people may no longer be able to see City on some profiles on one or more of 3 projects.",
    "There is too much to check one by one, so this list may be incomplete for people.",
  ]);
  const whoGains = async (viewer) =>
    (await describeImpact(viewer, await diffOfSaving(ada, "crew", { allow: [...crew, BUDGET] }))).lines[0];
  const { people } = await whoGains(ada);
  expect([people.count, people.names.length, people.isCut]).toEqual([1002, 200, true]);
  expect((await whoGains(await as("remy"))).projects).toEqual({ count: 1, names: [], isCut: false });
}, 120_000);

test("someone does not seem to lack or lose what a share gives them", async () => {
  const { as, accepts, extend } = await stage();
  const own = (await as("ada")).access.policy.roles.get("sound-tech").allow;
  const lines = { resource: "budget-lines", actions: ["view"] };
  const say = async (...allow) => {
    const ada = await as("ada");
    return impactInSentences(await describeImpact(ada, await diffOfSaving(ada, "sound-tech", { allow })));
  };
  const share = (values) => accepts("ada", created("shares", { ...lines, row: "mics", ...values }));

  await share({ person: "sol@example.test", fields: ["title"] });
  expect((await say(...own, lines))[0]).toBe(
    "Sol Ibáñez can now see budget lines (except Title) on Night Drive. Some of this was already shared with them.",
  );
  await extend("sound-tech", "allow", lines);
  expect(await say(...own)).toEqual([
    "Sol Ibáñez can no longer see budget lines (except Title) on Night Drive. They keep what is shared with them.",
    "Sol Ibáñez will not be able to see budget lines on Night Drive. This part affects no existing budget line.",
  ]);
  await share({ role: "sound-tech" });
  expect(await say(...own)).toEqual([
    "Sol Ibáñez will not be able to see budget lines on Night Drive. No existing budget line is affected.",
  ]);
});

test("someone who still sees the share that they received is not said to lose sight of shares", async () => {
  const { as, accepts, extend, idOf } = await stage();
  const sol = await idOf("people", "sol@example.test");
  const { allow } = (await as("ada")).access.policy.roles.get("sound-tech");
  await extend("sound-tech", "allow", { resource: "budget-lines", actions: ["view", "share"] });
  await accepts(
    "ada",
    created("shares", { resource: "budget-lines", row: "mics", actions: ["view"], person: "sol@example.test" }),
  );
  const deny = [{ resource: "shares", actions: ["view"], fields: ["until"] }];
  const { changes } = await diffOfSaving(await as("ada"), "sound-tech", { allow, deny });
  const lost = changes
    .filter(({ status, cohorts }) => status === "now" && cohorts.some(({ people }) => people.includes(sol)))
    .flatMap(({ differences }) =>
      differences.filter(({ resource, action }) => resource.key === "shares" && action === "view"),
    );
  expect(lost.map(({ unit }) => unit)).toContain("until");
  expect(lost.filter(({ isWhole }) => isWhole)).toEqual([]);
});

test("a line pairs people only with their own projects, and says when the reader loses too", async () => {
  const { accepts, as, extend } = await stage();
  await accepts("ada", assigned("hana", "drummer", "paper-moons-live"), assigned("remy", "drummer", "night-drive"));
  await extend("drummer", "allow", { resource: "projects", actions: ["edit"], fields: ["status"] });
  const say = async (who) =>
    impactInSentences(
      await describeImpact(await as(who), await diffOfSaving(await as("ada"), "drummer", { allow: [] })),
    );
  expect((await say("ada")).sort()).toEqual([
    "Dex Moreau can no longer edit 3 projects.",
    "Hana Sato can no longer edit Paper Moons (live).",
    "Remy Lindqvist can no longer edit Night Drive.",
  ]);
  expect(await say("hana")).toContain("You can no longer edit Paper Moons (live).");
  await accepts("ada", assigned("cleo", "drummer", "paper-moons"));
  expect(await say("hana")).toEqual(["4 people, including you, can no longer edit one or more of 3 projects."]);
});

test("in the studio template, a change is told once, and a share is mentioned only where one counts", async () => {
  const { as, operator } = await stage(readFileSync("db/templates/studio.yaml", "utf8"));
  const ada = await as("ada");
  const { roles } = ada.access.policy;
  const say = async (diff) => impactInSentences(await describeImpact(ada, await diff));
  const about = (words, sentences) => sentences.filter((sentence) => sentence.includes(words));

  const moved = await say(diffOfDeleting(ada, "accountant", "helpdesk"));
  expect(about("budget lines", moved)).not.toEqual([]);
  expect(about("shared", moved)).toEqual([]);

  const allow = roles
    .get("crew")
    .allow.map((entry) => (entry.resource === "bookings" ? { ...entry, except: ["location", "contract"] } : entry));
  expect(about("the cost", await say(diffOfSaving(ada, "crew", { allow })))).toEqual([
    expect.stringMatching(/^\d+ people can now see the cost of bookings on one or more of \d projects\.$/),
  ]);

  const denying = (resource) => ({ deny: [...roles.get("signed-in").deny, { resource, actions: ["view"] }] });
  const denied = await say(diffOfSaving(ada, "signed-in", denying("bookings")));
  expect(about("see bookings on one or more", denied)).toHaveLength(1);
  // Yara has a share of one line, which a deny beats.
  expect(about("shared", await say(diffOfSaving(ada, "signed-in", denying("budget-lines"))))).toEqual([]);

  const options = { dryRun: true, withImpact: true };
  const { impact } = await applyWorkspace(await operator(), "format: 1\nroles: { signed-in: {} }", options);
  expect(about("can no longer see people.", impact)).toHaveLength(1);
}, 120_000);

test("seeing a field is named as such beside another action", async () => {
  const { as, extend } = await stage();
  const entry = (fields) => ({ resource: "bookings", actions: ["view", "create"], fields });
  await extend("everyone", "allow", entry(["title"]));
  const ada = await as("ada");
  const diff = await diffOfSaving(ada, "everyone", { allow: [entry(["title", "cost"])] });
  expect(impactInSentences(await describeImpact(ada, diff))).toContain(
    "Anyone on the internet can now see and set the cost of bookings across the workspace.",
  );
});

test("holders who are moved to another role gain what it allows on rows that the deletion touches", async () => {
  const { accepts, as } = await stage();
  const allow = [{ resource: "assignments", actions: ["delete", "view"], when: { "person.active": { eq: true } } }];
  const role = (key, more) => created("roles", { key, name: key, scope: "project", ...more });
  await accepts("operator", role("old"), role("new", { allow }), created("projects", { key: "solo", name: "Solo" }));
  await accepts("operator", assigned("remy", "old", "solo"), edited("roles", "signed-in", { allow: [] }));
  // Otherwise he would count as a holder of something on assignments already.
  await accepts("operator", edited("roles", "crew", { allow: [] }));
  const ada = await as("ada");
  expect(impactInSentences(await describeImpact(ada, await diffOfDeleting(ada, "old", "new")))[0]).toMatch(
    /^Remy Lindqvist can now see and delete some assignments on Solo/,
  );
});

test("moving a project shows its crew the people above it", async () => {
  const { accepts, operator } = await stage();
  await accepts("operator", created("projects", { key: "solo", name: "Solo" }), assigned("remy", "crew", "solo"));
  const file = "{ format: 1, projects: [{ key: solo, name: Solo, parent: paper-moons }] }";
  const { impact } = await applyWorkspace(await operator(), file, { dryRun: true, withImpact: true });
  expect(impact.join(" ")).toMatch(/(Remy Lindqvist|3 people) can now see [^.]*profiles/);
});

test("nobody is said to lose sight of an empty group's role that is deleted too", async () => {
  const { as } = await stage(`
format: 1
roles:
  lead: { name: Lead, scope: project, allow: [{ resource: assignments, actions: [view] }] }
  guest: { name: Guest, scope: project }
people:
  - { email: ada@example.test, name: Ada, roles: [administrator] }
  - { email: lea@example.test, name: Lea }
groups: [{ key: empty, name: Empty }]
projects:
  - { key: top, name: Top, crew: [{ person: lea@example.test, role: lead }, { person: ada@example.test, role: guest }] }
  - { key: below, name: Below, parent: top, crew: [{ group: empty, role: lead }] }
`);
  const ada = await as("ada");
  expect(impactInSentences(await describeImpact(ada, await diffOfDeleting(ada, "lead", null)))).toEqual([
    "Lea can no longer see assignments on Top.",
    "Lea will not be able to see assignments on Below. This part affects no existing assignment.",
  ]);
});
