import type * as Crypto from "node:crypto";
import { scrypt } from "node:crypto";
import { expect, test, vi } from "vitest";
import { audit, sessions } from "@/db/schema";
import { setPassword } from "@/lib/accounts/password/set-password";
import { signInWithPassword } from "@/lib/accounts/password/sign-in-with-password";
import { loadSignInHelp } from "@/lib/domain/people/sign-in-help";
import { getRow } from "@/lib/rows/get";
import { writeOne } from "@/lib/rows/write/write";
import { contentsWithAccounts } from "@/lib/testing/accounts";
import { testWorkspace } from "@/lib/testing/workspace";
import { signOutPerson } from "./revoke";
import { actorOfSession, endSession, startSession } from "./sessions";

vi.mock("node:crypto", async (original) => {
  const crypto = await original<typeof Crypto>();
  return { ...crypto, scrypt: vi.fn(crypto.scrypt) };
});

const PASSWORD = "four on the floor";
const deactivate = (row: string) => ({ resource: "people", action: "edit", row, values: { active: false } });

async function studio() {
  const workspace = await testWorkspace();
  const nameIn = async (session: string | null) =>
    (await actorOfSession(workspace.db, session ?? undefined)).access.person?.name;
  const sessionOf = async (who: string) =>
    startSession(workspace.db, await workspace.idOf("people", `${who}@example.test`));
  return { ...workspace, nameIn, sessionOf, dex: await workspace.idOf("people", "dex@example.test") };
}

test("an e-mail signs in in any case, and the sign-in is noted without a new version", async () => {
  const { db, dex, nameIn, operator } = await studio();
  await setPassword(db, dex, PASSWORD);
  const before = await getRow(await operator(), "people", dex);

  const session = await signInWithPassword(db, " DEX@Example.test ", PASSWORD);

  expect(await nameIn(session)).toBe("Dex Moreau");
  expect(before?.lastSignInAt).toBeNull();
  expect(await getRow(await operator(), "people", dex)).toEqual({ ...before, lastSignInAt: expect.any(String) });
  const stored = JSON.stringify(await contentsWithAccounts(db));
  expect(stored).not.toContain(session);
  expect(stored).not.toContain(PASSWORD);
});

test("every failed sign-in gives one answer after one hash of the same cost, and changes nothing", async () => {
  // Other tests hash at a lower cost.
  vi.restoreAllMocks();
  const { db, dex, idOf, operator } = await studio();
  await setPassword(db, dex, PASSWORD);
  await setPassword(db, await idOf("people", "sol@example.test"), PASSWORD);
  await writeOne(await operator(), deactivate("sol@example.test"));
  const before = await contentsWithAccounts(db);

  for (const [email, password] of [
    ["dex@example.test", "not the password"],
    ["nobody@example.test", PASSWORD],
    ["sol@example.test", PASSWORD],
    ["priya@example.test", ""],
    ["dex\0@example.test", PASSWORD],
  ] as const) {
    vi.mocked(scrypt).mockClear();
    expect(await signInWithPassword(db, email, password)).toBeNull();
    expect(vi.mocked(scrypt).mock.calls.map((call) => call[3])).toMatchObject([{ N: 32768, r: 8, p: 3 }]);
  }
  expect(await contentsWithAccounts(db)).toEqual(before);
});

test("signing out ends that session only", async () => {
  const { db, nameIn, sessionOf } = await studio();
  const [phone, laptop] = [await sessionOf("dex"), await sessionOf("dex")];
  await endSession(db, phone);
  expect([await nameIn(phone), await nameIn(laptop)]).toEqual([undefined, "Dex Moreau"]);
});

test("an expired session is a visitor's", async () => {
  const { db, sessionOf } = await studio();
  const session = await sessionOf("dex");
  await db.update(sessions).set({ expiresAt: new Date().toISOString() });
  expect((await actorOfSession(db, session)).access.identity).toEqual({ kind: "visitor" });
});

test("deactivation ends a session, and reactivation does not bring it back", async () => {
  const { db, dex, nameIn, sessionOf, operator } = await studio();
  const session = await sessionOf("dex");
  await writeOne(await operator(), deactivate(dex));
  expect((await actorOfSession(db, session)).access.identity).toEqual({ kind: "visitor" });
  await writeOne(await operator(), { ...deactivate(dex), values: { active: true } });
  expect(await nameIn(session)).toBeUndefined();
});

test("staff sign out someone below them everywhere, and it is audited", async () => {
  const { db, dex, as, nameIn, sessionOf } = await studio();
  const [dexs, sols] = [await sessionOf("dex"), await sessionOf("sol")];
  expect((await loadSignInHelp(await as("hana"), dex)).maySignOut).toBe(true);
  expect(await signOutPerson(await as("hana"), dex)).toMatchObject({ ok: true });
  expect([await nameIn(dexs), await nameIn(sols)]).toEqual([undefined, "Sol Ibáñez"]);
  expect(await db.select().from(audit)).toContainEqual(expect.objectContaining({ action: "sign-out", row: dex }));
});

test.each([
  ["hana", "ada"],
  ["olu", "dex"],
])("%s cannot sign %s out", async (who, whom) => {
  const { db, as, sessionOf } = await studio();
  await sessionOf(whom);
  const before = await contentsWithAccounts(db);
  expect((await loadSignInHelp(await as(who), `${whom}@example.test`)).maySignOut).toBe(false);
  expect(await signOutPerson(await as(who), `${whom}@example.test`)).toMatchObject({ reason: "forbidden" });
  expect(await contentsWithAccounts(db)).toEqual(before);
});
