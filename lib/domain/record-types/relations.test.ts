import { expect, test } from "vitest";
import { resourceOf } from "@/lib/access/policy";
import { saveRole } from "@/lib/domain/roles/editor-view";
import { getEditForm, withCurrentFields } from "@/lib/rows/form";
import { created, edited } from "@/lib/testing/changes";
import { contents } from "@/lib/testing/database";
import { relationsStage } from "@/lib/testing/relations";
import { applyWorkspace } from "@/lib/tools/workspace-file/apply";
import { exportWorkspace } from "@/lib/tools/workspace-file/export";
import { usesElsewhere } from "./check-dependents";
import { BLANK_TYPE, changedValues, withField, withLimit } from "./draft";
import { mistyped } from "./draft-problems";
import { typeView } from "./editor-view";
import { usesOf } from "./field-uses";
import { reviewType, saveType } from "./save-type";
import { storedTexts } from "./stored-texts";

async function editor() {
  const stage = await relationsStage();
  const submission = async (key, change) => {
    const { id, version, definition } = (await typeView(await stage.as("ada"), key)).stored;
    return { stored: { id, version }, values: changedValues(definition, change(definition)), allowDataLoss: true };
  };
  const review = async (key, change) => reviewType(await stage.as("ada"), await submission(key, change));
  const refused = async (key, change) => {
    const before = await contents(stage.db);
    const { problems } = await saveType(await stage.as("ada"), await submission(key, change));
    expect(await contents(stage.db)).toEqual(before);
    return problems.map(({ path, message }) => `${path.join(".")}: ${message}`);
  };
  return { ...stage, review, refused };
}

const without = (key) => (type) => ({
  ...type,
  fields: Object.fromEntries(Object.entries(type.fields).filter(([each]) => each !== key)),
});
const setting = (key, settings) => (type) => withField(type, key, { ...type.fields[key], ...settings });

test("bad settings are refused at their place, and so is deleting a field that something reads", async () => {
  const { refused, operator } = await editor();
  expect(await refused("posts", setting("code", { pattern: "[A-Z" }))).toEqual([
    expect.stringMatching(/^fields\.code\.pattern: This pattern is not valid/),
  ]);
  expect(await refused("posts", setting("comments", { via: "owner" }))).toEqual([
    expect.stringMatching(/^fields\.comments\.via: /),
  ]);

  const deletions = ["projects budget", "people credits", "people school", "people followers", "lines dueOn"];
  const messages = [];
  for (const [type, key] of [...deletions, "comments post", "assignments department"].map((each) => each.split(" ")))
    messages.push(...(await refused(type, without(key))).map((each) => each.slice(2)));
  expect(messages).toEqual([
    "The type Lines depends on this. First change its limit “This is over the budget”.",
    "The type Posts depends on this. First change its limit “For each owner, the number of posts is at most that owner’s credits”.",
    "The type Posts depends on this. First change its field “School”.",
    "The role Signed in depends on this. First change its condition on “Followers” for posts.",
    "The type Projects depends on this. First change its field “Last due”.",
    "The type Posts depends on this. First change its field “Comments”.",
    "The role Signed in depends on this. First change its condition on “Post” for comments.",
    "The role Head of department depends on this. First change its condition on “Department” for lines.",
  ]);

  const lines = (await operator()).access.policy.types.find(({ key }) => key === "lines");
  expect(["amount", "approvedAt", "title"].map((key) => usesOf(lines, key, []))).toEqual([
    ["the rule “It needs an amount”", "the limit “This is over the budget”"],
    ["the action “Approve”"],
    [],
  ]);
});

test("all that reads a field is named, in the editor and in the refusal", async () => {
  const { as, accepts, extend, refused, operator } = await editor();
  const { types, resources } = (await operator()).access.policy;
  const typeOf = (key) => types.find((type) => type.key === key);
  const dearest = { type: "total", from: "lines", via: "project", max: "amount" };
  await accepts("ada", edited("types", "projects", { fields: { ...typeOf("projects").fields, dearest } }));
  await extend(
    "everyone",
    "allow",
    { resource: "lines", actions: ["view"], when: { amount: { lt: 0 } } },
    { resource: "lines", actions: ["view"], fields: ["title", "amount"] },
  );
  expect(await usesElsewhere(await as("ada"), "lines", "amount")).toEqual([
    "the type Projects (its field “Spent” and its field “Dearest”)",
    "the role Everyone (its condition on “Amount” for lines)",
  ]);
  expect(await usesElsewhere(await as("ada"), "lines", "title")).toEqual([]);
  expect(await usesElsewhere(await as("ann"), "lines", "amount")).toEqual([]);
  expect(await refused("lines", without("amount"))).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/^rules\.0/),
      expect.stringMatching(/^limits\.0/),
      ": The type Projects depends on this. First change its field “Spent” and its field “Dearest”.",
      ": The role Everyone depends on this. First change its condition on “Amount” for lines.",
    ]),
  );
  const quota = { ...typeOf("posts"), limits: [{ per: ["code"], max: 2 }] };
  expect(usesOf(quota, "code", [...resources.values()])).toEqual(["the limit “At most 2 posts for each code”"]);
});

test("the review names the rows that break a new limit or pattern, and no others", async () => {
  const { accepts, review } = await editor();
  const booking = (title, from, until) =>
    created("bookings", {
      title,
      project: "north",
      startsAt: `2027-05-01T${from}:00:00Z`,
      endsAt: `2027-05-01T${until}:00:00Z`,
    });
  const line = (title, project, amount) => created("lines", { title, project, amount });
  await accepts("ada", booking("A", 10, 12), booking("B", 11, 13), booking("c", 13, 14));
  await accepts("ada", line("Mics", "north", 600), line("Van", "north", 300), line("Tape", "south", 800));
  const broken = async (key, change) =>
    (await review(key, change)).breaches.map(({ message, rows }) => [message, ...rows.map(({ title }) => title)]);
  const limited = (limit) => (type) => withLimit(type, ["limits", 1], limit);

  expect(await broken("bookings", limited({ per: ["project"], during: ["startsAt", "endsAt"], max: 1 }))).toEqual([
    ["At most 1 booking for each project at any one time.", "A", "B"],
  ]);
  expect(await broken("lines", limited({ per: ["project"], sum: "amount", max: 800 }))).toEqual([
    ["For each project, the total amount is at most $800.00.", "Mics", "Van"],
  ]);
  expect(await broken("lines", limited({ per: ["project"], sum: "amount", max: { ref: "project.budget" } }))).toEqual([
    ["For each project, the total amount is at most that project’s budget.", "Tape"],
  ]);
  expect(await broken("bookings", setting("title", { pattern: "[A-Z]" }))).toEqual([
    ["The field Title must match its pattern.", "c"],
  ]);
});

test("text that becomes a choice offers each spelling once, and only what the person sees", async () => {
  const { accepts, as } = await editor();
  const line = (title, project) => created("lines", { title, project });
  await accepts("ada", line("Van", "north"), line("Van", "north"), line(" van", "north"), line("Tape, Glue", "south"));
  const texts = async (who, isList) => storedTexts(await as(who), "lines", "title", isList);
  expect(await texts("ada", true)).toEqual(["Van", "Tape", "Glue"]);
  expect([await texts("olu", false), await texts("bo", false)]).toEqual([["Van"], []]);
});

test("the editors add no second name, and those that a file gave stay and are told apart", async () => {
  const { db, as, apply, operator } = await editor();
  const before = await contents(db);
  expect(await saveRole(await as("ada"), { values: { name: " administrator", scope: "workspace" } })).toMatchObject({
    problems: [{ path: ["name"], message: "There is already a role called “Administrator”. Choose another name." }],
  });
  expect(await contents(db)).toEqual(before);

  const file = "{ format: 1, roles: { boss: { name: Administrator, scope: workspace } } }";
  await apply(file);
  expect(await applyWorkspace(await operator(), file)).toMatchObject({ ok: true, changes: [] });
  const { policy } = (await operator()).access;
  const boss = policy.roles.get("boss");
  expect([policy.roles.get("administrator").name, boss.name]).toEqual(["Administrator", "Administrator (2)"]);
  expect(exportWorkspace(policy)).toContain("name: Administrator\n");
  expect(await saveRole(await as("ada"), { stored: boss, values: { rank: 5 } })).toMatchObject({ ok: true });

  const note = { type: "choice", label: "Note", options: ["yes"] };
  const stored = { ...BLANK_TYPE, key: "memos", fields: { a: note, b: note } };
  const faults = (draft) => mistyped(draft, stored, false).map(({ path }) => path.join("."));
  expect(faults(stored)).toEqual([]);
  expect(faults(withField(stored, "c", { type: "text", label: "NOTE " }))).toEqual(["fields.c.label"]);
  const options = ["yes", { value: "yes2", label: "Yes" }];
  expect(faults(withField(stored, "a", { ...note, options }))).toEqual(["fields.a.options"]);
});

test("a refused form learns that its type has changed, unless only other rows stand in its way", async () => {
  const { as, accepts, refuses } = await editor();
  await accepts("ann", created("posts", { key: "p" }));
  const form = await getEditForm(await as("ann"), resourceOf((await as("ann")).access.policy, "posts"), "p");
  const versionTold = async () =>
    withCurrentFields(await as("ann"), "posts", await refuses("ann", edited("posts", "p", { code: "x" }))).typeVersion;
  expect(await versionTold()).toBe(form.typeVersion);
  await accepts("ada", edited("types", "posts", { label: "Notes" }));
  expect(await versionTold()).toBeGreaterThan(form.typeVersion);

  await accepts("ada", edited("types", "posts", { limits: [{ per: ["owner"], max: 1 }] }));
  const overLimit = withCurrentFields(await as("ann"), "posts", await refuses("ann", created("posts", {})));
  expect([overLimit.problems[0].code, overLimit.typeVersion]).toEqual(["limit", undefined]);
});
