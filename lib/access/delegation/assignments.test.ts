import { expect, test } from "vitest";
import { assigned, created, deleted, edited } from "@/lib/testing/changes";
import { stage } from "@/lib/testing/stage";

const until = "2090-01-01T00:00:00Z";
const MANAGE = ["view", "create", "edit", "delete"];

test("giving or ending a role needs at least its rank, there", async () => {
  const { accepts, extend, idOf, lists, refuses } = await stage();
  await extend("production-manager", "allow", { resource: "assignments", actions: MANAGE });
  const [owner] = await lists("priya", "assignments", { filter: { role: { eq: "owner" } } });
  expect((await refuses("priya", assigned("remy", "owner", "night-drive"))).message).toMatch(/Owner ranks above/);
  expect((await refuses("priya", deleted("assignments", owner.id))).message).toMatch(/Owner ranks above/);
  await accepts("priya", assigned("remy", "crew", "night-drive", { key: "a" }));
  expect((await refuses("priya", edited("assignments", "a", { role: "owner" }))).message).toMatch(/Owner ranks above/);
  await refuses("priya", assigned("remy", "crew", await idOf("projects", "paper-moons")));
  await accepts("olu", assigned("remy", "owner", "night-drive"));
});

test("one point of rank too few is too few, whatever one's rank on another project", async () => {
  const { accepts, extend, refuses } = await stage();
  await extend("production-manager", "allow", { resource: "assignments", actions: MANAGE });
  await accepts("ada", edited("roles", "owner", { rank: 41 }), assigned("priya", "owner", "paper-moons"));
  expect((await refuses("priya", assigned("remy", "owner", "night-drive"))).message).toMatch(/Owner ranks above/);
  await accepts("priya", assigned("remy", "owner", "paper-moons"));
});

test("a peer can be given a workspace role, but only someone higher can change or end it", async () => {
  const { accepts, refuses } = await stage();
  await accepts("hana", assigned("remy", "people-manager", undefined, { key: "a" }));
  expect((await refuses("hana", deleted("assignments", "a"))).message).toMatch(/ranks above People manager/);
  expect((await refuses("hana", edited("assignments", "a", { until }))).message).toMatch(/ranks above People manager/);
  expect((await refuses("hana", assigned("remy", "accountant"))).reason).toBe("forbidden");
  await accepts("remy", deleted("assignments", "a"));
});

test("no rank lets someone who is not an administrator make one", async () => {
  const { accepts, refuses } = await stage();
  await accepts("ada", edited("roles", "people-manager", { rank: 100 }));
  expect((await refuses("hana", assigned("remy", "administrator"))).message).toBe(
    "Only an administrator can make someone an administrator.",
  );
});

test("one takes a role only if one holds all that it gives, for as long as it lasts", async () => {
  const { accepts, refuses } = await stage();
  expect((await refuses("hana", assigned("hana", "owner", "night-drive"))).message).toMatch(/widens your own access/);
  await accepts("ada", assigned("remy", "owner", "night-drive", { key: "a", until }));
  expect((await refuses("remy", edited("assignments", "a", { until: null }))).message).toMatch(
    /keep it after your own role/,
  );
  expect((await refuses("remy", assigned("remy", "crew", "night-drive"))).message).toMatch(
    /keep it after your own role/,
  );
  await accepts("remy", assigned("remy", "crew", "night-drive", { until }));
});

test("one cannot take a role for what its overrides or its shares give", async () => {
  const { accepts, refuses } = await stage();
  await accepts(
    "ada",
    created("roles", { key: "guest", name: "Guest", scope: "project" }),
    created("overrides", {
      project: "paper-moons-live",
      role: "guest",
      resource: "bookings",
      action: "view",
      effect: "allow",
    }),
  );
  expect((await refuses("hana", assigned("hana", "guest", "paper-moons"))).message).toMatch(/see bookings/);
  await accepts("ada", created("shares", { resource: "budget-lines", row: "mics", role: "guest", actions: ["view"] }));
  expect((await refuses("hana", assigned("hana", "guest", "night-drive"))).message).toMatch(/see budget lines/);
});

test("one cannot take or include a role with which someone has shared what they keep private", async () => {
  const { accepts, extend, refuses, sees } = await stage();
  const allow = [{ resource: "people", actions: ["view", "share"] }];
  await accepts(
    "ada",
    ...["friend", "lower"].map((key) => created("roles", { key, name: key, scope: "workspace" })),
    created("roles", { key: "giver", name: "Giver", scope: "workspace", rank: 30, allow }),
    assigned("sol", "giver"),
    assigned("priya", "giver"),
    assigned("sol", "lower"),
  );
  for (const resource of ["assignments", "roles"]) await extend("giver", "allow", { resource, actions: MANAGE });
  const profile = { resource: "people", row: "priya@example.test", role: "friend", actions: ["view"] };
  const { id } = await accepts("priya", created("shares", { ...profile, fields: ["phone"] }));
  expect(await sees("sol", "people", "priya@example.test")).not.toHaveProperty("phone");

  for (const change of [assigned("sol", "friend"), edited("roles", "lower", { includes: ["friend"] })])
    expect((await refuses("sol", change)).message).toMatch(/private/);
  await accepts("priya", assigned("priya", "friend"), edited("shares", id, { fields: ["city"] }));
  await accepts("sol", assigned("sol", "friend"));
});

test("one cannot join a project to see what its people keep to their crew", async () => {
  const { accepts, extend, refuses } = await stage();
  await accepts("ada", created("roles", { key: "guest", name: "Guest", scope: "project" }));
  await accepts("hana", assigned("hana", "guest", "paper-moons"));
  await extend("people-manager", "deny", { resource: "people", actions: ["view-private"] });
  expect((await refuses("hana", assigned("hana", "guest", "night-drive"))).message).toMatch(/private details/);
});

test("one cannot leave a role that denies something, nor take people out from under such a deny", async () => {
  const { accepts, extend, refuses } = await stage();
  await accepts(
    "olu",
    assigned("olu", "drummer", "night-drive", { key: "own" }),
    assigned("remy", "crew", "night-drive", { key: "other" }),
  );
  await extend("drummer", "deny", { resource: "people", actions: ["view"], fields: ["city"] });
  expect((await refuses("olu", deleted("assignments", "own"))).message).toMatch(/also restricts what you may do/);
  expect((await refuses("olu", edited("assignments", "own", { until }))).message).toMatch(
    /also restricts what you may do/,
  );
  expect((await refuses("olu", deleted("assignments", "other"))).message).toMatch(/would get round that/);
  await accepts("olu", edited("assignments", "other", { dayRate: 5 }));
});

test("one cannot turn a condition on people's roles in one's own favour", async () => {
  const { accepts, extend, refuses } = await stage();
  const drummers = { projectRoles: { contains: "drummer" } };
  await extend("people-manager", "allow", { resource: "people", actions: ["view"], when: drummers });
  await accepts("hana", assigned("remy", "drummer", "paper-moons", { key: "a" }));
  await accepts("hana", deleted("assignments", "a"));

  await accepts("hana", assigned("remy", "drummer", "paper-moons", { key: "a" }));
  await extend("people-manager", "deny", { resource: "people", actions: ["view"], fields: ["city"], when: drummers });
  expect((await refuses("hana", deleted("assignments", "a"))).message).toMatch(/depends on who holds/);

  await extend("people-manager", "allow", {
    resource: "bookings",
    actions: ["view"],
    when: { "owner.projectRoles": { contains: "crew" } },
  });
  expect((await refuses("hana", assigned("sol", "crew", "paper-moons"))).message).toMatch(/depends on who holds/);
  await accepts("hana", assigned("sol", "sound-tech", "paper-moons"));
});

test("whoever creates a project becomes its owner, and sees the people whom they assign", async () => {
  const { accepts, can, sees } = await stage();
  const { row } = await accepts("olu", created("projects", { key: "demo", name: "Demo", budget: 10 }));
  expect(row.budget).toBe(10);
  expect(await can("olu", "delete", "projects", "demo")).toBe(true);
  expect(await sees("olu", "people", "remy@example.test")).toBeNull();
  await accepts("olu", assigned("remy", "crew", "demo"));
  expect(await sees("olu", "people", "remy@example.test")).toMatchObject({ name: "Remy Lindqvist" });
});

test("staff manage only people below their rank, counting roles still to come", async () => {
  const { accepts, refuses } = await stage();
  const reset = (row) => ({ resource: "people", action: "reset-password", row });
  await accepts("hana", edited("people", "olu@example.test", { name: "O" }), reset("olu@example.test"));
  await accepts("ada", assigned("remy", "people-manager", undefined, { from: until }));
  for (const row of ["ada@example.test", "cleo@example.test", "remy@example.test"]) {
    expect((await refuses("hana", edited("people", row, { city: "X" }))).message).toMatch(/rank below yours/);
    expect((await refuses("hana", reset(row))).message).toMatch(/rank below yours/);
  }
});

test("a higher rank on a person's project is enough for their added fields, but not for a built-in one beside them", async () => {
  const { accepts, extend, refuses } = await stage();
  await extend("producer", "allow", { resource: "people", actions: ["view", "edit"] });
  const priya = (values) => edited("people", "priya@example.test", values);
  expect((await refuses("olu", priya({ city: "Pune", name: "P" }))).message).toMatch(/rank below yours/);
  await accepts("olu", priya({ city: "Pune" }));
});

test("only someone who could give a person all their roles changes their e-mail", async () => {
  const { accepts, extend, refuses } = await stage();
  await extend("helpdesk", "allow", { resource: "people", actions: ["edit"] });
  await accepts("ada", assigned("remy", "helpdesk"));
  const change = edited("people", "dex@example.test", { email: "d@example.test" });
  expect((await refuses("remy", change)).problems[0].path).toEqual(["email"]);
  await accepts("remy", edited("people", "dex@example.test", { name: "D" }));

  await extend("helpdesk", "allow", { resource: "assignments", actions: ["create"], when: { role: { eq: "crew" } } });
  await accepts("ada", assigned("dex", "crew", "night-drive"));
  expect((await refuses("remy", change)).problems[0].path).toEqual(["email"]);
  await accepts("hana", change);
});

test("nobody deletes or deactivates themselves", async () => {
  const { accepts, extend, refuses } = await stage();
  await extend("people-manager", "allow", { resource: "people", actions: ["delete"] });
  await accepts("ada", assigned("remy", "administrator"));
  for (const who of ["ada", "hana"]) {
    expect((await refuses(who, deleted("people", `${who}@example.test`))).message).toMatch(
      /^Delete your own account on/,
    );
    expect((await refuses(who, edited("people", `${who}@example.test`, { active: false }))).message).toBe(
      "You cannot deactivate yourself.",
    );
  }
});
