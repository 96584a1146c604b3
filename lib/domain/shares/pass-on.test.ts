import { expect, test } from "vitest";
import { created, deleted, edited } from "@/lib/testing/changes";
import { stage } from "@/lib/testing/stage";
import { loadSharing } from "./load-sharing";

const [EARLY, LATE] = ["2090-01-01T00:00:00.000Z", "2091-01-01T00:00:00.000Z"];
const FIELDS = ["title", "amount"];
const share = (key, to, values) =>
  created("shares", {
    key,
    resource: "budget-lines",
    row: "mics",
    person: `${to}@example.test`,
    actions: ["view", "share"],
    fields: FIELDS,
    ...values,
  });

/** Olu shares a line with Dex, who passes it on to Sol, who passes it on to Priya. */
async function chain() {
  const studio = await stage();
  await studio.accepts("olu", share("first", "dex", { until: LATE }));
  await studio.accepts("dex", share("second", "sol"));
  await studio.accepts("sol", share("third", "priya", { actions: ["view"] }));
  const left = async () => (await studio.lists("ada", "shares", { sort: "createdAt" })).map(({ key }) => key);
  return { ...studio, left };
}

test("a share that is passed on ends with its source, and cannot be made to end later", async () => {
  const { accepts, refuses, sees } = await chain();
  expect(await sees("ada", "shares", "third")).toMatchObject({ until: LATE });
  const later = "2092-01-01T00:00:00Z";
  for (const change of [
    edited("shares", "second", { until: later }),
    share("other", "sol", { until: later }),
    share("other", "sol", { person: null, role: "drummer", until: later }),
  ])
    expect((await refuses("dex", change)).message).toMatch(/ends on 31 Dec 2090|outlast/);
  await accepts("dex", share("other", "sol", { person: null, role: "drummer", until: LATE }));
});

test("it covers no more than its source, even where the sharer's role shows them more", async () => {
  const { accepts, actor, refuses } = await stage();
  await accepts("olu", share("first", "priya", { fields: ["title"] }));
  expect((await refuses("priya", share("second", "sol"))).message).toMatch(/no more than that one share gives/);
  const { offer } = await loadSharing(await actor("priya"), "budget-lines", "mics");
  expect(offer).toMatchObject({ isPassedOn: true, actions: [{ key: "view", fields: ["title"], isWhole: false }, {}] });
  await accepts("priya", share("second", "sol", { fields: ["title"] }));
});

test("it narrows with its source, all the way down", async () => {
  const { accepts, sees } = await chain();
  await accepts("olu", edited("shares", "first", { fields: ["title"], until: EARLY }));
  expect(await sees("ada", "shares", "third")).toMatchObject({ fields: ["title"], until: EARLY });
  expect(await sees("sol", "budget-lines", "mics")).not.toHaveProperty("amount");
});

test.each([
  ["is revoked", deleted("shares", "first"), []],
  ["loses its holder", deleted("people", "dex@example.test"), []],
  ["goes to someone else", edited("shares", "first", { person: "remy@example.test" }), ["first"]],
  ["may no longer be passed on", edited("shares", "first", { actions: ["view"] }), ["first"]],
])("it falls when its source %s", async (_, change, kept) => {
  const { accepts, left, sees } = await chain();
  await accepts("ada", change);
  expect(await left()).toEqual(kept);
  expect(await sees("sol", "budget-lines", "mics")).toBeNull();
});

test("someone who passes a share on cannot make another's share depend on theirs", async () => {
  const { accepts, actor, refuses } = await chain();
  await accepts("ada", share("lasting", "cleo", { fields: ["title"] }));
  expect((await refuses("dex", edited("shares", "lasting", { fields: FIELDS }))).message).toMatch(/you have passed on/);
  const { shares } = await loadSharing(await actor("dex"), "budget-lines", "mics");
  expect(shares.filter(({ mayChange }) => mayChange).map(({ sharedBy }) => sharedBy)).toEqual(["you"]);
});

test("two people cannot keep each other's share alive", async () => {
  const { accepts, left, refuses } = await chain();
  await accepts("sol", share("back", "dex"));
  await refuses("sol", edited("shares", "first", { fields: ["title"] }));
  await accepts("olu", deleted("shares", "first"));
  expect(await left()).toEqual([]);
});

test("a share that one's role allows stands by itself, and so does one that its owner has widened", async () => {
  const { accepts, left } = await chain();
  await accepts("ada", share("spare", "olu"));
  await accepts("olu", share("own", "priya"));
  await accepts("olu", edited("shares", "third", { fields: null }), edited("shares", "second", { until: EARLY }));
  await accepts("ada", deleted("shares", "spare"), deleted("shares", "first"));
  expect(await left()).toEqual(["third", "own"]);
});
