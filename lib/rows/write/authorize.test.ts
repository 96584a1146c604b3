import { expect, test } from "vitest";
import { actorOfKey } from "@/lib/accounts/api-keys/keys";
import { apiStage } from "@/lib/testing/api";
import { created, edited } from "@/lib/testing/changes";
import { stage } from "@/lib/testing/stage";
import { writeOne } from "./write";

test("an edit with no values still needs edit", async () => {
  const { accepts, refuses } = await stage();
  expect((await refuses("dex", edited("bookings", "drums-day-1", {}))).message).toBe("You cannot edit this booking.");
  expect((await accepts("sol", edited("bookings", "drums-day-1", {}))).status).toBe("unchanged");
});

test("transfer does not reach an owner that is hidden on that row", async () => {
  const { accepts, extend, refuses } = await stage();
  const change = edited("bookings", "drums-day-1", { owner: "dex@example.test" });
  const when = { key: { eq: "drums-day-1" } };
  await extend("crew", "allow", { resource: "bookings", actions: ["transfer"] });
  await extend("drummer", "deny", { resource: "bookings", actions: ["view"], fields: ["owner"], when });
  expect((await refuses("dex", change)).message).toBe("You cannot change the owner.");
  await accepts("sol", change);
});

test("where a resource has no transfer, only an administrator changes a key", async () => {
  const { accepts, refuses } = await stage();
  const change = edited("people", "dex@example.test", { key: "dex" });
  expect((await refuses("hana", change)).message).toBe("You cannot change the key.");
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
  expect(refusal.message).toBe("You cannot change the title.");
});

test("delegation asks what a key's person holds, also outside the key's resources", async () => {
  const { db, keyOf } = await apiStage();
  const actor = await actorOfKey(db, await keyOf("hana", { resources: ["people"] }));
  const outcome = await writeOne(actor, edited("people", "dex@example.test", { email: "d@example.test" }));
  expect(outcome).toMatchObject({ ok: true, row: { email: "d@example.test" } });
});
