import { expect, test } from "vitest";
import { loadRoleOffer } from "@/lib/domain/roles/giving";
import { writeOne } from "@/lib/rows/write/write";
import { contents } from "@/lib/testing/contents";
import { testWorkspace } from "@/lib/testing/workspace";
import { endRole, loadHeldRoles } from "./held-roles";

const give = (person, role, more = {}) => ({
  resource: "assignments",
  action: "create",
  values: { person, role, ...more },
});

test("the roles on offer are exactly those that a write accepts", async () => {
  const { as, idOf } = await testWorkspace();
  const roles = ["administrator", "accountant", "people-manager", "helpdesk", "producer", "signed-in", "owner"];
  for (const [viewer, name] of [
    ["ada", "dex"],
    ["hana", "dex"],
    ["hana", "hana"],
    ["olu", "dex"],
    ["dex", "dex"],
  ]) {
    const [actor, person] = [await as(viewer), await idOf("people", `${name}@example.test`)];
    const held = await loadHeldRoles(actor, person);
    const accepted = [];
    for (const role of roles.filter((key) => !held.some((each) => each.role.key === key))) {
      if ((await writeOne(actor, give(person, role), { dryRun: true })).ok) accepted.push(role);
    }
    const offer = await loadRoleOffer(actor, person, held);
    expect(
      offer.roles.map(({ key }) => key),
      `${viewer} to ${name}`,
    ).toEqual(accepted);
  }
});

test("ending a role keeps it on record, and one that has not begun is removed", async () => {
  const { as, idOf } = await testWorkspace();
  const olu = await idOf("people", "olu@example.test");
  await writeOne(await as("ada"), give(olu, "helpdesk", { from: "2099-01-01T00:00:00Z" }));
  const inWorkspace = async () => (await loadHeldRoles(await as("hana"), olu)).filter(({ project }) => !project);
  for (const { id, version } of await inWorkspace())
    expect((await endRole(await as("hana"), id, version)).ok).toBe(true);
  expect(await inWorkspace()).toMatchObject([{ role: { key: "producer" }, standing: "ended", mayEnd: false }]);
  expect((await as("olu")).access.workspaceRoles).not.toContain("producer");
});

test("a role that ranks too high cannot be ended, and nothing changes", async () => {
  const { as, idOf, db } = await testWorkspace();
  const hana = await as("hana");
  const [held] = await loadHeldRoles(hana, await idOf("people", "cleo@example.test"));
  const before = await contents(db);
  expect(held.mayEnd).toBe(false);
  expect(await endRole(hana, held.id, held.version)).toMatchObject({ ok: false, reason: "forbidden" });
  expect(await contents(db)).toEqual(before);
});

test("a person's page lists only the assignments that the viewer may see", async () => {
  const { as, idOf } = await testWorkspace();
  const held = await loadHeldRoles(await as("priya"), await idOf("people", "olu@example.test"));
  expect(held.map(({ role, project }) => [role.name, project?.name])).toEqual([["Owner", "Night Drive"]]);
});
