import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { resourceOf } from "@/lib/access/policy";
import { loadCrew } from "@/lib/domain/assignments/load-crew";
import { offerBulk } from "@/lib/rows/listing/bulk-offer";
import { write } from "@/lib/rows/write/write";
import { assigned, created, edited } from "@/lib/testing/changes";
import { contents } from "@/lib/testing/database";
import { relationsStage } from "@/lib/testing/relations";
import { stage } from "@/lib/testing/stage";
import { applyBulk, previewBulk } from "./bulk";
import { MAX_BULK } from "./task";

const EVERY = { allBut: [] };
const PEOPLE = { resource: "people" };
const CREW = { resource: "assignments", project: "night-drive" };
const LINES = { resource: "budget-lines", sort: "title" };

async function studio() {
  const workspace = await stage();
  const people = async (...names) => ({
    ids: await Promise.all(names.map((name) => workspace.idOf("people", `${name}@example.test`))),
  });
  /** Shows that a preview changes nothing, and gives what it says and a way to confirm it. */
  async function preview(who, list, task, selection) {
    const before = await contents(workspace.db);
    const result = await previewBulk(await workspace.as(who), { list, task }, selection);
    expect(await contents(workspace.db)).toEqual(before);
    if (!result.ok) return { refusal: result.message };
    return {
      ...result,
      will: result.planned.map(({ title }) => title),
      willNot: result.skipped.map(({ title, reason }) => `${title}: ${reason}`),
      confirm: async () => (await applyBulk(await workspace.as(who), { list, task }, result.planned)).refused,
    };
  }
  return { ...workspace, people, preview };
}

const line = (key, project, more) =>
  created("budget-lines", { key, title: key, project, department: "audio", amount: 1, ...more });

test("a row that has changed since the list showed it is left alone", async () => {
  const { accepts, preview, lists, people, idOf } = await studio();
  await accepts(
    "operator",
    line("raised", "night-drive"),
    line("steady", "night-drive"),
    assigned("hana", "drummer", "night-drive", { key: "seat" }),
  );
  const rows = await lists("ada", "budget-lines");
  const seen = Object.fromEntries(rows.map(({ id, version }) => [id, version]));
  await accepts("operator", edited("budget-lines", "raised", { amount: 380_000 }));
  const why = "It has changed since you selected it. Reload the list to see how.";
  for (const selection of [EVERY, { ids: Object.keys(seen) }]) {
    const shown = await preview(
      "ada",
      LINES,
      { kind: "edit", field: "status", value: "approved" },
      { ...selection, seen },
    );
    expect(shown.willNot).toContain(`raised: ${why}`);
    expect(shown.will).toContain("steady");
    expect(shown.will).not.toContain("raised");
  }

  await accepts("operator", edited("assignments", "seat", { until: "2099-01-01T00:00:00Z" }));
  const hana = { ...(await people("hana")), seen: { [await idOf("assignments", "seat")]: 1 } };
  expect((await preview("ada", CREW, { kind: "delete" }, hana)).willNot).toEqual([expect.stringContaining(why)]);
});

test("a bulk action checks every row, and does what its preview said and no more", async () => {
  const { accepts, preview, lists, idOf, as, db } = await studio();
  await accepts(
    "operator",
    line("approved", "night-drive", { status: "approved" }),
    line("same", "night-drive", { amount: 5 }),
    line("raced", "night-drive"),
    line("unticked", "night-drive"),
    line("hidden", "paper-moons"),
  );
  const task = { kind: "edit", field: "amount", value: 5 };
  const shown = await preview("priya", LINES, task, { allBut: [await idOf("budget-lines", "unticked")] });
  expect(shown.will).toEqual(["Microphone hire", "raced"]);
  expect(shown.willNot).toEqual([
    "approved: You cannot change the amount. The role Production manager allows that only if the budget line’s status is Draft.",
    "same: It already has that value.",
  ]);

  await accepts("olu", edited("budget-lines", "raced", { amount: 9 }), line("later", "night-drive"));
  expect(await shown.confirm()).toEqual({
    [await idOf("budget-lines", "raced")]: "Someone else has changed it since the preview.",
  });
  const amounts = (await lists("operator", "budget-lines")).map(({ key, amount }) => [key, amount]);
  expect(Object.fromEntries(amounts)).toEqual({
    mics: 5,
    same: 5,
    raced: 9,
    approved: 1,
    unticked: 1,
    hidden: 1,
    later: 1,
  });

  // Neither a hidden row's id nor a ticket that no preview gave gets any further.
  const ids = [await idOf("budget-lines", "hidden"), crypto.randomUUID()];
  const gone = "Budget line: There is no such budget line. It may have been deleted, or be hidden from you.";
  expect((await preview("priya", LINES, task, { ids })).willNot).toEqual([gone, gone]);
  const before = await contents(db);
  const tickets = [ids[0], await idOf("budget-lines", "approved")].map((id) => ({ id, version: 1 }));
  const { refused } = await applyBulk(await as("priya"), { list: LINES, task: { kind: "delete" } }, tickets);
  expect(Object.values(refused)).toEqual([
    "There is no such budget line. It may have been deleted, or be hidden from you.",
    "You cannot delete this budget line. The role Production manager allows that only if the budget line’s status is Draft.",
  ]);
  expect(await contents(db)).toEqual(before);
});

test("people are given roles, lose them, are deactivated and deleted only as rank and constraints allow", async () => {
  const { preview, people, sees } = await studio();
  const rolesOf = async (name) => (await sees("operator", "people", `${name}@example.test`)).roles;

  const given = await preview("hana", PEOPLE, { kind: "give", role: "producer" }, await people("dex", "olu", "cleo"));
  expect(given.will).toEqual(["Dex Moreau"]);
  expect(given.willNot).toEqual([
    expect.stringMatching(/^Olu.*already Producer/),
    expect.stringMatching(/^Cleo.*cannot be held together/),
  ]);
  expect(await given.confirm()).toEqual({});
  expect(await rolesOf("dex")).toEqual(["producer"]);
  expect((await preview("hana", PEOPLE, { kind: "give", role: "accountant" }, EVERY)).will).toEqual([]);

  const ended = await preview("hana", PEOPLE, { kind: "end", role: "producer" }, await people("dex", "sol"));
  expect(ended.will).toEqual(["Dex Moreau as Producer"]);
  expect(ended.willNot).toEqual(["Sol Ibáñez: As far as you can see, they are not Producer."]);
  await ended.confirm();
  expect([await rolesOf("dex"), await rolesOf("olu")]).toEqual([null, ["producer"]]);

  const off = await preview("hana", PEOPLE, { kind: "deactivate" }, await people("ada", "hana", "remy"));
  expect([off.will, off.skipped.length]).toEqual([["Remy Lindqvist"], 2]);
  await off.confirm();
  expect((await sees("operator", "people", "remy@example.test")).active).toBe(false);

  const gone = await preview("ada", PEOPLE, { kind: "delete" }, await people("ada", "sol", "remy"));
  expect(gone.will).toEqual(["Sol Ibáñez", "Remy Lindqvist"]);
  expect(gone.consequences).toEqual([
    "2 role assignments will be removed.",
    "1 booking will stay, but no longer name these people under “Owner”.",
  ]);
  expect(await gone.confirm()).toEqual({});
  expect(await sees("operator", "people", "sol@example.test")).toBeNull();
});

test("on a crew, a task is done to the roles that the selected people hold there", async () => {
  const { preview, people, accepts, can, lists } = await studio();
  await accepts("olu", assigned("dex", "crew", "night-drive", { from: "2099-01-01T00:00:00Z" }));
  const full = await preview("olu", CREW, { kind: "give", role: "production-manager" }, await people("dex", "sol"));
  expect([full.will, full.skipped.length]).toEqual([[], 2]);

  const paid = await preview("olu", CREW, { kind: "edit", field: "dayRate", value: 410 }, await people("sol", "priya"));
  expect(paid.will).toEqual(["Priya Nair as Production manager"]);
  expect((await preview("olu", CREW, { kind: "end", lastDay: "2020-01-01" }, await people("dex"))).refusal).toMatch(
    /passed/,
  );

  const ended = await preview("olu", CREW, { kind: "end" }, await people("olu", "dex"));
  expect(ended.will).toEqual(["Dex Moreau as Crew", "Dex Moreau as Drummer"]);
  expect(ended.willNot).toEqual([expect.stringMatching(/^Olu Bankole as Owner: .*Owner/)]);
  expect(await ended.confirm()).toEqual({});
  expect(await can("dex", "view", "projects", "night-drive")).toBe(false);
  const left = await lists("operator", "assignments", { filter: { person: { eq: "dex@example.test" } } });
  expect(left.map(({ role, until }) => [role, until !== null]).sort()).toEqual([
    ["drummer", false],
    ["drummer", true],
  ]);
});

test("only what someone could do is offered, and all matches past the limit is a refusal", async () => {
  const { as, idOf, preview, db } = await studio();
  async function offer(who, key, project) {
    const { access } = await as(who);
    return offerBulk(access, resourceOf(access.policy, key), project && (await idOf("projects", project)));
  }
  expect(await offer("dex", "bookings")).toBeNull();
  expect(await offer("dex", "people")).toBeNull();
  expect(await offer("priya", "bookings", "paper-moons")).toBeNull();
  expect(await offer("cleo", "budget-lines")).toMatchObject({ kinds: ["edit"], fields: [{ key: "status" }] });
  expect((await offer("sol", "bookings")).fields.map(({ key }) => key)).not.toContain("cost");
  const hana = await offer("hana", "people");
  expect(hana.kinds).toEqual(["edit", "give", "end", "deactivate"]);
  expect(hana.give.map(({ key }) => key)).not.toContain("accountant");
  expect(hana.terms.map(({ key }) => key)).toEqual(["from", "until"]);
  expect((await offer("olu", "people")).give.map(({ scope }) => scope)).not.toContain("workspace");
  expect((await loadCrew(await as("priya"), "night-drive")).bulk).toBeNull();

  await db.execute(sql`insert into people (id, name, email, active, version, added, created_at, updated_at)
    select gen_random_uuid(), 'Extra', n || '@example.test', true, 1, '{}', now(), now() from generate_series(1, ${MAX_BULK}) n`);
  expect((await preview("ada", PEOPLE, { kind: "deactivate" }, EVERY)).refusal).toMatch(/more than 5,000 people/);
  expect((await preview("ada", { ...PEOPLE, q: "dex" }, { kind: "deactivate" }, EVERY)).will).toEqual(["Dex Moreau"]);
  expect((await preview("ada", { ...PEOPLE, filter: "{" }, { kind: "delete" }, EVERY)).refusal).toMatch(
    /cannot be read/,
  );
  expect((await preview("ada", { resource: "roles" }, { kind: "delete" }, EVERY)).refusal).toMatch(/cannot be done/);
});

test("invitations are revoked together, each only by someone of the rank to give its roles", async () => {
  const { as, preview, db } = await studio();
  const ada = await as("ada");
  const invitation = (email, role) => created("invitations", { email, roles: [role] });
  await write(ada, [invitation("kim@example.test", "helpdesk"), invitation("sam@example.test", "administrator")]);
  expect(offerBulk(ada.access, resourceOf(ada.access.policy, "invitations")).kinds).toEqual(["delete"]);

  const { will, willNot, confirm } = await preview("hana", { resource: "invitations" }, { kind: "delete" }, EVERY);
  expect(will).toEqual(["kim@example.test"]);
  expect(willNot).toEqual([expect.stringMatching(/^sam@example.test: /)]);
  expect(await confirm()).toEqual({});
  expect(await db.execute(sql`select email from invitations`)).toEqual([{ email: "sam@example.test" }]);
});

test("an offer says that deleted records can be restored, and deleted people cannot", async () => {
  const { access } = await (await stage()).as("ada");
  const isRestorable = (key) => offerBulk(access, resourceOf(access.policy, key)).isRestorable;
  expect(["bookings", "people"].map(isRestorable)).toEqual([true, false]);
});

test("an action with an effect is taken on the rows that are ready for it, and no other action is", async () => {
  const { accepts, as, sees } = await relationsStage();
  const line = (key, status) => created("lines", { key, title: key, project: "north", amount: 1, status });
  await accepts("operator", line("a", "open"), line("b", "approved"));
  const [cy, job] = [await as("cy"), { list: { resource: "lines" }, task: { kind: "act", action: "approve" } }];
  expect(offerBulk(cy.access, resourceOf(cy.access.policy, "lines"))).toMatchObject({
    kinds: [],
    actions: [{ key: "approve" }],
  });

  const { planned, skipped } = await previewBulk(cy, job, EVERY);
  expect([planned, skipped]).toMatchObject([[{ title: "a" }], [{ title: "b", isRefused: false }]]);
  const deleting = { ...job, task: { kind: "act", action: "delete" } };
  expect(await applyBulk(await as("ada"), deleting, planned)).toMatchObject({ reason: "malformed" });
  expect(await sees("cy", "lines", "a")).toMatchObject({ status: "open" });
  await applyBulk(cy, job, planned);
  expect(await sees("cy", "lines", "a")).toMatchObject({ status: "approved" });
});
