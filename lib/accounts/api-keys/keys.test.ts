import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { mayEver } from "@/lib/access/decide";
import { createPasswordLink } from "@/lib/accounts/password/password-link";
import { hashToken } from "@/lib/platform/token";
import { keyNameIn } from "@/lib/rows/audit/via";
import { listRows } from "@/lib/rows/list";
import { writeOne } from "@/lib/rows/write/write";
import { apiStage, filtered } from "@/lib/testing/api";
import { contents } from "@/lib/testing/database";
import { actorOfKey, createApiKey } from "./keys";

const editing = (resource, row, values) => ({ resource, action: "edit", row, values });

test("a key is shown once, notes its use, is named in the audit log, and ends when it is revoked", async () => {
  const { callWith, lists, db } = await apiStage();
  const browser = callWith({ cookie: "olu" });
  const { secret, id, lastUsedAt } = (await browser("POST api-keys", { name: "Nightly: sync" })).body;
  expect([secret, lastUsedAt]).toEqual([expect.stringMatching(/^stagedoor_\w{64}$/), null]);
  const program = callWith({ authorization: `bearer ${secret}` });
  await program("PATCH budget-lines/mics", { amount: 5 });
  expect((await browser(`GET api-keys/${id}`)).body).toMatchObject({ version: 1, lastUsedAt: expect.any(String) });

  expect((await browser(`DELETE api-keys/${id}`)).status).toBe(204);
  expect((await program("GET me")).status).toBe(401);
  const [revoked, edited] = await lists("ada", "audit");
  expect([revoked.via, keyNameIn(edited.via)]).toEqual([null, "Nightly: sync"]);
  const stored = JSON.stringify([await contents(db), await db.execute(sql`select * from deleted_rows`)]);
  for (const trace of [secret.slice(-20), hashToken(secret)]) expect(stored).not.toContain(trace);
});

test("a key has what its person has now, and ends with its expiry or with their deactivation", async () => {
  const { callAs, keyOf, accepts, lists, db } = await apiStage();
  const cleo = await callAs("cleo");
  expect((await cleo("GET budget-lines")).status).toBe(200);
  const [held] = await lists("ada", "assignments", { filter: { role: { eq: "accountant" } } });
  await accepts("ada", { resource: "assignments", action: "delete", row: held.id });
  expect((await cleo("GET budget-lines")).status).toBe(403);
  for (const active of [false, true]) {
    await accepts("ada", editing("people", "cleo@example.test", { active }));
    expect((await cleo("GET me")).status).toBe(401);
  }

  const expiring = await keyOf("remy", { expiresAt: "2099-01-01T00:00:00Z" });
  expect(await actorOfKey(db, expiring, new Date("2098-12-31T23:59:59Z"))).not.toBeNull();
  expect(await actorOfKey(db, expiring, new Date("2099-01-01T00:00:00Z"))).toBeNull();
  await accepts("ada", { resource: "people", action: "delete", row: "remy@example.test" });
  expect(await actorOfKey(db, expiring)).toBeNull();
});

test("the engine itself holds a key to its narrowing, an administrator's too", async () => {
  const { keyOf, db } = await apiStage();
  const [whole, reading, narrow] = await Promise.all(
    [{}, { readOnly: true }, { resources: ["bookings", "audit"] }].map(async (values) =>
      actorOfKey(db, await keyOf("ada", values)),
    ),
  );
  const before = await contents(db);
  for (const refused of [
    await writeOne(reading, editing("bookings", "drums-day-1", { cost: 1 })),
    await writeOne(reading, editing("people", "dex@example.test", { key: "dex" })),
    await writeOne(narrow, editing("budget-lines", "mics", { amount: 1 })),
    await listRows(narrow, "people"),
    await createApiKey(whole, { name: "Another" }),
    await createPasswordLink(whole, "dex@example.test"),
  ]) {
    expect(refused).toMatchObject({ ok: false, reason: "forbidden" });
  }
  expect(await contents(db)).toEqual(before);
  const held = ({ access }) =>
    [...access.policy.resources.values()].flatMap((resource) =>
      resource.actions.filter((action) => mayEver(access, resource, action)).map((action) => [resource.key, action]),
    );
  expect(new Set(held(reading).map(([, action]) => action))).toEqual(new Set(["view", "view-private", "inspect"]));
  expect(new Set(held(narrow).map(([resource]) => resource))).toEqual(new Set(["bookings", "audit"]));
  expect((await listRows(reading, "people")).total).toBe(8);
  const audited = (await listRows(narrow, "audit")).items.map(({ resource }) => resource);
  expect([...new Set(audited)]).toEqual(["bookings"]);
});

test("a key for one resource can still name a row's project, but not read it", async () => {
  const olu = await (await apiStage()).callAs("olu", { resources: ["budget-lines"] });
  const line = { project: "paper-moons", title: "Strings", department: "audio", amount: 1 };
  expect((await olu("POST budget-lines", line)).status).toBe(201);
  expect((await olu(filtered("budget-lines", { project: { eq: "paper-moons" } }))).body.total).toBe(1);
  expect((await olu("GET projects/paper-moons")).body.detail).toBe("This API key is not for projects.");
  expect(Object.keys((await olu("GET me")).body.resources)).toEqual(["budget-lines"]);
});

test("people make keys only for themselves, and staff list and revoke those of people below them", async () => {
  const { keyOf, extend, lists, accepts, refuses, can } = await apiStage();
  await extend("people-manager", "allow", { resource: "api-keys", actions: ["view", "create", "delete"] });
  for (const who of ["ada", "cleo", "hana", "olu", "dex"]) await keyOf(who, { name: who, key: who });
  const names = async (who) => (await lists(who, "api-keys", { sort: "name" })).map(({ name }) => name);
  expect([await names("hana"), await names("dex")]).toEqual([["dex", "hana", "olu"], ["dex"]]);
  expect([await can("hana", "view", "api-keys", "olu"), await can("hana", "view", "api-keys", "cleo")]).toEqual([
    true,
    false,
  ]);

  const revoking = (row) => ({ resource: "api-keys", action: "delete", row });
  const making = (values) => ({ resource: "api-keys", action: "create", values: { name: "New", ...values } });
  for (const [who, change, reason] of [
    ["hana", revoking("cleo"), "not-found"],
    ["olu", revoking("dex"), "not-found"],
    ["hana", making({ person: "dex@example.test" }), "forbidden"],
    ["ada", making({ person: "dex@example.test" }), "forbidden"],
    ["anonymous", making(), "forbidden"],
    ["dex", editing("api-keys", "dex", { readOnly: false }), "forbidden"],
    ["dex", making({ resources: [] }), "invalid"],
    ["dex", making({ resources: ["bokings"] }), "invalid"],
    ["dex", making({ expiresAt: "2020-01-01T00:00:00Z" }), "invalid"],
  ]) {
    expect((await refuses(who, change)).reason, `${who} ${JSON.stringify(change)}`).toBe(reason);
  }
  await accepts("hana", revoking("dex"));
  expect(await names("dex")).toEqual([]);
});

test("a key can revoke itself", async () => {
  const { callWith } = await apiStage();
  const { secret, id } = (await callWith({ cookie: "olu" })("POST api-keys", { name: "Leaked" })).body;
  const program = callWith({ authorization: `bearer ${secret}` });
  expect((await program(`DELETE api-keys/${id}`)).status).toBe(204);
  expect((await program("GET me")).status).toBe(401);
});
