import { sql } from "drizzle-orm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { overrides } from "@/db/schema";
import { transact } from "@/db/transaction";
import { may } from "@/lib/access/decide";
import { unitsOf } from "@/lib/access/role-grants";
import { deleteRole } from "@/lib/roles/delete-role";
import { actAs } from "@/lib/rows/actor";
import { findRow } from "@/lib/rows/get";
import { loadRows } from "@/lib/rows/load";
import { write, writeOne } from "@/lib/rows/write/write";
import { created, edited } from "@/lib/testing/changes";
import { testDatabase } from "@/lib/testing/database";
import { anyAssignment, anyOverride, anyRole, anyShare } from "@/lib/testing/random/parts";
import { ITEMS, PEOPLE, PROJECT_ROLES, PROJECTS, WORKSPACE_ROLES } from "@/lib/testing/random/types";
import { anyValues } from "@/lib/testing/random/values";
import { anyWorkspace, inWorkspace, seeded } from "@/lib/testing/random/workspace";
import { shiftsOfApplying } from "./of-file";
import { shiftsOfOverriding } from "./of-overrides";
import { shiftsOfDeleting, shiftsOfSaving } from "./of-role";
import { keyOf, VISITORS } from "./shift";

const operator = (db) => actAs(db, { kind: "operator" });
const isStored = ({ key, external }) => !external && key !== "audit";

/** Everyone's access as a request would prepare it, and every stored row, read under `policy`. */
async function stateOf(db, policy) {
  const { access } = await operator(db);
  const reader = { db, access: { ...access, policy: policy ?? access.policy } };
  const rows = new Map();
  for (const resource of [...reader.access.policy.resources.values()].filter(isStored))
    for (const row of await loadRows(reader, resource, () => sql`true`)) rows.set(row.id, row);
  const accesses = new Map([[VISITORS, (await actAs(db, { kind: "visitor" })).access]]);
  for (const { id, resource } of rows.values())
    if (resource.key === "people") accesses.set(id, (await actAs(db, { kind: "person", id })).access);
  return { policy: access.policy, rows, accesses };
}

/** The slow way: each person, row, action and field, before and after. */
function turned(before, after, added) {
  const found = new Set();
  for (const [person, is] of after.accesses) {
    const was = before.accesses.get(person);
    const reached = [was, is].flatMap(({ reach }) => [...reach.values()].flat().map((lineage) => lineage.at(-1)));
    for (const row of after.rows.values()) {
      const { resource, places } = row;
      const earlier = before.rows.get(row.id) ?? added.rows.get(row.id);
      const place = resource.key !== "people" && reached.includes(places[0]) ? places[0] : null;
      for (const action of resource.actions.filter((each) => each !== "create"))
        for (const unit of unitsOf({ resource, action })) {
          const field = unit === "*" ? undefined : unit;
          const isAllowed = may(is, action, row, field);
          if (isAllowed !== may(was, action, earlier, field))
            found.add(`${isAllowed ? "gain" : "lose"} ${resource.key} ${action} ${unit} ${person}|${place}`);
        }
    }
  }
  // What changes across the workspace is told once.
  return [...found].filter((each) => each.endsWith("|null") || !found.has(each.replace(/\|.*/, "|null"))).sort();
}

function said({ shifts, unchecked }) {
  expect(unchecked).toEqual([]);
  const all = shifts
    .filter(({ status }) => status === "now")
    .flatMap(({ differences, cells }) =>
      differences
        .filter(({ resource, action }) => isStored(resource) && action !== "create")
        .flatMap((each) =>
          cells.flatMap(({ project, people }) => people.map((id) => `${keyOf(each)} ${id}|${project}`)),
        ),
    );
  return [...new Set(all)].sort();
}

/** Makes the change and rolls it back. The preview is taken before it, or by what `change` returns. */
async function expectExact(db, before, tally, change, preview) {
  const shifts = await preview?.(await operator(db));
  await transact(
    db,
    async (tx) => {
      const outcome = await change(await operator(tx));
      if (shifts) expect(shifts.ok ?? true).toBe(outcome.ok);
      if (!outcome.ok) return;
      const decided = turned(before, await stateOf(tx), await stateOf(tx, before.policy));
      expect(said(shifts ?? outcome.shifts)).toEqual(decided);
      for (const each of decided) tally.add(each.split(" ").slice(0, 2).join(" "));
    },
    false,
  );
}

const anySave = fc
  .constantFrom(...PROJECT_ROLES, ...PROJECT_ROLES, ...WORKSPACE_ROLES, "signed-in", "everyone")
  .chain((key) => anyRole(key).map((lists) => edited("roles", key, lists)));
const anyDeletion = fc
  .constantFrom(PROJECT_ROLES, PROJECT_ROLES, WORKSPACE_ROLES)
  .chain((roles) => fc.tuple(fc.shuffledSubarray(roles, { minLength: 2, maxLength: 2 }), fc.boolean()))
  .map(([[key, other], moves]) => [key, moves ? other : null]);
const several = (item, count) => fc.array(item, { minLength: count, maxLength: count });
const BOTH_WAYS = ["gain", "lose"].flatMap((way) => ["items", "people", "projects"].map((key) => `${way} ${key}`));

async function override(actor, values) {
  const { id: project } = await findRow(actor, "projects", values.project);
  const earlier = (await actor.db.select().from(overrides)).filter((each) => each.project === project);
  const outcome = await writeOne(actor, created("overrides", values));
  return outcome.ok ? { ok: true, shifts: await shiftsOfOverriding(actor, project, values.role, earlier) } : outcome;
}

test("a preview of saving a role, deleting one or an override is exactly the difference in the decisions", async () => {
  const { db } = await testDatabase();
  const tally = new Set();
  await fc.assert(
    fc.asyncProperty(
      anyWorkspace,
      several(anySave, 3),
      several(anyDeletion, 2),
      several(anyOverride, 2),
      (changes, saves, deletions, cells) =>
        inWorkspace(db, changes, async (tx) => {
          const before = await stateOf(tx);
          for (const save of saves)
            await expectExact(
              tx,
              before,
              tally,
              (actor) => writeOne(actor, save),
              (actor) => shiftsOfSaving(actor, save.row, save.values),
            );
          for (const [key, moveTo] of deletions)
            await expectExact(
              tx,
              before,
              tally,
              (actor) => deleteRole(actor, before.policy.roles.get(key), moveTo),
              (actor) => shiftsOfDeleting(actor, key, moveTo),
            );
          for (const values of cells) await expectExact(tx, before, tally, (actor) => override(actor, values));
        }),
    ),
    seeded(4),
  );
  expect([...tally]).toEqual(expect.arrayContaining(BOTH_WAYS));
}, 600_000);

const someOf = (keys, values) => fc.tuple(fc.constantFrom(...keys), values);
const anyLine = fc.oneof(
  anySave,
  anyAssignment().map((values) => created("assignments", values)),
  anyOverride.map((values) => created("overrides", values)),
  anyShare.map((values) => created("shares", values)),
  someOf(ITEMS, anyValues("items")).map(([key, values]) => edited("items", key, values)),
  someOf(ITEMS, fc.constantFrom(...PROJECTS)).map(([key, project]) => edited("items", key, { project })),
  someOf(PROJECTS, anyValues("items")).map(([project, values]) => created("items", { project, ...values })),
  someOf(PROJECTS, anyValues("projects")).map(([key, values]) => edited("projects", key, values)),
  someOf(PROJECTS, fc.constantFrom(null, ...PROJECTS)).map(([key, parent]) => edited("projects", key, { parent })),
  someOf(PEOPLE, anyValues("people", ["kit"])).map(([key, values]) => edited("people", key, values)),
  someOf(PEOPLE, fc.constantFrom({ privacy: { phone: "me" } }, { privacy: null }, { active: false })).map(
    ([key, values]) => edited("people", key, values),
  ),
);

test("so is that of a file, which may change the rows as well", async () => {
  const tally = new Set();
  await fc.assert(
    fc.asyncProperty(
      anyWorkspace,
      several(fc.array(anyLine, { minLength: 1, maxLength: 3 }), 6),
      async (changes, files) => {
        // A file's impact reads the earlier state through a second connection, so that state is committed.
        const { db } = await testDatabase();
        expect(await write(await operator(db), changes)).toMatchObject({ ok: true });
        const [before, outside] = [await stateOf(db), await operator(db)];
        for (const lines of files)
          await expectExact(db, before, tally, async (actor) => {
            const { outcomes } = await write(actor, lines, { skipRefused: true });
            const changed = outcomes.flatMap(({ ok, id, status }, index) =>
              ok && status !== "unchanged" ? { resource: lines[index].resource, id, status } : [],
            );
            return { ok: true, shifts: await shiftsOfApplying(outside, await operator(actor.db), changed) };
          });
      },
    ),
    seeded(3),
  );
  expect(tally.size).toBeGreaterThan(5);
}, 600_000);
