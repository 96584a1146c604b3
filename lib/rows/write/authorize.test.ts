import { expect, test } from "vitest";
import { actorOfKey } from "@/lib/accounts/api-keys/keys";
import { apiStage } from "@/lib/testing/api";
import { assigned, created, edited } from "@/lib/testing/changes";
import { stage } from "@/lib/testing/stage";
import { writeOne } from "./write";

test("an edit with no values still needs edit", async () => {
  const { accepts, refuses } = await stage();
  expect((await refuses("dex", edited("bookings", "drums-day-1", {}))).message).toBe(
    "You cannot edit this booking. Your roles do not allow that here. Ask an administrator if you need to.",
  );
  expect((await accepts("sol", edited("bookings", "drums-day-1", {}))).status).toBe("unchanged");
});

test("transfer does not reach an owner that is hidden on that row", async () => {
  const { accepts, extend, refuses } = await stage();
  const change = edited("bookings", "drums-day-1", { owner: "dex@example.test" });
  const when = { key: { eq: "drums-day-1" } };
  await extend("crew", "allow", { resource: "bookings", actions: ["transfer"] });
  await extend("drummer", "deny", { resource: "bookings", actions: ["view"], fields: ["owner"], when });
  expect((await refuses("dex", change)).message).toBe(
    "You cannot change the owner. Your roles do not allow that here. Ask an administrator if you need to.",
  );
  await accepts("sol", change);
});

test("where a resource has no transfer, only an administrator changes a key", async () => {
  const { accepts, refuses } = await stage();
  const change = edited("people", "dex@example.test", { key: "dex" });
  expect((await refuses("hana", change)).message).toBe(
    "You cannot change the key. Your roles do not allow that here. Ask an administrator if you need to.",
  );
  await accepts("ada", change);
});

test("a deny still binds while a batch has taken away the field that its condition reads", async () => {
  const { accepts, extend, refuses } = await stage();
  const [title, open] = [{ type: "text" }, { type: "boolean" }];
  await accepts("ada", created("types", { key: "notes", fields: { title, open } }), created("notes", { key: "n" }));
  await extend("signed-in", "deny", { resource: "notes", actions: ["edit"], when: { open: { ne: true } } });
  const refusal = await refuses(
    "ada",
    edited("types", "notes", { fields: { title } }),
    edited("notes", "n", { title: "Slipped through" }),
    edited("types", "notes", { fields: { title, open } }),
  );
  expect(refusal.message).toBe(
    "You cannot change the title. Your roles do not allow that here. Ask an administrator if you need to.",
  );
});

test("delegation asks what a key's person holds, also outside the key's resources", async () => {
  const { db, keyOf } = await apiStage();
  const actor = await actorOfKey(db, await keyOf("hana", { resources: ["people"] }));
  const outcome = await writeOne(actor, edited("people", "dex@example.test", { email: "d@example.test" }));
  expect(outcome).toMatchObject({ ok: true, row: { email: "d@example.test" } });
});

test("a refusal names the role and the condition, but no condition that reads what is hidden", async () => {
  const { accepts, extend, refuses } = await stage();
  const why = async (who, change) => (await refuses(who, change)).message;
  const amount = edited("budget-lines", "mics", { amount: 5, title: "Cheap" });
  await accepts("cleo", edited("budget-lines", "mics", { status: "approved" }));
  expect(await why("priya", amount)).toBe(
    "You cannot change the amount and title. The role Production manager allows that only if the budget line’s status is Draft.",
  );
  expect(await why("olu", edited("budget-lines", "mics", { status: "draft" }))).toBe(
    "You cannot change the status. A rule for everyone forbids it when you are the budget line’s owner.",
  );

  const unexplained = "Your roles do not allow that here. Ask an administrator if you need to.";
  await extend("production-manager", "deny", { resource: "budget-lines", actions: ["view"], fields: ["status"] });
  expect(await why("priya", amount)).toBe(`You cannot change the amount and title. ${unexplained}`);
  const move = edited("bookings", "drums-day-1", { location: "Home" });
  await extend("sound-tech", "deny", { resource: "bookings", actions: ["edit"], when: { cost: { gt: 900 } } });
  expect(await why("sol", move)).toBe(`You cannot change the location. ${unexplained}`);
  expect(await why("priya", move)).toBe(
    "You cannot change the location. The role Sound tech forbids it when the booking’s cost is more than $900.00.",
  );
  await extend("signed-in", "deny", { resource: "roles", actions: ["view"] });
  expect(await why("priya", move)).toMatch(/^You cannot change the location\. One of your roles forbids it when/);

  const cell = { project: "night-drive", role: "production-manager", resource: "projects", action: "edit" };
  await accepts("ada", created("overrides", { ...cell, effect: "remove" }));
  expect(await why("priya", edited("projects", "night-drive", { status: "mixing" }))).toBe(
    "You cannot change the status. The permissions of Night Drive take that away from your role. Ask the project’s owner.",
  );
});

test("a refusal names the project above that took the permission away, but only to someone who sees it", async () => {
  const { accepts, refuses } = await stage();
  const cell = { project: "paper-moons", role: "production-manager", resource: "projects", action: "edit" };
  await accepts("ada", created("people", { name: "Uma", email: "uma@example.test" }));
  await accepts("ada", assigned("uma", "production-manager", "paper-moons-live"));
  await accepts("ada", created("overrides", { ...cell, effect: "remove" }));
  const why = async () => (await refuses("uma", edited("projects", "paper-moons-live", { status: "mixing" }))).message;
  expect(await why()).toContain("This project’s permissions take that away");
  await accepts("ada", assigned("uma", "crew", "paper-moons"));
  expect(await why()).toContain("The permissions of Paper Moons take that away");
});
