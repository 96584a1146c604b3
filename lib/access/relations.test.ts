import { describe, expect, test } from "vitest";
import { listChoices } from "@/lib/rows/choices";
import { listRows } from "@/lib/rows/list";
import { assigned, created, deleted, edited } from "@/lib/testing/changes";
import { relationsStage } from "@/lib/testing/relations";
import { isWholeTotal } from "./totals";

const keys = (rows) => rows.map(({ key }) => key).sort();
const line = (key, project, amount, department, more) =>
  created("lines", { key, project, amount, department, ...more });

describe("access through a reference", () => {
  test("sharing a post shares its comments, and commenting takes the right to edit it", async () => {
    const { accepts, refuses, lists, sees } = await relationsStage();
    await accepts("ann", created("posts", { key: "p" }), created("comments", { key: "c", post: "p" }));
    expect([await lists("bo", "comments"), await sees("bo", "comments", "c")]).toEqual([[], null]);

    await accepts(
      "ann",
      created("shares", { key: "s", resource: "posts", row: "p", person: await idOfBo(sees), actions: ["view"] }),
    );
    expect(keys(await lists("bo", "comments"))).toEqual(["c"]);
    expect(await refuses("bo", created("comments", { post: "p" }))).toMatchObject({ reason: "forbidden" });

    await accepts("ann", deleted("shares", "s"));
    expect(await sees("bo", "comments", "c")).toBeNull();
  });

  const idOfBo = async (sees) => (await sees("operator", "people", "bo@example.test")).id;

  test("a folder reaches ten levels down, and a loop of folders grants nothing", async () => {
    const { accepts, lists, sees } = await relationsStage();
    const chain = Array.from({ length: 12 }, (_, at) =>
      created("folders", { key: `f${at}`, above: at ? `f${at - 1}` : null }),
    );
    const loop = [
      created("folders", { key: "x" }),
      created("folders", { key: "y", above: "x" }),
      edited("folders", "x", { above: "y" }),
    ];
    await accepts(
      "operator",
      ...chain,
      ...loop,
      created("shares", { resource: "folders", row: "f0", person: "bo@example.test", actions: ["view"] }),
    );
    expect(keys(await lists("bo", "folders"))).toEqual(keys(chain.slice(0, 11).map(({ values }) => values)));
    expect(await sees("bo", "folders", "f10")).not.toBeNull();
    for (const key of ["f11", "x"]) expect(await sees("bo", "folders", key)).toBeNull();
  });

  test("a cycle, a long chain and a misplaced operator are refused at their place", async () => {
    const { accepts, refuses } = await relationsStage();
    const link = (key, to) => created("types", { key, fields: { up: { type: "reference", to } } });
    await accepts("operator", link("a", "b"), link("b", "c"), link("c", "d"), link("d", "e"), link("e", "a"));
    const follows = (resource, action = "view", own = "view") => ({
      resource,
      actions: [own],
      when: { up: { can: action } },
    });
    const role = (allow, deny) => created("roles", { key: "r", name: "R", scope: "workspace", allow, deny });
    const problem = async (change) => (await refuses("operator", change)).problems[0];

    expect(await problem(role([..."abcd"].map((key) => follows(key))))).toMatchObject({
      path: ["allow", 0, "when"],
      message: expect.stringContaining("at most 4 resources"),
    });
    const folders = (when) => ({ resource: "folders", actions: ["view"], when });
    expect((await problem(role([folders({ above: { can: "edit" } })]))).message).toBe(
      "These permissions go round in a circle: “see folders”, which needs “edit folders”, which needs “see folders”.",
    );
    for (const change of [
      role([folders({ not: { above: { can: "view" } } })]),
      role(null, [folders({ above: { can: "view" } })]),
    ])
      expect((await problem(change)).message).toMatch(/^A permission can follow itself only in an allow/);
    const rule = { require: { up: { can: "view" } }, message: "No." };
    expect(await problem(edited("types", "a", { rules: [rule] }))).toMatchObject({
      path: ["rules", 0, "require", "up", "can"],
    });
    const ofAssignment = folders({ name: { eq: { ref: "assignment.department" } } });
    expect((await problem(role([ofAssignment]))).message).toMatch(/^Only a project role/);
    await accepts("operator", role([..."abc"].map((key) => follows(key))));
  });
});

describe("rows that point here", () => {
  test("followers see my posts and their comments, until they stop following", async () => {
    const { accepts, lists, sees, idOf } = await relationsStage();
    await accepts("ann", created("posts", { key: "p" }), created("comments", { key: "c", post: "p" }));
    const followed = await idOf("people", "ann@example.test");
    await accepts("olu", created("follows", { followed }));
    await accepts("bo", created("follows", { key: "f", followed }));
    expect([keys(await lists("bo", "posts")), keys(await lists("bo", "comments")), await lists("cy", "posts")]).toEqual(
      [["p"], ["c"], []],
    );
    expect(await sees("bo", "posts", "p")).not.toHaveProperty("comments");

    await accepts("bo", deleted("follows", "f"));
    expect([await sees("bo", "posts", "p"), await sees("bo", "comments", "c")]).toEqual([null, null]);
  });

  test("a filter reads only the rows that the caller sees", async () => {
    const { accepts, lists, idOf } = await relationsStage();
    await accepts("bo", created("follows", { followed: await idOf("people", "ann@example.test") }));
    const followed = async (who) =>
      (await lists(who, "people", { filter: { followers: { some: {} } } })).map(({ name }) => name);
    expect([await followed("bo"), await followed("cy")]).toEqual([["Ann"], []]);
  });

  test("a total is exact, covers what the viewer sees, and sorts, filters and adds up", async () => {
    const { accepts, sees, lists, actor, idOf } = await relationsStage();
    await accepts(
      "operator",
      line("a", "north", 0.1, "audio", { dueOn: "2027-01-02" }),
      line("b", "north", 0.2, "travel"),
      line("c", "south", 0.25, "travel"),
    );
    expect(await sees("cy", "projects", "north")).toMatchObject({ spent: 0.3, lineCount: 2, lastDue: "2027-01-02" });
    expect(await sees("hal", "projects", "north")).toMatchObject({ spent: 0.1, lineCount: 1 });
    const order = async (who, query) => (await lists(who, "projects", query)).map(({ key }) => key);
    expect([await order("cy", { sort: "spent" }), await order("hal", { sort: "spent" })]).toEqual([
      ["south", "north"],
      ["north", "south"],
    ]);
    expect(await order("hal", { filter: { spent: { gt: 0.2 } } })).toEqual(["south"]);

    const [hal, olu, north] = [await actor("hal"), await actor("olu"), await idOf("projects", "north")];
    const fieldOf = (resource, name) =>
      hal.access.policy.resources.get(resource).fields.find(({ key }) => key === name);
    expect([hal, olu].map(({ access }) => isWholeTotal(access, fieldOf("projects", "spent"), north))).toEqual([
      false,
      true,
    ]);
    expect((await listRows(hal, "lines", { sums: [fieldOf("lines", "amount")] })).sums).toEqual({ amount: 0.35 });
  });

  test("nobody writes a total, no role reads one, and what one reads cannot be deleted", async () => {
    const { refuses, actor } = await relationsStage();
    expect(await refuses("operator", edited("projects", "north", { spent: 1 }))).toMatchObject({ reason: "forbidden" });
    const allow = [{ resource: "projects", actions: ["view"], when: { spent: { gt: 0 } } }];
    expect((await refuses("operator", edited("roles", "accountant", { allow }))).message).toMatch(/is a total/);

    const { types } = (await actor("operator")).access.policy;
    const { dueOn, ...fields } = types.find(({ key }) => key === "lines").fields;
    expect((await refuses("operator", edited("types", "lines", { fields }))).message).toMatch(
      /Projects depends on this.*“Last due”/,
    );
    const stray = { replies: { type: "related", from: "comments", via: "text" } };
    expect((await refuses("operator", created("types", { key: "notes", fields: stray }))).problems).toMatchObject([
      { path: ["fields", "replies", "via"] },
    ]);
  });
});

describe("one's own assignment", () => {
  test("a head sees their department's lines on each project, and any one assignment is enough", async () => {
    const { accepts, lists } = await relationsStage();
    await accepts(
      "operator",
      line("na", "north", 1, "audio"),
      line("nt", "north", 1, "travel"),
      line("sa", "south", 1, "audio"),
      line("st", "south", 1, "travel"),
    );
    expect(keys(await lists("hal", "lines"))).toEqual(["na", "st"]);
    await accepts("operator", edited("projects", "south", { parent: "north" }));
    expect(keys(await lists("hal", "lines"))).toEqual(["na", "sa", "st"]);
  });

  test("nobody changes their own department, or takes the role again with another", async () => {
    const { accepts, refuses, lists, idOf } = await relationsStage();
    await accepts("operator", created("projects", { key: "wing", name: "Wing", parent: "north" }));
    const own = (await lists("hal", "assignments")).find(({ department }) => department === "audio");
    expect((await refuses("hal", edited("assignments", own.id, { department: "travel" }))).problems).toMatchObject([
      { code: "delegation" },
    ]);
    const person = await idOf("people", "hal@example.test");
    expect((await refuses("hal", assigned("hal", "head", "wing", { person, department: "travel" }))).message).toMatch(
      /widens your own access/,
    );
    await accepts("olu", edited("assignments", own.id, { department: "travel" }));
  });

  test("choices offer a project's crew, as far as the caller sees assignments", async () => {
    const { accepts, refuses, actor, idOf } = await relationsStage();
    const offered = async (who, project) => {
      const values = { project: await idOf("projects", project) };
      return (await listChoices(await actor(who), { resource: "lines", field: "contact", values })).map(
        ({ label }) => label,
      );
    };
    expect([await offered("olu", "north"), await offered("olu", "south"), await offered("hal", "north")]).toEqual([
      ["Hal", "Olu"],
      [],
      ["Hal"],
    ]);
    await accepts("olu", line("a", "north", 1, "audio", { contact: await idOf("people", "hal@example.test") }));
    const refused = await refuses("olu", edited("lines", "a", { contact: await idOf("people", "ann@example.test") }));
    expect(refused.problems).toMatchObject([{ path: ["contact"] }]);
  });
});

test("nobody lifts a deny that asks about a right by giving that right up, now or later", async () => {
  const { accepts, refuses, sees, extend } = await relationsStage();
  await extend("signed-in", "deny", { resource: "comments", actions: ["view"], when: { post: { can: "edit" } } });
  await extend("signed-in", "allow", { resource: "comments", actions: ["view"] });
  await extend("accountant", "allow", { resource: "roles", actions: ["view", "edit"] });
  const allow = [{ resource: "posts", actions: ["view", "edit"] }];
  await accepts("ada", created("posts", { key: "p" }), created("comments", { key: "c", post: "p" }));
  for (const [key, from] of [
    ["editor", null],
    ["next-editor", "2090-01-01T00:00:00Z"],
  ])
    await accepts(
      "ada",
      created("roles", { key, name: key, scope: "workspace", rank: 1, allow }),
      assigned("cy", key, undefined, { from }),
    );
  expect(await sees("cy", "comments", "c")).toBeNull();

  const message =
    "What you may do depends on whether you can edit posts, so this could widen your own access. Ask an administrator.";
  for (const values of [{ allow: [] }, { deny: allow }])
    expect(await refuses("cy", edited("roles", "editor", values))).toMatchObject({ reason: "forbidden", message });
  await accepts("cy", edited("roles", "editor", { name: "Post editor" }));
  await accepts("ada", edited("roles", "editor", { allow: [] }));
  expect(await refuses("cy", edited("roles", "next-editor", { allow: [] }))).toMatchObject({ message });
});
