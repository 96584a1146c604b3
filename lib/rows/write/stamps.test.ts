import fc from "fast-check";
import { expect, test } from "vitest";
import { assigned, created, deleted, edited } from "@/lib/testing/changes";
import { testDatabase } from "@/lib/testing/database";
import { anyDelegation, anyManagedWorkspace } from "@/lib/testing/random/delegation";
import { atDefaultSeed, seededWorkspaces } from "@/lib/testing/random/seeded";
import { ITEMS, PEOPLE, PROJECTS } from "@/lib/testing/random/types";
import { inWorkspace } from "@/lib/testing/random/workspace";
import { stage } from "@/lib/testing/stage";
import { actAs } from "../actor";
import { loadAccessSources } from "../load-access";
import { longWrite } from "./long-write";
import { write } from "./write";

const [anyPerson, anyProject] = [fc.constantFrom(...PEOPLE), fc.constantFrom(...PROJECTS)];

const anyOther = fc.oneof(
  fc.tuple(anyProject, fc.option(anyProject)).map(([row, parent]) => edited("projects", row, { parent })),
  fc.option(anyProject).map((parent) => created("projects", { key: "added", name: "Added", parent })),
  fc.constant(deleted("projects", "added")),
  fc.tuple(anyPerson, fc.boolean()).map(([row, active]) => edited("people", row, { active })),
  fc.constantFrom(...ITEMS).map((row) => deleted("items", row)),
);

const anyHistory = anyManagedWorkspace.chain((workspace) => {
  const batch = fc.array(fc.oneof(anyDelegation(workspace), anyOther), { minLength: 1, maxLength: 2 });
  const step = fc.tuple(batch, fc.constantFrom("short", "short", "long", "trial"));
  return fc.tuple(fc.constant(workspace), fc.array(step, { minLength: 25, maxLength: 25 }));
});

/** The database gives these lists in no order. A share's project follows its row, and decides nothing. */
function comparable({ person, holdings: { assignments, projects, overrides, shares } }) {
  const lists = [assignments, projects, overrides, shares.map(({ project, ...share }) => share)];
  return [person?.active ? person : null, ...lists.map((list) => list.map((each) => JSON.stringify(each)).sort())];
}

test("after any change, everyone's prepared access is what reading it afresh gives", async () => {
  const { db } = await testDatabase();
  let [kept, replaced] = [0, 0];
  const property = fc.asyncProperty(anyHistory, ([workspace, steps]) =>
    inWorkspace(db, workspace, async (tx) => {
      const people = await tx.execute("select id from people");
      const identities = [{ kind: "visitor" }, ...people.map(({ id }) => ({ kind: "person", id }))];
      const memos = new Set();
      for (const [changes, how] of steps) {
        const send = async (within) =>
          write(await actAs(within, { kind: "operator" }), changes, { dryRun: how === "trial" });
        await (how === "long" ? longWrite(tx, "import", send) : send(tx));
        for (const identity of identities) {
          const { access } = await actAs(tx, identity);
          const afresh = await loadAccessSources(tx, identity, new Date(), "");
          expect(comparable(access), JSON.stringify(changes)).toEqual(comparable(afresh));
          expect(access.policy.roles).toEqual(afresh.policy.roles);
          if (memos.has(access.memo)) kept++;
          else replaced++;
          memos.add(access.memo);
        }
      }
    }),
  );
  await fc.assert(property, seededWorkspaces(3));
  atDefaultSeed(() => expect(Math.min(kept, replaced)).toBeGreaterThan(50));
});

test("a change leaves the prepared access of those whom it does not concern", async () => {
  const { accepts, actor } = await stage();
  const people = ["olu", "dex", "sol", "cleo"];
  const prepared = () => Promise.all(people.map(async (who) => (await actor(who)).access.memo));
  const concernedBy = async (change) => {
    const before = await prepared();
    await accepts("operator", change);
    const after = await prepared();
    return people.filter((_, index) => before[index] !== after[index]);
  };
  const share = { resource: "budget-lines", row: "mics", actions: ["view"] };
  const override = { role: "drummer", resource: "bookings", action: "view", field: "cost", effect: "allow" };
  expect(await concernedBy(assigned("cleo", "crew", "night-drive"))).toEqual(["cleo"]);
  expect(await concernedBy(created("shares", { ...share, person: "sol@example.test" }))).toEqual(["sol"]);
  expect(await concernedBy(created("shares", { ...share, role: "drummer" }))).toEqual(["dex"]);
  expect(await concernedBy(created("overrides", { ...override, project: "paper-moons-live" }))).toEqual(["olu", "dex"]);
  expect(await concernedBy(created("projects", { name: "Encore", parent: "paper-moons" }))).toEqual(["olu", "dex"]);
  expect(await concernedBy(created("projects", { name: "Apart" }))).toEqual([]);
});
