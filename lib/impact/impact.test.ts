import { sql } from "drizzle-orm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { transact } from "@/db/transaction";
import { may } from "@/lib/access/decide";
import { resourceOf } from "@/lib/access/policy";
import { unitsOf } from "@/lib/access/role-grants";
import { setPermission } from "@/lib/overrides/set-permission";
import { deleteRole } from "@/lib/roles/delete-role";
import { actAs } from "@/lib/rows/actor";
import { loadRows } from "@/lib/rows/load";
import { writeOne } from "@/lib/rows/write/write";
import { edited } from "@/lib/testing/changes";
import { contents, testDatabase } from "@/lib/testing/database";
import { anyRole } from "@/lib/testing/random/parts";
import { PROJECT_ROLES, WORKSPACE_ROLES } from "@/lib/testing/random/types";
import { anyWorkspace, inWorkspace, seeded } from "@/lib/testing/random/workspace";
import { stage } from "@/lib/testing/stage";
import { applyWorkspace } from "@/lib/workspace/apply";
import { describeImpact, impactInSentences } from "./impact";
import { linesOf } from "./lines";
import { shiftsOfDeleting, shiftsOfSaving } from "./of-role";

const anySave = fc
  .constantFrom(...PROJECT_ROLES, ...PROJECT_ROLES, ...WORKSPACE_ROLES, "signed-in", "everyone")
  .chain((key) => fc.record({ key: fc.constant(key), lists: anyRole(key) }));

/** Every yes, on the stored rows and on one more row in each project and outside them all. */
async function decideAll(db) {
  const operator = await actAs(db, { kind: "operator" });
  const { policy } = operator.access;
  const all = (key) => loadRows(operator, resourceOf(policy, key), () => sql`true`);
  const places = [...(await all("projects")).map(({ id }) => [id]), []];
  const rows = [...(await all("items")), ...(await all("memos")), ...(await all("projects"))];
  for (const resource of ["items", "projects", "assignments"].map((key) => resourceOf(policy, key)))
    rows.push(...places.map((each) => ({ resource, id: each[0] ?? "none", values: {}, places: each })));

  const yes = new Set<string>();
  for (const id of [null, ...(await all("people")).map((person) => person.id)]) {
    const { access } = await actAs(db, id ? { kind: "person", id } : { kind: "visitor" });
    for (const [index, { resource, ...row }] of rows.entries())
      for (const action of resource.actions)
        for (const unit of unitsOf({ resource, action }))
          if (may(access, action, { resource, ...row }, unit === "*" ? undefined : unit))
            yes.add(`${id} ${resource.key} ${action} ${unit}|${row.places[0] ?? null}|${index}`);
  }
  return yes;
}

/** What deciding before and after finds, and what the preview says: by person and right, the places. */
async function compare(db, preview, change) {
  const [before, shifts] = [await decideAll(db), await preview(await actAs(db, { kind: "operator" }))];
  const after = await transact(
    db,
    async (tx) => {
      expect(await change(await actAs(tx, { kind: "operator" }))).toMatchObject({ ok: true });
      return decideAll(tx);
    },
    () => false,
  );
  const [decided, said] = [new Map(), new Map()];
  const add = (map, key, place) => map.set(key, (map.get(key) ?? new Set()).add(place));
  for (const [direction, has, lacks] of [
    ["gain", after, before],
    ["lose", before, after],
  ])
    for (const each of has)
      if (!lacks.has(each)) add(decided, `${direction} ${each.split("|")[0]}`, each.split("|")[1]);
  for (const { people, projects, differences } of shifts)
    for (const { direction, resource, action, unit } of differences)
      if (["items", "memos", "projects", "assignments"].includes(resource.key))
        for (const [index, person] of (people.length > 0 ? people : [null]).entries())
          add(said, `${direction} ${person} ${resource.key} ${action} ${unit}`, projects[index] ?? "null");
  return { decided, said };
}

const saving = (db, { key, lists }) =>
  compare(
    db,
    (actor) => shiftsOfSaving(actor, key, lists),
    (actor) => writeOne(actor, edited("roles", key, lists)),
  );

const unconditional = ({ allow, deny, ...rest }) => {
  const plain = (entries) => entries.map(({ when, ...entry }) => entry);
  return { ...rest, allow: plain(allow), deny: plain(deny) };
};

test("where no condition or share depends on the row, a preview is exactly the difference in the decisions", async () => {
  const { db } = await testDatabase();
  let total = 0;
  const expectSame = ({ decided, said }) => {
    const inOrder = (map) =>
      [...map].map(([key, places]) => `${key} ${places.has("null") ? "all" : [...places].sort()}`).sort();
    expect(inOrder(said)).toEqual(inOrder(decided));
    total += decided.size;
  };
  await fc.assert(
    fc.asyncProperty(anyWorkspace, fc.array(anySave, { minLength: 3, maxLength: 3 }), (changes, saves) => {
      const plain = changes
        .filter(({ resource }) => resource !== "shares")
        .map((each) => (each.resource === "roles" ? { ...each, values: unconditional(each.values) } : each));
      return inWorkspace(db, plain, async (tx) => {
        for (const { key, lists } of saves) expectSame(await saving(tx, { key, lists: unconditional(lists) }));
        for (const [key, moveTo] of [
          ["second", "captain"],
          ["officer", null],
        ]) {
          const remove = (actor) => deleteRole(actor, actor.access.policy.roles.get(key), moveTo);
          expectSame(await compare(tx, (actor) => shiftsOfDeleting(actor, key, moveTo), remove));
        }
      });
    }),
    seeded(5),
  );
  expect(total).toBeGreaterThan(300);
}, 600_000);

test("with conditions and shares, no changed decision is missing from a preview", async () => {
  const { db } = await testDatabase();
  let total = 0;
  await fc.assert(
    fc.asyncProperty(anyWorkspace, fc.array(anySave, { minLength: 4, maxLength: 4 }), (changes, saves) =>
      inWorkspace(db, changes, async (tx) => {
        for (const save of saves) {
          const { decided, said } = await saving(tx, save);
          const isTold = ([key, places]) =>
            said.get(key)?.has("null") || [...places].every((each) => said.get(key)?.has(each));
          expect([...decided].filter((each) => !isTold(each))).toEqual([]);
          total += decided.size;
        }
      }),
    ),
    seeded(5),
  );
  expect(total).toBeGreaterThan(100);
}, 600_000);

const BUDGET = { resource: "projects", actions: ["view"], fields: ["budget"] };

test("a preview says who gains and loses what, changes nothing, and is refused as the save would be", async () => {
  const { db, as } = await stage();
  const before = await contents(db);
  const ada = await as("ada");
  const say = async (shifts, viewer = ada) => impactInSentences(await describeImpact(viewer, shifts));

  const shifts = await shiftsOfSaving(ada, "crew", { allow: [...ada.access.policy.roles.get("crew").allow, BUDGET] });
  expect(linesOf(shifts)).toHaveLength(1);
  expect(await say(shifts)).toEqual(["Dex Moreau and Sol Ibáñez gain the budget on Night Drive."]);
  expect(await say(shifts, await as("remy"))).toEqual(["Dex Moreau and Sol Ibáñez gain the budget on 1 project."]);
  expect(await say(await shiftsOfSaving(ada, "sound-tech", { allow: [] }))).toEqual([
    "Sol Ibáñez loses adding, editing and deleting bookings on Night Drive.",
  ]);
  expect(await shiftsOfSaving(await as("dex"), "drummer", { allow: [BUDGET] })).toMatchObject({ reason: "forbidden" });
  expect(await shiftsOfDeleting(await as("dex"), "drummer", null)).toMatchObject({ reason: "forbidden" });
  expect(await contents(db)).toEqual(before);
});

test("an override and a dry run of a file tell the same", async () => {
  const { db, as, operator } = await stage();
  const before = await contents(db);
  const dryRun = async (text) =>
    (await applyWorkspace(await operator(), `format: 1\n${text}`, { dryRun: true, withImpact: true })).impact;
  const gain = "Dex Moreau gains the budget on Night Drive.";
  const drummer = { name: "Drummer", scope: "project", rank: 10, includes: ["crew"], allow: [BUDGET] };
  expect(await dryRun(`roles: { drummer: ${JSON.stringify(drummer)} }`)).toEqual([gain]);
  expect(await dryRun("people: [{ email: sol@example.test, name: Sol, roles: [producer] }]")).toEqual([
    "Sol gains adding projects across the workspace.",
  ]);
  expect(await contents(db)).toEqual(before);

  const click = { role: "drummer", resource: "projects", action: "view", field: "budget", wish: "allow" };
  expect(await setPermission(await as("olu"), "night-drive", click)).toMatchObject({ impact: gain });
});
