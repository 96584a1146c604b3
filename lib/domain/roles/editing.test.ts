import { describe, expect, it } from "vitest";
import { resourceOf } from "@/lib/access/policy";
import { type TestWorkspace, testWorkspace } from "@/lib/testing/workspace";
import { captionOf, whyNotGrant } from "./cell-words";
import { type Cells, cellsOf, cellState, entriesOf } from "./cells";
import { compareRoles } from "./compare-roles";
import { grantableUnits, type Matrix, mayLift, readablePart, tick, untick, withView, wouldAdd } from "./edit-cell";
import { type EditorView, editorView, saveRole } from "./editor-view";
import { knownPolicy, wholeRole, withRole } from "./known-roles";
import { offerRoles } from "./offer-roles";
import { changesOf } from "./role-changes";
import { roleNamed, visibleRoles } from "./visible-roles";

async function viewAs(person: string, key: string, workspace?: TestWorkspace) {
  const actor = await (workspace ?? (await testWorkspace())).as(person);
  const roles = await visibleRoles(actor);
  return editorView(actor, roles, roleNamed(roles, key)!);
}

function open(view: EditorView) {
  const role = wholeRole(view.start);
  const policy = withRole(knownPolicy(view.resources, view.others), role);
  const matrix: Matrix = { policy, role, cells: cellsOf(role), stored: cellsOf(role), grantable: view.grantable };
  const at = (resource: string, action: string) => ({ resource: resourceOf(policy, resource), action });
  const said = (cells: Cells) =>
    changesOf(policy, role, { ...role, ...entriesOf(cells, role) }).map(({ sentence }) => sentence);
  const caption = (resource: string, action: string) =>
    captionOf(at(resource, action), cellState(policy, role, at(resource, action)));
  return { matrix, at, said, caption };
}

describe("the matrix", () => {
  it("does not blame an administrator's own rights where people have no added field to edit", async () => {
    const workspace = await testWorkspace(`format: 1
roles: { guest: { scope: project } }
people: [{ email: ada@example.test, name: Ada, roles: [administrator] }]`);
    const { matrix, at } = open(await viewAs("ada", "guest", workspace));
    const question = at("people", "edit");
    expect(grantableUnits(matrix, question)).toEqual([]);
    expect(whyNotGrant(question, cellState(matrix.policy, matrix.role, question))).toMatch(/there are none yet\.$/);
  });

  it("tells the five states apart", async () => {
    const workspace = await testWorkspace();
    const { caption } = open(await viewAs("ada", "sound-tech", workspace));
    expect(caption("projects", "edit")).toEqual({ text: "Off" });
    expect(caption("projects", "view")).toEqual({ text: "From Crew", detail: "Except Budget" });
    expect(caption("bookings", "delete")).toEqual({ text: "Limited", detail: "Only their own" });
    expect(open(await viewAs("ada", "owner", workspace)).caption("projects", "delete")).toEqual({ text: "Allowed" });
    expect(open(await viewAs("ada", "signed-in", workspace)).caption("budget-lines", "edit")).toEqual({
      text: "Denied",
      detail: "Their own, in part",
    });
  });

  it("ticks view with edit, and unticks what needs view with it", async () => {
    const { matrix, at, said } = open(await viewAs("ada", "accountant"));
    expect(said(tick(matrix, at("bookings", "edit")))).toEqual(["Can see bookings.", "Can edit bookings."]);
    expect(said(tick(matrix, at("bookings", "create")))).toEqual(["Can add bookings."]);
    expect(said(untick(matrix, at("budget-lines", "view")))).toEqual([
      "Can no longer see budget lines.",
      "Can no longer edit the status of budget lines.",
    ]);
  });

  it("uncovers a field for an edit only where the edit names it", async () => {
    const { matrix, at, said } = open(await viewAs("ada", "drummer"));
    expect(said(tick(matrix, at("projects", "edit")))).toEqual(["Can edit projects."]);
    const cells = { "projects edit": { allow: [{ fields: ["budget"] }], deny: [] } };
    expect(said(withView({ ...matrix, cells }, at("projects", "edit")))).toEqual([
      "Can see the budget of projects.",
      "Can edit the budget of projects.",
    ]);
  });

  it("gives a cell its limits back when it is ticked again", async () => {
    const { matrix, at, said } = open(await viewAs("ada", "sound-tech"));
    const cells = untick(matrix, at("bookings", "edit"));
    expect(said(cells)).toHaveLength(1);
    expect(said(tick({ ...matrix, cells }, at("bookings", "edit")))).toEqual([]);
  });

  it("offers a people manager only what she holds, and the server accepts all of that", async () => {
    const workspace = await testWorkspace();
    const view = await viewAs("hana", "producer", workspace);
    const { matrix, at } = open(view);
    expect(grantableUnits(matrix, at("projects", "view"))).not.toContain("budget");
    expect(wouldAdd(matrix, at("bookings", "view"))).toBe(false);
    expect(
      mayLift({ ...matrix, stored: { "bookings view": { allow: [], deny: [{}] } } }, at("bookings", "view"), {}),
    ).toBe(false);
    expect(readablePart(matrix, at("projects", "view").resource).fields.map(({ key }) => key)).not.toContain("budget");
    const { choices } = await offerRoles(await workspace.as("hana"), { key: "producer", scope: "workspace", q: "" });
    expect(choices.find(({ key }) => key === "accountant")?.whyNot).toMatch(/rank/);

    const questions = view.offered.workspace.map((key) => at(...(key.split(" ") as [string, string])));
    const cells = questions
      .filter((each) => wouldAdd(matrix, each))
      .reduce((all, each) => tick({ ...matrix, cells: all }, each), matrix.cells);
    const { allow } = entriesOf(cells, matrix.role);
    expect(allow!.length).toBeGreaterThan(4);
    expect(await saveRole(await workspace.as("hana"), { stored: view.stored!, values: { allow } })).toMatchObject({
      ok: true,
      role: { version: 2 },
    });
  });

  it("tells a drummer nothing but what a role is called", async () => {
    const workspace = await testWorkspace();
    const view = await viewAs("dex", "owner", workspace);
    for (const key of ["owner", ""]) {
      const offer = await offerRoles(await workspace.as("dex"), { key, scope: "project", q: "" });
      expect(offer).toEqual({ choices: [], total: 0, roles: [] });
    }
    for (const role of [view.start, ...view.others]) {
      expect(Object.keys(JSON.parse(JSON.stringify(role))).sort()).toEqual([
        "color",
        "description",
        "id",
        "key",
        "name",
        "version",
      ]);
    }
    expect(view).toMatchObject({
      resources: [],
      writable: [],
      grantable: null,
      offered: { workspace: [], project: [] },
    });
  });
});

it("sends the editor only the roles that bear on its own, and its picker finds the rest with all that they include", async () => {
  const workspace = await testWorkspace();
  const extras = Array.from({ length: 25 }, (_, index) => [
    `extra-${index}`,
    { scope: "project", includes: ["crew"], rank: 9 },
  ]);
  await workspace.apply(JSON.stringify({ format: 1, roles: Object.fromEntries(extras) }));
  const keysOf = (roles) => roles.map(({ key }) => key).sort();
  expect(keysOf((await viewAs("ada", "drummer", workspace)).others)).not.toContain("extra-0");
  expect(keysOf((await viewAs("ada", "drummer", workspace)).others)).toEqual(expect.arrayContaining(["crew", "owner"]));

  const offer = async (q) => offerRoles(await workspace.as("ada"), { key: "drummer", scope: "project", q });
  expect(await offer("")).toMatchObject({ total: 29, choices: { length: 20 } });
  expect(keysOf((await offer("extra 24")).roles)).toEqual(["crew", "extra-24"]);
});

it("compares what two roles can do, however they come by it", async () => {
  const actor = await (await testWorkspace()).as("ada");
  const rows = (await visibleRoles(actor)).map(({ row }) => row);
  const differences = async (...keys: string[]) => {
    const pair = rows.filter(({ key }) => keys.includes(key));
    return (await compareRoles(actor.access.policy, rows, pair))
      .flatMap((group) => group.rows)
      .flatMap(({ label, differs }) => (differs ? label : []));
  };
  expect(await differences("drummer", "crew")).toEqual(["Rank", "Includes"]);
  expect(await differences("drummer", "sound-tech")).toEqual([
    "Rank",
    "Add bookings",
    "Edit bookings",
    "Delete bookings",
  ]);
});
