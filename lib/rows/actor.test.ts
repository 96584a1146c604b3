import { expect, test } from "vitest";
import { assigned, created, deleted, edited } from "@/lib/testing/changes";
import { meanwhile } from "@/lib/testing/overlap";
import { stage } from "@/lib/testing/stage";
import { actAs, readerOfAll } from "./actor";
import { getRow } from "./get";
import { write } from "./write/write";

test("prepared access follows a project that is added below one's own, and one that is moved away", async () => {
  const { accepts, sees } = await stage();
  expect(await sees("dex", "projects", "encore")).toBeNull();
  // The operator becomes no owner, so no assignment changes with the project.
  await accepts("operator", created("projects", { key: "encore", name: "Encore", parent: "paper-moons" }));
  expect(await sees("dex", "projects", "encore")).not.toBeNull();
  await accepts("operator", created("projects", { key: "vault", name: "Vault" }), assigned("olu", "owner", "vault"));
  expect(await sees("dex", "projects", "encore")).not.toBeNull();
  await accepts("operator", edited("projects", "encore", { parent: "vault" }));
  expect(await sees("dex", "projects", "encore")).toBeNull();
});

test("prepared access follows a change of the person's own row", async () => {
  const { accepts, extend, sees } = await stage();
  await extend("signed-in", "allow", {
    resource: "projects",
    actions: ["view"],
    when: { "actor.city": { eq: "Lyon" } },
  });
  await accepts("ada", edited("people", "remy@example.test", { city: "Lyon" }));
  expect(await sees("remy", "projects", "night-drive")).not.toBeNull();
  await accepts("ada", edited("people", "remy@example.test", { city: "Oslo" }));
  expect(await sees("remy", "projects", "night-drive")).toBeNull();
});

test("a batch that writes a row and then changes its type leaves access that knows the new type", async () => {
  const { accepts, extend, sees } = await stage();
  await extend(
    "helpdesk",
    "allow",
    { resource: "people", actions: ["view", "edit"] },
    { resource: "types", actions: ["view", "edit"] },
  );
  await accepts("ada", assigned("remy", "helpdesk"));
  const { fields } = await sees("ada", "types", "people");
  await accepts(
    "remy",
    edited("people", "sol@example.test", { city: "Lyon" }),
    edited("types", "people", {
      fields: { ...fields, city: { type: "text", personal: true }, shoe: { type: "number" } },
    }),
  );
  await accepts("sol", edited("people", "sol@example.test", { privacy: { city: "me" } }));
  const sol = await sees("remy", "people", "sol@example.test");
  expect(sol).not.toHaveProperty("city");
  expect(sol).toHaveProperty("shoe");
});

test("access that is read across a change is all new, never the old role with the new share", async () => {
  const { accepts, db, idOf, operator } = await stage();
  await accepts("olu", assigned("remy", "crew", "night-drive", { key: "own" }));
  const [id, writer] = [await idOf("people", "remy@example.test"), await operator()];
  const share = created("shares", { resource: "budget-lines", row: "mics", person: id, actions: ["view"] });

  const { late } = await db.transaction(async (tx) => {
    // A reader that took its tables one by one would stop here, halfway.
    await tx.execute("lock table shares");
    const reading = await meanwhile(tx, () => actAs(db, { kind: "person", id }));
    expect((await write({ ...writer, db: tx }, [deleted("assignments", "own"), share])).ok).toBe(true);
    return reading;
  });
  const remy = await late;
  expect(await getRow(remy, "budget-lines", "mics")).not.toBeNull();
  expect(await getRow(remy, "projects", "night-drive")).toBeNull();
});

test("access is never a mixture, however often it changes while it is read", async () => {
  const { accepts, db, idOf, operator } = await stage();
  const [id, writer] = [await idOf("people", "remy@example.test"), await operator()];
  const role = assigned("remy", "crew", "night-drive", { key: "own" });
  const share = created("shares", { key: "s", resource: "budget-lines", row: "mics", person: id, actions: ["view"] });
  await accepts("operator", role);

  // Every query of the reader is followed by a swap of the role for the share, or back.
  let swaps = 0;
  const swap = () =>
    write(writer, swaps++ % 2 ? [deleted("shares", "s"), role] : [deleted("assignments", "own"), share]);
  const session = Object.create(db._.session, {
    prepareQuery: {
      value: (...args) => ({
        execute: (values) =>
          db._.session
            .prepareQuery(...args)
            .execute(values)
            .finally(swap),
      }),
    },
  });
  const restless = Object.create(db, { _: { value: { ...db._, session } }, session: { value: session } });
  for (let read = 0; read < 4; read++) {
    const { access } = await actAs(restless, { kind: "person", id });
    expect(access.assignments.filter(({ role }) => role === "crew").length + access.shares.length).toBe(1);
    await swap();
  }
  expect(swaps).toBeGreaterThanOrEqual(12);
});

test("the reader of all rows sees what is hidden from its caller, and cannot write", async () => {
  const { actor, sees } = await stage();
  const reader = readerOfAll(await actor("dex"));
  expect(await getRow(reader, "projects", "night-drive")).toMatchObject({ budget: 48200 });
  await expect(write(reader, [edited("projects", "night-drive", { budget: 1 })])).rejects.toThrow("cannot write");
  expect(await sees("ada", "projects", "night-drive")).toMatchObject({ budget: 48200 });
});

test("prepared access follows the clock through each start, end and condition, and back again", async () => {
  const { accepts, actor, db, extend } = await stage();
  const when = { startsAt: { gt: { ref: "now" } } };
  await extend("signed-in", "allow", { resource: "bookings", actions: ["view"], when });
  await accepts(
    "ada",
    edited("bookings", "drums-day-1", { startsAt: "2080-01-01T00:00:00Z", endsAt: "2080-01-02T00:00:00Z" }),
    assigned("remy", "crew", "paper-moons", { until: "2085-01-01T00:00:00Z" }),
    assigned("remy", "accountant", undefined, { from: "2090-01-01T00:00:00Z" }),
  );
  const { identity } = (await actor("remy")).access;
  for (const [year, ...seen] of [
    ["2079", true, true],
    ["2081", false, true],
    ["2086", false, false],
    ["2091", false, true],
    ["2086", false, false],
  ]) {
    const remy = await actAs(db, identity, new Date(year));
    const rows = [await getRow(remy, "bookings", "drums-day-1"), await getRow(remy, "projects", "paper-moons")];
    expect(rows.map(Boolean), year).toEqual(seen);
  }
});
