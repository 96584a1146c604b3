import { expect, test } from "vitest";
import { assigned, created, deleted, edited } from "@/lib/testing/changes";
import { stage } from "@/lib/testing/stage";
import { getRow } from "@/lib/rows/get";

const share = (values) =>
  created("shares", { key: "s", resource: "budget-lines", row: "mics", actions: ["view"], ...values });

test("a share gives one person some fields of one row until a time, and they see who shared it", async () => {
  const { accepts, actor, idOf, lists, sees } = await stage();
  await accepts("olu", share({ person: "dex@example.test", fields: ["title"], until: "2090-01-01T00:00:00Z" }));
  expect(Object.keys(await sees("dex", "budget-lines", "mics"))).toEqual(["id", "key", "version", "project", "title"]);
  expect(await lists("dex", "shares")).toMatchObject([{ sharedBy: await idOf("people", "olu@example.test") }]);
  expect(await sees("sol", "budget-lines", "mics")).toBeNull();
  expect(await getRow(await actor("dex", "2090-01-01T00:00:00Z"), "budget-lines", "mics")).toBeNull();
});

test("two shares with one person each give their own fields", async () => {
  const { accepts, sees } = await stage();
  const project = (row, field) =>
    share({ key: row, resource: "projects", row, person: "remy@example.test", fields: [field] });
  await accepts("ada", project("night-drive", "name"), project("paper-moons", "budget"));
  const fields = async (row) => Object.keys(await sees("remy", "projects", row));
  expect(await fields("night-drive")).toEqual(["id", "key", "version", "name"]);
  expect(await fields("paper-moons")).toEqual(["id", "key", "version", "budget"]);
});

test("a share with a project role reaches its holders on the project, above it and below it", async () => {
  const { accepts, can, lists } = await stage();
  await accepts(
    "ada",
    created("projects", { key: "encore", name: "Encore", parent: "paper-moons-live" }),
    assigned("remy", "drummer", "encore"),
    edited("budget-lines", "mics", { project: "paper-moons-live" }),
    share({ role: "crew" }),
  );
  expect(await can("dex", "view", "budget-lines", "mics")).toBe(true);
  expect(await can("remy", "view", "budget-lines", "mics")).toBe(true);
  expect(await can("sol", "view", "budget-lines", "mics")).toBe(false);

  // Sol holds the role elsewhere, so even when he sees the row he is no recipient.
  await accepts("ada", assigned("sol", "accountant"));
  expect(await lists("sol", "shares")).toEqual([]);
  expect(await lists("remy", "shares")).toHaveLength(1);
});

test("whoever may share a row manages its shares, and a recipient does not", async () => {
  const { accepts, idOf, refuses } = await stage();
  await accepts("ada", share({ person: "dex@example.test" }));
  expect((await refuses("dex", edited("shares", "s", { actions: ["view", "edit"] }))).reason).toBe("forbidden");
  expect((await refuses("priya", share({ key: "t", person: "sol@example.test" }))).reason).toBe("forbidden");
  const { row } = await accepts("olu", edited("shares", "s", { fields: ["title"] }));
  expect(row.sharedBy).toBe(await idOf("people", "olu@example.test"));
  await accepts("olu", deleted("shares", "s"));
});

test("one shares only what one holds, and not with oneself", async () => {
  const { accepts, refuses } = await stage();
  const editing = { person: "dex@example.test", actions: ["view", "edit"] };
  expect((await refuses("olu", share(editing))).message).toMatch(/cannot edit the status/);
  expect((await refuses("olu", share({ person: "olu@example.test" }))).message).toBe("You cannot share with yourself.");
  expect((await refuses("olu", share({ person: "dex@example.test", sharedBy: "ada@example.test" }))).reason).toBe(
    "forbidden",
  );
  await accepts("olu", share({ ...editing, fields: ["title"] }));
});

test("an edit that one holds only with a check cannot be shared, since a share has none", async () => {
  const { accepts, extend, refuses } = await stage();
  const check = { status: { ne: "wrapped" } };
  await extend("sound-tech", "allow", { resource: "projects", actions: ["edit", "share"], fields: ["status"], check });
  const status = { resource: "projects", row: "night-drive", person: "dex@example.test", fields: ["status"] };
  expect((await refuses("sol", share({ ...status, actions: ["view", "edit"] }))).message).toMatch(/edit the status/);
  await accepts("sol", share(status));
});

test("only administrators share with everyone, within that role's limits", async () => {
  const { accepts, can, refuses } = await stage();
  for (const role of ["everyone", "signed-in"])
    expect((await refuses("olu", share({ role }))).message).toMatch(/Only administrators/);
  expect((await refuses("ada", share({ role: "everyone", actions: ["view", "edit"] }))).message).toMatch(
    /only to see rows/,
  );
  await accepts("ada", share({ role: "everyone" }));
  expect(await can("anonymous", "view", "budget-lines", "mics")).toBe(true);
});

test("a share with one's own role cannot outlast one's access, whether an assignment or a condition ends it", async () => {
  const { accepts, extend, refuses } = await stage();
  const until = "2090-01-01T00:00:00Z";
  await accepts("ada", assigned("dex", "owner", "night-drive", { until }));
  expect((await refuses("dex", share({ role: "drummer" }))).message).toMatch(/outlast/);
  await accepts("dex", share({ role: "drummer", until }));

  await extend("sound-tech", "allow", {
    resource: "bookings",
    actions: ["view", "share"],
    when: { createdAt: { lte: { ref: "now" } } },
  });
  const booking = { key: "t", resource: "bookings", row: "drums-day-1", role: "sound-tech" };
  expect((await refuses("sol", share(booking))).message).toMatch(/outlast/);
  await accepts("sol", share({ ...booking, fields: ["title"] }));
});

test("a share and its history move with its row, and it goes with it", async () => {
  const { accepts, idOf, lists } = await stage();
  await accepts("ada", share({ person: "dex@example.test" }));
  await accepts("ada", edited("budget-lines", "mics", { project: "paper-moons" }));
  const moved = [{ project: await idOf("projects", "paper-moons") }];
  expect(await lists("ada", "shares")).toMatchObject(moved);
  expect(await lists("ada", "audit", { filter: { resource: { eq: "shares" } } })).toMatchObject(moved);
  await accepts("olu", deleted("budget-lines", "mics"));
  expect(await lists("ada", "shares")).toEqual([]);
});

test("privacy narrows who sees a personal field, and never widens it", async () => {
  const { accepts, can, extend } = await stage();
  const viewers = async (level) => {
    await accepts("sol", edited("people", "sol@example.test", { privacy: { phone: level } }));
    const names = ["sol", "hana", "dex", "cleo", "remy"];
    const answers = await Promise.all(names.map((who) => can(who, "view", "people", "sol@example.test", "phone")));
    return names.filter((_, index) => answers[index]);
  };
  await extend("accountant", "allow", { resource: "people", actions: ["view"] });
  expect(await viewers("all")).toEqual(["sol", "hana", "dex", "cleo"]);
  expect(await viewers("crew")).toEqual(["sol", "hana", "dex"]);
  expect(await viewers("me")).toEqual(["sol", "hana"]);
});

test("a person's row is shared for viewing only, and only their own share passes their privacy", async () => {
  const { accepts, can, extend, idOf, refuses } = await stage();
  await extend("signed-in", "allow", {
    resource: "people",
    actions: ["share"],
    when: { id: { eq: { ref: "actor.id" } } },
  });
  const profile = { resource: "people", row: "priya@example.test", fields: ["phone"] };
  const remy = await idOf("people", "remy@example.test");
  expect((await refuses("priya", share({ ...profile, person: remy, actions: ["view", "edit"] }))).message).toMatch(
    /only for viewing/,
  );
  await accepts("ada", share({ ...profile, key: "t", person: "cleo@example.test" }));
  await accepts("priya", share({ ...profile, person: remy }));
  expect(await can("cleo", "view", "people", "priya@example.test", "phone")).toBe(false);
  expect(await can("remy", "view", "people", "priya@example.test", "phone")).toBe(true);
  expect(await can("priya", "view", "people", "remy@example.test", "phone")).toBe(false);
});
