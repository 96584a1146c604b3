import { expect, test } from "vitest";
import { listRows } from "@/lib/rows/list";
import { write } from "@/lib/rows/write/write";
import { assigned, created, edited } from "@/lib/testing/changes";
import { relationsStage } from "@/lib/testing/relations";
import { testWorkspace } from "@/lib/testing/workspace";
import { loadStaffHome } from "./staff";

const inDays = (days) => new Date(Date.now() + days * 86_400_000).toISOString();

test("every figure on Home counts only what the viewer may see", async () => {
  const { as, operator } = await testWorkspace();
  const added = await write(await operator(), [
    created("projects", { key: "secret", name: "Secret" }),
    assigned("remy", "drummer", "secret", { until: inDays(2) }),
    assigned("sol", "crew", "paper-moons", { until: inDays(5) }),
    assigned("priya", "crew", "paper-moons", { from: inDays(20), until: inDays(30) }),
  ]);
  expect(added.ok).toBe(true);
  const summary = async (who) => {
    const actor = await as(who);
    const { ending, ownerless, byRole, byDay } = await loadStaffHome(actor);
    expect(byDay.reduce((sum, { count }) => sum + count, 0)).toBe((await listRows(actor, "audit")).total);
    const held = Object.fromEntries(byRole.map(({ role, count }) => [role.key, count]));
    return {
      ending: ending.assignments.map(({ person }) => person.name),
      ownerless: ownerless.projects.map(({ name }) => name).sort(),
      held: [held.drummer, held.crew, held.administrator],
    };
  };
  expect(await summary("hana")).toEqual({
    ending: ["Remy Lindqvist", "Sol Ibáñez"],
    ownerless: ["Secret"],
    held: [2, 1, 1],
  });
  expect(await summary("olu")).toEqual({ ending: ["Sol Ibáñez"], ownerless: [], held: [1, 1, undefined] });
  expect(await loadStaffHome(await as("dex"))).toBeNull();

  await write(await operator(), [edited("people", "olu@example.test", { active: false })]);
  expect((await summary("hana")).ownerless).toEqual(["Night Drive", "Paper Moons", "Paper Moons (live)", "Secret"]);
});

test("someone who sees projects but not their crews is told of no missing owner", async () => {
  const { as, apply } = await testWorkspace();
  await apply(`{ format: 1, projects: [{ key: secret, name: Secret }], roles: { accountant: { scope: workspace,
    allow: [{ resource: audit, actions: [view] }, { resource: projects, actions: [view] }] } } }`);
  expect((await loadStaffHome(await as("cleo"))).ownerless).toBeNull();
});

test("an approval is a recent change, and is counted", async () => {
  const { accepts, operator } = await relationsStage();
  const { id } = await accepts("operator", created("lines", { project: "north", title: "Open", amount: 1 }));
  const total = ({ byDay }) => byDay.reduce((sum, { count }) => sum + count, 0);
  const before = await loadStaffHome(await operator());
  await accepts("cy", { resource: "lines", row: id, action: "approve" });
  const after = await loadStaffHome(await operator());
  expect([after.recent[0].action, total(after) - total(before)]).toEqual(["approve", 1]);
});
