import { sql } from "drizzle-orm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { overrides } from "@/db/schema";
import { transact } from "@/db/transaction";
import { keyOf } from "@/lib/access/abilities";
import { abilitiesInWords } from "@/lib/access/ability-words";
import { may } from "@/lib/access/decide";
import { unitsOf } from "@/lib/access/role-grants";
import { deleteRole } from "@/lib/domain/roles/delete-role";
import { actAs } from "@/lib/rows/actor";
import { findRow } from "@/lib/rows/get";
import { loadRows } from "@/lib/rows/load";
import { write, writeOne } from "@/lib/rows/write/write";
import { created, edited } from "@/lib/testing/changes";
import { testDatabase } from "@/lib/testing/database";
import { anyAssignment, anyOverride, anyRole, anyShare } from "@/lib/testing/random/parts";
import { atDefaultSeed, seededWorkspaces } from "@/lib/testing/random/seeded";
import { ITEMS, PEOPLE, PROJECT_ROLES, PROJECTS, WORKSPACE_ROLES } from "@/lib/testing/random/types";
import { anyValues } from "@/lib/testing/random/values";
import { anyWorkspace, inWorkspace } from "@/lib/testing/random/workspace";
import { describeImpact } from "./impact";
import { linesOf } from "./lines";
import { diffOfApplying, diffOfDeleting, diffOfOverriding, diffOfSaving } from "./previews";
import { VISITORS } from "./state";

const operator = (db) => actAs(db, { kind: "operator" });
const isStored = ({ key, external }) => !external && key !== "audit";

async function rowsIn(db, access) {
  const stored = [...access.policy.resources.values()].filter(isStored);
  const rows = await Promise.all(stored.map((resource) => loadRows({ db, access }, resource, () => sql`true`)));
  return new Map(rows.flat().map((row) => [row.id, row]));
}

/** Everyone's access as a request would prepare it, and every stored row. */
async function stateOf(db) {
  const { access } = await operator(db);
  const rows = await rowsIn(db, access);
  const accesses = new Map([[VISITORS, (await actAs(db, { kind: "visitor" })).access]]);
  for (const { id, resource } of rows.values())
    if (resource.key === "people") accesses.set(id, (await actAs(db, { kind: "person", id })).access);
  return { access, policy: access.policy, rows, accesses, decided: new Map() };
}

/** Each action and field that the person is allowed on the row. One state is the "before" of several changes. */
function allowedIn({ accesses, decided }, person, row) {
  const decide = (action) =>
    unitsOf({ resource: row.resource, action })
      .filter((unit) => may(accesses.get(person), action, row, unit === "*" ? undefined : unit))
      .map((unit) => `${action} ${unit}`);
  const known = decided.get(row) ?? decided.set(row, new Map()).get(row);
  if (!known.has(person))
    known.set(person, new Set(row.resource.actions.filter((each) => each !== "create").flatMap(decide)));
  return known.get(person);
}

/**
 * The slow way: each person, row, action and field, before and after. An added row is read under the earlier policy.
 * `gone` holds the actions that are lost on a row with all of its fields.
 */
async function turned(db, before) {
  const after = await stateOf(db);
  const added = [...after.rows.keys()].every((id) => before.rows.has(id)) ? null : await rowsIn(db, before.access);
  const [found, gone] = [new Set(), new Set()];
  for (const person of after.accesses.keys()) {
    const reached = [before, after].flatMap(({ accesses }) =>
      [...accesses.get(person).reach.values()].flat().map((projectPath) => projectPath.at(-1)),
    );
    for (const row of after.rows.values()) {
      const { id, resource, places } = row;
      const place = resource.key !== "people" && reached.includes(places[0]) ? places[0] : null;
      const [was, is] = [
        allowedIn(before, person, before.rows.get(id) ?? added.get(id)),
        allowedIn(after, person, row),
      ];
      for (const each of is) if (!was.has(each)) found.add(`gain ${resource.key} ${each} ${person}|${place}`);
      for (const each of was) if (!is.has(each)) found.add(`lose ${resource.key} ${each} ${person}|${place}`);
      for (const [action] of [...was].map((each) => each.split(" ")))
        if (![...is].some((each) => each.startsWith(`${action} `)))
          gone.add(`lose ${resource.key} ${action} * ${person}|${place}`);
    }
  }
  // What changes across the workspace is told once.
  const decided = [...found].filter((each) => each.endsWith("|null") || !found.has(each.replace(/\|.*/, "|null")));
  return { decided: decided.sort(), gone };
}

function said({ changes, unchecked }) {
  expect(unchecked).toEqual([]);
  const all = changes
    .filter(({ status }) => status === "now")
    .flatMap(({ differences, cohorts }) =>
      differences
        .filter(({ resource, action }) => isStored(resource) && action !== "create")
        .flatMap((each) =>
          cohorts.flatMap(({ project, people }) => people.map((id) => `${keyOf(each)} ${id}|${project}`)),
        ),
    );
  return all.sort();
}

/** The lines that a person reads must say no more than the changes do, and must tell them when they lose too. */
async function expectTrueLines(db, before, diff, { decided, gone }) {
  const lines = linesOf(diff.changes);
  const pairs = lines
    .filter(({ status, isScattered }) => status === "now" && !isScattered)
    .flatMap(({ differences, people, projects }) =>
      differences
        .filter(({ resource, action }) => isStored(resource) && action !== "create")
        .flatMap((each) =>
          [...people].flatMap((id) => [...projects].map((project) => `${keyOf(each)} ${id}|${project}`)),
        ),
    );
  expect(pairs.filter((pair) => !decided.includes(pair) && !gone.has(pair))).toEqual([]);

  const readBy = lines.flatMap(({ status, direction, differences, people, projects }) =>
    [...people].map((id) => [id, status, direction, projects.size > 0, abilitiesInWords(differences)].join()),
  );
  expect(readBy).toEqual([...new Set(readBy)]);

  const [loser] = lines.find(({ direction, people }) => direction === "lose" && people.size > 0)?.people ?? [];
  if (!loser) return;
  const told = await describeImpact({ db, access: before.accesses.get(loser) }, diff);
  expect(told.lines.map(({ sentence }) => /^You |including you/.test(sentence))).toEqual(
    lines
      .slice(0, told.lines.length)
      .map(({ direction, people }) => direction === "lose" && [...people].includes(loser)),
  );
}

/** Makes the change and rolls it back. The preview is taken before it, or by what `change` returns. */
async function expectExact(db, before, tally, change, preview) {
  const diff = await preview?.(await operator(db));
  await transact(
    db,
    async (tx) => {
      const outcome = await change(await operator(tx));
      if (diff) expect(diff.ok ?? true).toBe(outcome.ok);
      if (!outcome.ok) return;
      const { decided, gone } = await turned(tx, before);
      expect(said(diff ?? outcome.diff)).toEqual(decided);
      await expectTrueLines(tx, before, diff ?? outcome.diff, { decided, gone });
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
  return outcome.ok ? { ok: true, diff: await diffOfOverriding(actor, project, values.role, earlier) } : outcome;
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
              (actor) => diffOfSaving(actor, save.row, save.values),
            );
          for (const [key, moveTo] of deletions)
            await expectExact(
              tx,
              before,
              tally,
              (actor) => deleteRole(actor, before.policy.roles.get(key), moveTo),
              (actor) => diffOfDeleting(actor, key, moveTo),
            );
          for (const values of cells) await expectExact(tx, before, tally, (actor) => override(actor, values));
        }),
    ),
    seededWorkspaces(4),
  );
  atDefaultSeed(() => expect([...tally]).toEqual(expect.arrayContaining(BOTH_WAYS)));
}, 600_000);

/** The workspace in which whatever is given to a role, or includes it, has a twin. Nobody holds the twin yet. */
function withTwin(changes, key) {
  return changes.flatMap((change) => {
    const { resource, values = {} } = change;
    if (resource === "roles" && values.key === key) return [change, created("roles", { ...values, key: "twin" })];
    if (resource === "roles" && values.includes?.includes(key))
      return { ...change, values: { ...values, includes: [...values.includes, "twin"] } };
    const isGiven = ["overrides", "shares"].includes(resource) && values.role === key;
    return isGiven ? [change, created(resource, { ...values, key: `${values.key}-twin`, role: "twin" })] : change;
  });
}

test("moving a deleted role's holders to its twin loses nobody anything, today or later", async () => {
  const { db } = await testDatabase();
  let previews = 0;
  await fc.assert(
    // The role that brings a profile field.
    fc.asyncProperty(anyWorkspace, (changes) =>
      inWorkspace(db, withTwin(changes, "player"), async (tx) => {
        const { changes: found } = await diffOfDeleting(await operator(tx), "player", "twin");
        // A role that a condition names cannot be deleted.
        if (!found) return;
        previews++;
        const differences = found.flatMap(({ status, differences }) =>
          differences.map((each) => `${status} ${keyOf(each)}`),
        );
        expect(differences.filter((each) => each.includes(" lose "))).toEqual([]);
      }),
    ),
    seededWorkspaces(6),
  );
  atDefaultSeed(() => expect(previews).toBeGreaterThan(1));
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
            return { ok: true, diff: await diffOfApplying(outside, await operator(actor.db), changed) };
          });
      },
    ),
    seededWorkspaces(3),
  );
  atDefaultSeed(() => expect(tally.size).toBeGreaterThan(5));
}, 600_000);
