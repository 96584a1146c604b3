import { sql } from "drizzle-orm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { may } from "@/lib/access/decide";
import { resourceOf } from "@/lib/access/policy";
import { actAs } from "@/lib/rows/actor";
import { findRow } from "@/lib/rows/get";
import { loadRows } from "@/lib/rows/load";
import { writeOne } from "@/lib/rows/write/write";
import { created } from "@/lib/testing/changes";
import { testDatabase } from "@/lib/testing/database";
import { atDefaultSeed, seededWorkspaces } from "@/lib/testing/random/seeded";
import { LATER } from "@/lib/testing/random/types";
import { anyWorkspace, inWorkspace } from "@/lib/testing/random/workspace";
import { relationsStage } from "@/lib/testing/relations";
import { stage } from "@/lib/testing/stage";
import { testWorkspace } from "@/lib/testing/workspace";
import { whoCan } from "./who-can";

const ASKED = {
  items: ["view", "view price", "edit", "edit count", "approve"],
  memos: ["view", "edit title"],
  projects: ["view", "view price", "edit kind"],
  people: ["view", "view phone", "view kit", "edit count"],
  assignments: ["view"],
  shares: ["view", "delete"],
  audit: ["view"],
};

test("who can is exactly those for whom the decision is yes", async () => {
  const { db } = await testDatabase();
  const counts = { yes: 0, no: 0 };
  await fc.assert(
    fc.asyncProperty(anyWorkspace, fc.constantFrom(null, ...LATER), (changes, at) =>
      inWorkspace(db, changes, async (tx) => {
        const moment = at ? new Date(at) : new Date();
        const operator = await actAs(tx, { kind: "operator" }, moment);
        const all = (key) => loadRows(operator, resourceOf(operator.access.policy, key), () => sql`true`);
        const actors = [];
        for (const { id } of await all("people")) actors.push(await actAs(tx, { kind: "person", id }, moment));

        for (const [key, questions] of Object.entries(ASKED)) {
          for (const row of (await all(key)).slice(-3)) {
            for (const [action, field] of questions.map((each) => each.split(" "))) {
              const decided = actors.filter(({ access }) => may(access, action, row, field));
              const page = await whoCan(operator, { action, row, field });
              expect(
                page.items.map(({ person }) => person.values.key),
                `${action} ${key} ${row.values.key} ${field}`,
              ).toEqual(decided.map(({ access }) => access.person.key).sort());
              counts.yes += decided.length;
              counts.no += actors.length - decided.length;
            }
          }
        }
      }),
    ),
    seededWorkspaces(4),
  );
  atDefaultSeed(() => expect(Math.min(counts.yes, counts.no)).toBeGreaterThan(100));
}, 600_000);

test("a cursor pages through them by name", async () => {
  const operator = await (await testWorkspace()).operator();
  const query = { action: "view", row: await findRow(operator, "projects", "night-drive"), field: "budget" };
  const first = await whoCan(operator, query, { limit: 3 });
  const second = await whoCan(operator, query, { limit: 3, cursor: first.next });
  const names = ({ items }) => items.map(({ person }) => person.values.name);
  expect([names(first), names(second)]).toEqual([["Ada Okafor", "Cleo Marsh", "Olu Bankole"], ["Priya Nair"]]);
  expect([first.total, second.next]).toEqual([4, null]);
  expect(await whoCan(operator, query, { cursor: "nonsense" })).toMatchObject({ ok: false, reason: "malformed" });
});

test("a condition that looks for a text of the person acting in the row is decided for each of them", async () => {
  const { actor, extend } = await stage();
  await extend("signed-in", "allow", {
    resource: "projects",
    actions: ["view"],
    when: { name: { contains: { ref: "actor.name" } } },
  });
  const operator = await actor("operator");
  const { id } = await writeOne(operator, created("projects", { name: "The best of Dex Moreau" }));
  const { items } = await whoCan(operator, { action: "view", row: await findRow(operator, "projects", id) });
  expect(items.map(({ person }) => person.values.name)).toContain("Dex Moreau");
  expect(items.map(({ person }) => person.values.name)).not.toContain("Sol Ibáñez");
});

test("of two shares of one row, each is seen by its own recipient", async () => {
  const { actor, accepts } = await relationsStage();
  await accepts("ann", created("posts", { key: "p" }));
  const operator = await actor("operator");
  for (const key of ["bo", "hal"])
    await accepts(
      "ada",
      created("shares", { key, resource: "posts", row: "p", person: `${key}@example.test`, actions: ["view"] }),
    );
  for (const [key, name] of Object.entries({ bo: "Bo", hal: "Hal" })) {
    const { items } = await whoCan(operator, { action: "view", row: await findRow(operator, "shares", key) });
    expect(items.map(({ person }) => person.values.name)).toEqual(["Ada", "Ann", name]);
  }
});
