import { describe, expect, it } from "vitest";
import { keyFor } from "@/lib/model/resources/key-for";
import { contents } from "@/lib/testing/database";
import { type TestWorkspace, testWorkspace } from "@/lib/testing/workspace";
import { type Constraints, findConflicts } from "./constraints";
import { deleteRole, describeDeletion } from "./delete-role";
import { saveRole } from "./editor-view";
import { assignmentsOfHolders, holdersOf } from "./holders";
import { roleNamed, visibleRoles } from "./visible-roles";

async function stored(workspace: TestWorkspace, key: string) {
  return roleNamed(await visibleRoles(await workspace.operator()), key)?.row;
}

async function remove(workspace: TestWorkspace, person: string, key: string, moveTo: string | null) {
  return deleteRole(await workspace.as(person), (await stored(workspace, key))!, moveTo);
}

describe("the list of roles", () => {
  it("is in rank order, unless ranks are hidden", async () => {
    const { as } = await testWorkspace();
    const first = async (person: string) =>
      (await visibleRoles(await as(person))).slice(0, 3).map(({ row }) => row.name);
    expect(await first("hana")).toEqual(["Administrator", "Accountant", "People manager"]);
    expect(await first("dex")).toEqual(["Accountant", "Administrator", "Crew"]);
  });

  it("counts each present holder once, from the assignments that the viewer may see", async () => {
    const { as } = await testWorkspace();
    const counts = async (person: string) =>
      Object.fromEntries(
        [...(await holdersOf(await as(person), ["drummer", "accountant"], 3))!].map(([key, { count }]) => [key, count]),
      );
    expect(await counts("ada")).toEqual({ drummer: 1, accountant: 1 });
    expect(await counts("sol")).toEqual({ drummer: 1 });
    expect(await counts("cleo")).toEqual({ accountant: 1 });
  });
});

describe("saving a role", () => {
  it("makes a free key from any name", () => {
    const taken = new Set(["crew", "crew-2"]);
    expect(
      ["Mixing engineer", " Ingénieur  du son! ", "Crew", "録音"].map((name) => keyFor(name, taken, "role")),
    ).toEqual(["mixing-engineer", "ingenieur-du-son", "crew-3", "role"]);
  });

  it("refuses a stale save, and gives the role as it is now", async () => {
    const workspace = await testWorkspace();
    const opened = (await stored(workspace, "drummer"))!;
    await saveRole(await workspace.as("ada"), { stored: opened, values: { rank: 11 } });
    const before = await contents(workspace.db);
    expect(
      await saveRole(await workspace.as("hana"), { stored: opened, values: { name: "Percussion" } }),
    ).toMatchObject({
      ok: false,
      reason: "stale",
      role: { name: "Drummer", rank: 11 },
    });
    expect(await contents(workspace.db)).toEqual(before);
  });
});

describe("deleting a role", () => {
  it("says what goes with it, to someone who may delete it", async () => {
    const { as } = await testWorkspace();
    expect(await describeDeletion(await as("ada"), "drummer")).toMatchObject({ holders: 1, overrides: 1, shares: 0 });
    expect(await describeDeletion(await as("ada"), "producer")).toMatchObject({ namedBy: ["Accountant"] });
    expect(await describeDeletion(await as("dex"), "drummer")).toMatchObject({ ok: false, reason: "forbidden" });
  });

  it("moves its holders, and takes it out of the roles that name it", async () => {
    const workspace = await testWorkspace();
    expect(await remove(workspace, "ada", "sound-tech", "drummer")).toEqual({ ok: true });
    expect(await remove(workspace, "ada", "producer", null)).toEqual({ ok: true });
    expect(await stored(workspace, "sound-tech")).toBeUndefined();
    expect((await workspace.as("sol")).access.assignments.map(({ role }) => role)).toEqual(["drummer"]);
    expect((await stored(workspace, "production-manager"))!.includes).toBeNull();
    expect((await stored(workspace, "accountant"))!.excludes).toBeNull();
  });

  it("joins a moved assignment with one that the person has already, and hands over profile fields", async () => {
    const workspace = await testWorkspace();
    await workspace.apply(`
format: 1
projects:
  - key: demo
    name: Demo
    crew:
      - { person: remy@example.test, role: drummer, until: "2090-06-01T00:00:00Z" }
      - { person: remy@example.test, role: crew, from: "2090-01-01T00:00:00Z", until: "2091-01-01T00:00:00Z" }`);
    expect(await remove(workspace, "ada", "drummer", "crew")).toEqual({ ok: true });
    const { resources } = (await workspace.operator()).access.policy;
    expect(resources.get("people")!.fields.find(({ key }) => key === "kit")!.roles).toEqual(["crew"]);
    const remy = await workspace.idOf("people", "remy@example.test");
    const held = await assignmentsOfHolders(await workspace.operator(), ["crew"]);
    expect(held.filter(({ person }) => person === remy)).toMatchObject([
      { from: null, until: "2091-01-01T00:00:00.000Z" },
    ]);
  });

  it.each([
    ["a move breaks a constraint", "ada", "production-manager", /Only one person/],
    ["a profile field belongs to it and the person may not edit types", "hana", "crew", /record types/],
    ["the person may not delete roles", "dex", "crew", /cannot delete/],
  ])("changes nothing when %s", async (_, person, moveTo, message) => {
    const workspace = await testWorkspace();
    const before = await contents(workspace.db);
    expect(await remove(workspace, person, "drummer", moveTo)).toMatchObject({
      ok: false,
      message: expect.stringMatching(message),
    });
    expect(await contents(workspace.db)).toEqual(before);
  });
});

describe("the conflicts of a draft", () => {
  async function conflicts(workspace: TestWorkspace, person: string, key: string, draft: Partial<Constraints>) {
    const none = { includes: null, maxHolders: null, maxProjects: null, excludes: null };
    return (await findConflicts(await workspace.as(person), key, { ...none, ...draft })).sentences;
  }

  it("names who breaks each kind of constraint", async () => {
    const workspace = await testWorkspace();
    await workspace.apply(
      `{ format: 1, people: [{ email: remy@example.test, name: Remy Lindqvist, roles: [producer] }] }`,
    );
    expect(await conflicts(workspace, "ada", "producer", { maxHolders: 2 })).toEqual([]);
    expect(await conflicts(workspace, "ada", "producer", { maxHolders: 1 })).toEqual([
      "Olu Bankole and Remy Lindqvist are Producer at the same time.",
    ]);
    expect(await conflicts(workspace, "ada", "drummer", { maxProjects: 1 })).toEqual([
      "Dex Moreau is Drummer on Night Drive and on Paper Moons.",
    ]);
    expect(await conflicts(workspace, "ada", "crew", { excludes: ["producer"] })).toEqual(
      expect.arrayContaining(["Olu Bankole is both Owner on Night Drive and Producer."]),
    );
  });

  it("finds those that a new inclusion would bring", async () => {
    const workspace = await testWorkspace();
    await workspace.apply(
      `{ format: 1, roles: { auditor: { name: Auditor, scope: project, rank: 1, excludes: [producer] } } }`,
    );
    expect(await conflicts(workspace, "ada", "owner", {})).toEqual([]);
    expect(await conflicts(workspace, "ada", "owner", { includes: ["auditor"] })).toHaveLength(2);
  });

  it("reads no assignment that is hidden from the viewer", async () => {
    const workspace = await testWorkspace();
    expect(await conflicts(workspace, "sol", "drummer", { maxProjects: 1 })).toEqual([]);
  });
});
