import { expect, test } from "vitest";
import { assigned, created, deleted, edited } from "@/lib/testing/changes";
import { contents } from "@/lib/testing/database";
import { meanwhile, waitingForLocks } from "@/lib/testing/overlap";
import { stage } from "@/lib/testing/stage";
import { writeOne } from "./write";

const TWENTY = Array.from({ length: 20 }, (_, index) => index);

/**
 * Starts the writes on connections of their own, and counts those accepted. The audit entry is a write's last step, so
 * holding its table keeps any from committing until at least two are under way: the race never depends on luck.
 */
async function race(studio, attempts) {
  const actors = [];
  for (const [who] of attempts) actors.push(await studio.actor(who));
  const writes = await studio.db.transaction(async (tx) => {
    await tx.execute("lock table audit");
    const started = attempts.map(([, change], index) => writeOne(actors[index], change));
    await expect.poll(() => waitingForLocks(tx), { timeout: 30_000 }).toBeGreaterThan(1);
    return started;
  });
  return (await Promise.all(writes)).filter(({ ok }) => ok).length;
}

const holders = async (studio, filter) =>
  (await studio.lists("operator", "assignments", { filter })).map(({ id }) => id);

test.each([
  [
    "demote each other",
    (ada, remy) => [
      ["remy", deleted("assignments", ada)],
      ["ada", deleted("assignments", remy)],
    ],
  ],
  [
    "both step down",
    (ada, remy) => [
      ["ada", deleted("assignments", ada)],
      ["remy", deleted("assignments", remy)],
    ],
  ],
  [
    "deactivate each other",
    () => [
      ["remy", edited("people", "ada@example.test", { active: false })],
      ["ada", edited("people", "remy@example.test", { active: false })],
    ],
  ],
])("two administrators who %s at the same moment leave one", async (_, attempts) => {
  const studio = await stage();
  const { id } = await studio.accepts("ada", assigned("remy", "administrator"));
  const [, ada] = await holders(studio, { role: { eq: "administrator" } });
  expect(await race(studio, attempts(ada, id))).toBe(1);
  expect(
    await studio.lists("operator", "people", {
      filter: { roles: { contains: "administrator" }, active: { eq: true } },
    }),
  ).toHaveLength(1);
});

test("owners who all leave at the same moment leave one", async () => {
  const studio = await stage();
  await studio.accepts("olu", ...["dex", "sol", "priya"].map((who) => assigned(who, "owner", "night-drive")));
  const owners = { role: { eq: "owner" }, project: { eq: "night-drive" } };
  expect(
    await race(
      studio,
      (await holders(studio, owners)).map((id) => ["ada", deleted("assignments", id)]),
    ),
  ).toBe(3);
  expect(await holders(studio, owners)).toHaveLength(1);
});

test("of twenty people given a role at once, only maxHolders get it", async () => {
  const studio = await stage();
  await studio.accepts(
    "ada",
    edited("roles", "crew", { maxHolders: 3 }),
    ...TWENTY.map((n) => created("people", { name: "P", email: `p${n}@example.test` })),
  );
  expect(
    await race(
      studio,
      TWENTY.map((n) => ["olu", assigned(`p${n}`, "crew", "night-drive")]),
    ),
  ).toBe(3);
  expect(await holders(studio, { role: { eq: "crew" } })).toHaveLength(3);
});

test("of twenty projects that take one person at once, only maxProjects get them", async () => {
  const studio = await stage();
  await studio.accepts(
    "ada",
    edited("roles", "crew", { maxProjects: 2 }),
    ...TWENTY.map((n) => created("projects", { name: "P", key: `p${n}` })),
  );
  expect(
    await race(
      studio,
      TWENTY.map((n) => ["ada", assigned("remy", "crew", `p${n}`)]),
    ),
  ).toBe(2);
  expect(await holders(studio, { role: { eq: "crew" } })).toHaveLength(2);
});

test.each([
  ["unique", { unique: [["title"]] }, (n) => ({ title: n % 2 ? "Same" : "sAME" }), 1],
  ["limit", { limit: { max: 4, per: ["owner"] } }, (n) => ({ title: `Page ${n}` }), 4],
  ["a key", {}, () => ({ key: "home" }), 1],
])(
  "of twenty simultaneous writes against %s, exactly the allowed number get through",
  async (_, constraint, valuesOf, allowed) => {
    const studio = await stage();
    await studio.accepts("ada", created("types", { key: "pages", fields: { title: { type: "text" } }, ...constraint }));
    expect(
      await race(
        studio,
        TWENTY.map((n) => ["ada", created("pages", valuesOf(n))]),
      ),
    ).toBe(allowed);
    expect(await studio.lists("ada", "pages")).toHaveLength(allowed);
  },
);

test("of twenty edits of one version, one is stored", async () => {
  const studio = await stage();
  const edit = (n) => ({ ...edited("bookings", "drums-day-1", { cost: n }), version: 1 });
  expect(
    await race(
      studio,
      TWENTY.map((n) => ["olu", edit(n)]),
    ),
  ).toBe(1);
  expect((await studio.sees("olu", "bookings", "drums-day-1")).version).toBe(2);
});

test("twenty sign-ups of one e-mail in different cases make one person", async () => {
  const studio = await stage();
  const person = (n) => created("people", { name: "Sam", email: n % 2 ? "Sam@example.test" : "sam@example.test" });
  expect(
    await race(
      studio,
      TWENTY.map((n) => ["hana", person(n)]),
    ),
  ).toBe(1);
  expect(await studio.sees("hana", "people", "SAM@example.test")).toMatchObject({ email: "sam@example.test" });
});

test.each([
  ["their role is ended", deleted("assignments", "own"), assigned("dex", "crew", "paper-moons"), "forbidden"],
  [
    "their right to move is ended",
    deleted("assignments", "own"),
    edited("projects", "paper-moons-live", { parent: null }),
    "not-found",
  ],
  [
    "their role is narrowed",
    edited("roles", "owner", { allow: null }),
    edited("projects", "paper-moons", { budget: 1 }),
    "forbidden",
  ],
  ["the row that it names is deleted", deleted("budget-lines", "mics"), created("notes", { about: "mics" }), "invalid"],
])("someone's write that begins while %s waits for that, and is refused", async (_, first, change, reason) => {
  const { accepts, actor, db, extend } = await stage();
  const notes = created("types", { key: "notes", fields: { about: { type: "reference", to: "budget-lines" } } });
  await accepts("ada", notes, assigned("remy", "owner", "paper-moons", { key: "own" }));
  await accepts("ada", assigned("olu", "owner", "paper-moons-live"), assigned("remy", "producer"));
  await extend(
    "producer",
    "allow",
    { resource: "notes", actions: ["create"] },
    { resource: "budget-lines", actions: ["view"] },
  );
  const [ada, remy] = [await actor("ada"), await actor("remy")];

  const { late, stored } = await db.transaction(async (tx) => {
    expect((await writeOne({ ...ada, db: tx }, first)).ok).toBe(true);
    return { ...(await meanwhile(tx, () => writeOne(remy, change))), stored: await contents(tx) };
  });
  expect(await late).toMatchObject({ ok: false, reason });
  expect(await contents(db)).toEqual(stored);
});

test("assignments of different people on different projects do not wait for each other", async () => {
  const { actor, db } = await stage();
  const olu = await actor("olu");
  await db.transaction(async (tx) => {
    expect((await writeOne({ ...olu, db: tx }, assigned("remy", "crew", "night-drive"))).ok).toBe(true);
    const { late } = await meanwhile(tx, () => writeOne(olu, assigned("sol", "crew", "paper-moons")));
    expect(await waitingForLocks(tx)).toBe(0);
    expect(await late).toMatchObject({ ok: true });
  });
});

test("one person who creates twenty projects at once owns them all", async () => {
  const studio = await stage();
  await studio.accepts("ada", assigned("remy", "producer"));
  expect(
    await race(
      studio,
      TWENTY.map((n) => ["remy", created("projects", { name: `P${n}` })]),
    ),
  ).toBe(20);
  expect(await studio.lists("remy", "projects")).toHaveLength(20);
});

const SHARE = { resource: "budget-lines", row: "mics", actions: ["view", "share"] };

test.each([
  [
    "a share that is passed on",
    created("shares", { ...SHARE, person: "dex@example.test" }),
    deleted("shares", "source"),
    "shares",
  ],
  [
    "a new key",
    created("api-keys", { name: "Script" }),
    edited("people", "sol@example.test", { active: false }),
    "api-keys",
  ],
])("%s does not outlive a revocation at the same moment, whichever is first", async (_, giving, taking, resource) => {
  for (const order of [
    [0, 1],
    [1, 0],
  ]) {
    const { accepts, actor, db, lists } = await stage();
    await accepts("ada", created("shares", { ...SHARE, key: "source", role: "sound-tech" }));
    const writes = [
      [await actor("sol"), giving],
      [await actor("ada"), taking],
    ];
    const [[first, change], second] = order.map((index) => writes[index]);
    const { late } = await db.transaction(async (tx) => {
      expect(await writeOne({ ...first, db: tx }, change)).toMatchObject({ ok: true });
      return meanwhile(tx, () => writeOne(...second));
    });
    await late;
    expect(await lists("ada", resource)).toEqual([]);
  }
});
