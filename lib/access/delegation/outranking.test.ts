import { expect, test } from "vitest";
import { assigned, created, deleted, edited } from "@/lib/testing/changes";
import { stage } from "@/lib/testing/stage";

const NO_BOOKINGS = [{ resource: "bookings", actions: ["view"] }];
const NO_LINES = [{ resource: "budget-lines", actions: ["view"] }];
const role = (key, values) => created("roles", { key, name: key, scope: "workspace", ...values });
const LATER = "2090-01-01T00:00:00Z";

test("a role with a deny is given only to someone who does not outrank the giver", async () => {
  const { accepts, refuses, sees } = await stage();
  await accepts("hana", role("blind", { deny: NO_BOOKINGS }), role("wrapper", { includes: ["blind"] }));
  for (const key of ["blind", "wrapper"])
    for (const who of ["ada", "cleo"])
      expect((await refuses("hana", assigned(who, key))).message).toMatch(/takes access away.*ranks above you/);
  await accepts("hana", assigned("olu", "blind", undefined, { key: "given" }));
  await refuses("hana", edited("assignments", "given", { person: "ada@example.test" }));
  expect(await sees("ada", "bookings", "drums-day-1")).not.toBeNull();
});

test("an owner cannot hide a project's lines from the accountant, nor lengthen such a role, but can end it", async () => {
  const { accepts, refuses } = await stage();
  await accepts("ada", role("guest", { scope: "project", deny: NO_LINES }));
  await refuses("olu", assigned("cleo", "guest", "night-drive"));
  await accepts("olu", assigned("cleo", "crew", "night-drive"), assigned("priya", "guest", "night-drive"));
  await accepts("ada", assigned("cleo", "guest", "night-drive", { key: "own", until: LATER }));
  await refuses("olu", edited("assignments", "own", { until: null }));
  await accepts("olu", edited("assignments", "own", { until: "2089-01-01T00:00:00Z" }));
  await accepts("olu", deleted("assignments", "own"));
});

test("a higher role counts where and when the deny would meet it", async () => {
  const { accepts, refuses } = await stage();
  await accepts(
    "ada",
    role("guest", { scope: "project", deny: NO_LINES }),
    role("patron", { scope: "project", rank: 90 }),
    assigned("remy", "patron", "paper-moons-live", { from: LATER }),
  );
  await refuses("olu", assigned("remy", "guest", "paper-moons"));
  await accepts("olu", assigned("remy", "guest", "paper-moons", { until: LATER }));
  await accepts("olu", assigned("remy", "guest", "night-drive"));
});

test("a deny is added to a role, or included in it, only if none of its holders outranks the editor", async () => {
  const { accepts, refuses } = await stage();
  await accepts("hana", role("base"), role("blind", { deny: NO_BOOKINGS }), role("outer", { includes: ["base"] }));
  await accepts("hana", assigned("ada", "outer", undefined, { key: "given", from: LATER }));
  for (const key of ["base", "outer"]) {
    expect((await refuses("hana", edited("roles", key, { deny: NO_BOOKINGS }))).message).toMatch(/ranks above you/);
    await refuses("hana", edited("roles", key, { includes: ["blind"] }));
  }
  await accepts("hana", deleted("assignments", "given"));
  await accepts("ada", created("invitations", { key: "i", email: "new@example.test", roles: ["accountant", "outer"] }));
  await refuses("hana", edited("roles", "base", { deny: NO_BOOKINGS }));
  await accepts("ada", deleted("invitations", "i"));
  await accepts("hana", edited("roles", "base", { deny: NO_BOOKINGS }));
});

test("a role that sets off a deny elsewhere counts as carrying it", async () => {
  const { accepts, extend, refuses } = await stage();
  await extend("signed-in", "deny", { ...NO_BOOKINGS[0], when: { "actor.roles": { contains: "producer" } } });
  expect((await refuses("hana", assigned("ada", "producer"))).message).toMatch(/would lose access/);
  await accepts("hana", assigned("remy", "producer"));
});
