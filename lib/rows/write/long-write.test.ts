import { describe, expect, onTestFinished, test } from "vitest";
import { createApiKey } from "@/lib/accounts/api-keys/keys";
import { connectToWorkspace } from "@/lib/domain/registry";
import { codeOf } from "@/lib/model/problems/refusal";
import { isHealthy } from "@/lib/platform/health";
import { assigned, created, deleted, edited } from "@/lib/testing/changes";
import { contents } from "@/lib/testing/database";
import { importFile } from "@/lib/testing/import";
import { meanwhile, waitingForLocks } from "@/lib/testing/overlap";
import { stage } from "@/lib/testing/stage";
import { applyWorkspace } from "@/lib/tools/workspace-file/apply";
import { submitOnce } from "../idempotency/submit-once";
import { longWrite } from "./long-write";
import { write, writeOne } from "./write";

const CREW = "person,role,project\nremy@example.test,crew,paper-moons\nsol@example.test,production-manager,paper-moons";

const FILE = `format: 1
roles:
  runner: { name: Runner, scope: project, rank: 1 }
people:
  - { email: kim@example.test, name: Kim, roles: [producer] }`;

/** Does all the work of a long write, and then the other work before that may commit. */
function during(studio, kind, who, long, other) {
  return longWrite(studio.db, kind, async (db) => {
    await long({ ...(await studio.actor(who)), db });
    await other(db);
  });
}

const importing = (studio, who, other, file = CREW) =>
  during(
    studio,
    "import",
    who,
    async (actor) => {
      expect((await importFile(actor, "assignments", file)).stored).toBe(true);
    },
    other,
  );

const applying = (studio, who, other, file = FILE) =>
  during(studio, "apply", who, async (actor) => expect((await applyWorkspace(actor, file)).ok).toBe(true), other);

/** Fails unless the write is accepted without waiting for a lock. */
async function atOnce(studio, tx, who, change) {
  const { late } = await meanwhile(tx, async () => writeOne(await studio.actor(who), change));
  expect(await waitingForLocks(tx), JSON.stringify(change)).toBe(0);
  expect(await late).toMatchObject({ ok: true });
}

const idOf = async (studio, person, role, project = "night-drive") => {
  const filter = { person: { eq: `${person}@example.test` }, role: { eq: role }, project: { eq: project } };
  return (await studio.lists("operator", "assignments", { filter }))[0].id;
};

test.each([
  ["an import", importing],
  ["apply", applying],
])("taking access away does not wait for %s, also from someone in it", async (_, long) => {
  const studio = await stage();
  const share = created("shares", { resource: "budget-lines", row: "mics", role: "drummer", actions: ["view"] });
  const [shared, owner] = [
    await studio.accepts("olu", share),
    await studio.accepts("olu", assigned("dex", "owner", "night-drive")),
  ];
  const key = await createApiKey(await studio.actor("dex"), { name: "Script" });
  const revocations = [
    edited("assignments", await idOf(studio, "sol", "sound-tech"), { until: new Date().toISOString() }),
    deleted("assignments", owner.id),
    edited("people", "remy@example.test", { active: false }),
    deleted("shares", shared.id),
    deleted("api-keys", key.id),
  ];
  const ended = await long(studio, "ada", async (tx) => {
    for (const change of revocations) await atOnce(studio, tx, "ada", change);
    expect(await studio.sees("sol", "projects", "night-drive")).toBeNull();
  });
  expect(ended.ok).toBe(true);
  expect(await studio.sees("sol", "projects", "night-drive")).toBeNull();
  expect(await studio.sees("ada", "people", "remy@example.test")).toMatchObject({ active: false });
});

test("making an assignment last longer is no revocation, and waits for a change of the policy", async () => {
  const studio = await stage();
  const longer = edited("assignments", await idOf(studio, "remy", "drummer"), { until: "2090-01-01T00:00:00Z" });
  let late;
  await applying(studio, "ada", async (tx) => {
    ({ late } = await meanwhile(tx, async () => writeOne(await studio.actor("olu"), longer)));
    expect(await waitingForLocks(tx)).toBe(1);
  });
  expect(await late).toMatchObject({ ok: true });
});

test("a deactivation and a change of the people's fields undo nothing of each other", async () => {
  const studio = await stage();
  const { fields } = await studio.sees("ada", "types", "people");
  const withShoe = edited("types", "people", { fields: { ...fields, shoe: { type: "number", default: 42 } } });
  for (const [person, changes] of [
    ["remy", [edited("people", "remy@example.test", { active: false }), withShoe]],
    [
      "sol",
      [
        edited("types", "people", { fields: { ...withShoe.values.fields, hat: { type: "number", default: 7 } } }),
        edited("people", "sol@example.test", { active: false }),
      ],
    ],
  ]) {
    const ada = await studio.actor("ada");
    const { late } = await studio.db.transaction(async (tx) => {
      expect((await writeOne({ ...ada, db: tx }, changes[0])).ok).toBe(true);
      return meanwhile(tx, () => writeOne(ada, changes[1]));
    });
    expect(await late).toMatchObject({ ok: true });
    expect(await studio.sees("ada", "people", `${person}@example.test`)).toMatchObject({ active: false, shoe: 42 });
  }
  expect(await studio.sees("ada", "people", "sol@example.test")).toMatchObject({ hat: 7 });
});

test("roles are given, and records written, beside an import and a role's save that waits for it", async () => {
  const studio = await stage();
  let late;
  await importing(studio, "olu", async (tx) => {
    await atOnce(studio, tx, "ada", assigned("cleo", "crew", "night-drive"));
    ({ late } = await meanwhile(tx, () => studio.accepts("ada", edited("roles", "crew", { name: "Hand" }))));
    expect(await waitingForLocks(tx)).toBe(1);
    await studio.accepts("olu", edited("bookings", "drums-day-1", { cost: 1 }));
    await studio.accepts("ada", assigned("hana", "crew", "night-drive"));
  });
  expect(await late).toMatchObject({ status: "changed" });
  expect(await studio.sees("remy", "projects", "paper-moons")).not.toBeNull();
});

describe("an import fails whole", () => {
  const LOST = "Your access changed while this was running, so nothing was saved. Try again.";
  const override = {
    project: "paper-moons",
    role: "owner",
    resource: "assignments",
    action: "create",
    effect: "remove",
  };

  test.each([
    ["its author is deactivated", [edited("people", "olu@example.test", { active: false })], LOST],
    [
      "its author's role is ended",
      async (studio) => [
        assigned("dex", "owner", "paper-moons"),
        deleted("assignments", await idOf(studio, "olu", "owner", "paper-moons")),
      ],
      LOST,
    ],
    ["an override takes the right away", [created("overrides", override)], LOST],
    [
      "the one seat is taken",
      [assigned("priya", "production-manager", "paper-moons")],
      /Only one person can be Production manager/,
    ],
    ["the same role is given by hand", [assigned("remy", "crew", "paper-moons")], /already Crew here/],
    ["someone in it comes to outrank its author", [assigned("remy", "accountant")], /this person ranks above you/],
  ])("if meanwhile %s", async (_, changes, message) => {
    const studio = await stage();
    await studio.accepts(
      "ada",
      created("roles", {
        key: "guest",
        name: "Guest",
        scope: "project",
        rank: 1,
        deny: [{ resource: "bookings", actions: ["view"] }],
      }),
    );
    let stored;
    const file = `${CREW}\nremy@example.test,guest,paper-moons`;
    const ended = await importing(
      studio,
      "olu",
      async () => {
        await studio.accepts("ada", ...(Array.isArray(changes) ? changes : await changes(studio)));
        stored = await contents(studio.db);
      },
      file,
    );
    expect(ended).toMatchObject({ ok: false, message: expect.stringMatching(message) });
    expect(await contents(studio.db)).toEqual(stored);
  });
});

test("an import goes on when its author is only given more", async () => {
  const studio = await stage();
  const ended = await importing(studio, "olu", async () => {
    await studio.accepts("olu", created("projects", { name: "Encore", parent: "paper-moons" }));
    await studio.accepts(
      "ada",
      created("shares", { resource: "budget-lines", row: "mics", role: "signed-in", actions: ["view"] }),
    );
  });
  expect(ended.ok).toBe(true);
  expect(await studio.sees("remy", "projects", "paper-moons")).not.toBeNull();
});

describe("on a server", () => {
  async function served(timeLimit) {
    const studio = await stage();
    const { db, close } = connectToWorkspace(studio.url, { timeLimit, max: 4 });
    onTestFinished(close);
    return { studio, db, actor: async (who) => ({ ...(await studio.actor(who)), db }) };
  }

  test("more writes than connections wait for apply, while reads and revocations go on, and are then stored once", async () => {
    const { studio, db, actor } = await served(50);
    const [ada, ending] = [await actor("ada"), deleted("assignments", await idOf(studio, "sol", "sound-tech"))];
    let waiting;
    await applying(studio, "ada", async (tx) => {
      waiting = Array.from({ length: 8 }, (_, index) => {
        const change = created("projects", { name: `Waiting ${index}` });
        const save = (within) => writeOne(within, change);
        return index % 2 ? save(ada) : submitOnce(ada, crypto.randomUUID(), change, save);
      });
      await expect.poll(() => waitingForLocks(tx)).toBeGreaterThan(0);
      expect(await writeOne(ada, ending)).toMatchObject({ ok: true });
      expect(await isHealthy(db)).toBe(true);
    });
    expect((await Promise.all(waiting)).map(({ status }) => status)).toEqual(Array(8).fill("created"));
    expect(await studio.lists("ada", "projects", { q: "Waiting" })).toHaveLength(8);
  });

  test("a write whose time is up says what it waited for, and changes nothing", async () => {
    const { studio, actor } = await served(2);
    const [ada, before] = [await actor("ada"), await contents(studio.db)];
    const change = edited("roles", "crew", { name: "Hand" });
    await importing(studio, "olu", async () => {
      const [{ outcomes }, nested] = await Promise.all([
        write(ada, [change]),
        submitOnce(ada, crypto.randomUUID(), change, (within) => writeOne(within, change)),
      ]);
      for (const refused of [outcomes[0], nested]) {
        expect(refused.message).toBe("An import is running, so this was not saved. Try again when it has finished.");
        expect(codeOf(refused)).toBe("busy");
      }
      expect(await contents(studio.db)).toEqual(before);
    });
  });
});

test("an import cannot deactivate someone who has become the only administrator meanwhile", async () => {
  const studio = await stage();
  const [own] = await studio.lists("ada", "assignments", { filter: { role: { eq: "administrator" } } });
  const deactivate = (actor) => importFile(actor, "people", "email,active\nremy@example.test,no");
  let stored;
  const ended = await during(studio, "import", "operator", deactivate, async () => {
    await studio.accepts("ada", assigned("remy", "administrator"), deleted("assignments", own.id));
    stored = await contents(studio.db);
  });
  expect(ended).toMatchObject({ ok: false, message: expect.stringContaining("One active administrator") });
  expect(await contents(studio.db)).toEqual(stored);
});

test("a role's save waits for an import that only deactivates, and both are stored", async () => {
  const studio = await stage();
  const deactivate = (actor) => importFile(actor, "people", "email,active\nremy@example.test,no");
  let late;
  const ended = await during(studio, "import", "ada", deactivate, async (tx) => {
    ({ late } = await meanwhile(tx, () => studio.accepts("ada", edited("roles", "crew", { name: "Hand" }))));
  });
  expect([ended.ok, (await late).status]).toEqual([true, "changed"]);
});
