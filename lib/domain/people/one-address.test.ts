import { eq, sql } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { people } from "@/db/schema";
import { setPassword } from "@/lib/accounts/password/set-password";
import { signInWithPassword } from "@/lib/accounts/password/sign-in-with-password";
import { readSession, UNKNOWN_DEVICE } from "@/lib/accounts/session/sessions";
import { signInWithSso } from "@/lib/accounts/sso/sign-in-with-sso";
import { loadStaffHome } from "@/lib/entry/dashboard/home/staff";
import { getRow } from "@/lib/rows/get";
import { listRows } from "@/lib/rows/list";
import { writeOne } from "@/lib/rows/write/write";
import { created, edited } from "@/lib/testing/changes";
import { contents } from "@/lib/testing/database";
import { importFile, verdicts } from "@/lib/testing/import";
import { testWorkspace } from "@/lib/testing/workspace";
import { applyWorkspace } from "@/lib/tools/workspace-file/apply";

const WORKSPACE = `
format: 1
types:
  guests: { fields: { title: { type: text, indexed: true }, mail: { type: email } }, unique: [[title], [mail]] }
roles:
  desk: { scope: workspace, allow: [{ resource: audit, actions: [view] }, { resource: people, actions: [view], except: [email] }] }
people:
  - { email: ada@example.test, name: Ada, roles: [administrator] }
  - { email: dee@example.test, name: Dee, roles: [desk] }
  - { email: mia@müller.example, name: Mia, key: mia }
  - { email: rené@example.test, name: René, key: rene }
  - { email: twin@example.test, name: Twin, key: twin }
`;
const PASSWORD = "brushes after midnight";
const TAKEN = { ok: false, message: expect.stringContaining("already has this") };
const SPELLINGS = [
  ["mia", "mia@xn--mller-kva.example"],
  ["mia", "'Mia@müller.example\u200b'"],
  ["rene", "<rene\u0301@example.test>"],
];

/** As 0.1.0 could store them: Mia's address in punycode, and Twin as a double of René. */
async function withOddAddresses() {
  const workspace = await testWorkspace(WORKSPACE);
  const odd = { mia: "mia@xn--mller-kva.example", twin: "rene\u0301@example.test" };
  for (const [key, email] of Object.entries(odd))
    await workspace.db.update(people).set({ email }).where(eq(people.key, key));
  return { ...workspace, ...odd, ada: await workspace.as("ada") };
}

async function signedInAs(db, email) {
  return (await readSession(db, await signInWithPassword(db, email, PASSWORD)))?.person;
}

test.each(SPELLINGS)("%s is found, signs in and is not added again as %j", async (key, email) => {
  const { db, as, idOf } = await testWorkspace(WORKSPACE);
  const [ada, id] = [await as("ada"), await idOf("people", key)];
  const before = await contents(db);
  expect(await getRow(ada, "people", email)).toMatchObject({ id });
  expect(await writeOne(ada, created("people", { name: "Again", email }))).toMatchObject(TAKEN);
  expect(await writeOne(ada, created("invitations", { email, roles: ["desk"] }))).toMatchObject(TAKEN);
  expect(verdicts(await importFile(ada, "people", `E-mail,Key\n${email},${key}`))).toEqual(["unchanged"]);
  expect(await contents(db)).toEqual(before);

  await setPassword(db, id, PASSWORD);
  expect(await signedInAs(db, email)).toBe(id);
});

test.each([
  ["mia", "Mia@xn--mller-kva.example"],
  ["rene", "rene\u0301@example.test"],
])("single sign-on finds %s as %j", async (key, email) => {
  const { db, idOf } = await testWorkspace(WORKSPACE);
  const subject = { issuer: "https://id.example.test", subject: "1", email, name: null, groups: [] };
  const { id } = await signInWithSso(db, subject, UNKNOWN_DEVICE);
  expect((await readSession(db, id)).person).toBe(await idOf("people", key));
});

test("a file that spells one new address in two ways adds one person, or is refused", async () => {
  const { as } = await testWorkspace(WORKSPACE);
  const ada = await as("ada");
  const file = 'format: 1\npeople: [{ email: "al@example.test\\u200b", name: A }, { email: al@example.test, name: B }]';
  expect((await applyWorkspace(ada, file)).message).toContain("is already listed");
  expect(await getRow(ada, "people", "al@example.test")).toBeNull();
  const report = await importFile(ada, "people", "Name,E-mail\nAl,'al@example.test'\nAl,al@example.test");
  expect(verdicts(report)).toEqual(["created", "unchanged: It repeats line 2."]);
  expect(await getRow(ada, "people", "al@example.test")).toMatchObject({ email: "al@example.test" });
});

test("unique ignores Unicode form and invisible marks, also in what is stored", async () => {
  const { db, as } = await testWorkspace(WORKSPACE);
  const ada = await as("ada");
  await writeOne(ada, created("guests", { key: "one", title: "\u202aZoe\u00ad\u0308 Renée\u2069" }));
  await db.execute(sql`update records set added = added || '{"mail": "mia@xn--mller-kva.example"}'`);
  const before = await contents(db);
  for (const values of [{ title: "ZOË RENE\u0301E" }, { title: "Zoë Renée\u200b" }, { mail: "mia@müller.example" }])
    expect(await writeOne(ada, created("guests", values))).toMatchObject(TAKEN);
  expect(await contents(db)).toEqual(before);
  expect(await writeOne(ada, created("guests", { title: "Zoe Renee" }))).toMatchObject({ ok: true });
  expect(await writeOne(ada, edited("guests", "one", { title: "Zoë Renée" }))).toMatchObject({ ok: true });
});

describe("what 0.1.0 stored", () => {
  test("an odd address signs in by any spelling, and each double by its own", async () => {
    const { db, idOf, twin } = await withOddAddresses();
    const ids = await Promise.all(["mia", "rene", "twin"].map((key) => idOf("people", key)));
    await setPassword(db, ids[2], PASSWORD);
    expect(await signedInAs(db, "rené@example.test")).toBe(ids[2]);
    for (const id of ids.slice(0, 2)) await setPassword(db, id, PASSWORD);
    for (const [index, email] of ["mia@müller.example", "rené@example.test", twin].entries())
      expect(await signedInAs(db, email)).toBe(ids[index]);
  });

  test("a double is edited by its own spelling, which stays", async () => {
    const { ada, apply, twin } = await withOddAddresses();
    expect(await writeOne(ada, edited("people", twin, { name: "One", email: twin }))).toMatchObject({ ok: true });
    await apply(`format: 1\npeople: [{ email: "${twin}", name: Two }]`);
    expect(verdicts(await importFile(ada, "people", `Name,E-mail\nThree,${twin}`))).toEqual(["changed"]);
    expect(await getRow(ada, "people", "twin")).toMatchObject({ name: "Three", email: twin, version: 4 });
    expect(await getRow(ada, "people", "rene")).toMatchObject({ name: "René", version: 1 });
  });

  test("no new double is made of it, and it can be mended unless it is taken", async () => {
    const { db, ada } = await withOddAddresses();
    const before = await contents(db);
    for (const change of [
      created("people", { name: "Again", email: "mia@müller.example" }),
      edited("people", "rene", { email: "mia@müller.example" }),
      edited("people", "twin", { email: "rené@example.test" }),
    ])
      expect(await writeOne(ada, change)).toMatchObject(TAKEN);
    expect(await contents(db)).toEqual(before);
    await writeOne(ada, edited("people", "mia", { email: "mia@müller.example" }));
    expect(await getRow(ada, "people", "mia")).toMatchObject({ email: "mia@müller.example" });
  });

  test("a condition on an odd address meets it before and after it is mended", async () => {
    const { ada, mia } = await withOddAddresses();
    const count = async (operator, email) =>
      (await listRows(ada, "people", { filter: { email: { [operator]: email } } })).total;
    expect([await count("eq", mia), await count("ne", mia), await count("eq", "a@[192.0.2.1]")]).toEqual([1, 4, 0]);
    await writeOne(ada, edited("people", "mia", { email: "mia@müller.example" }));
    expect([await count("eq", mia), await count("ne", mia)]).toEqual([1, 4]);
  });

  test("Home lists the doubles for staff who see their addresses, until one is changed", async () => {
    const { ada, as, twin, apply } = await withOddAddresses();
    expect((await loadStaffHome(ada)).doubles).toMatchObject({
      addresses: [{ email: "rené@example.test", people: [{ name: "René" }, { name: "Twin", email: twin }] }],
      total: 1,
      remedies: ["edit", "delete"],
    });
    expect((await loadStaffHome(await as("dee"))).doubles.total).toBe(0);
    await apply(
      "{ format: 1, roles: { desk: { scope: workspace, allow: [{ resource: audit, actions: [view] }, { resource: people, actions: [view] }] } } }",
    );
    expect((await loadStaffHome(await as("dee"))).doubles).toMatchObject({ total: 1, remedies: [] });
    await writeOne(ada, edited("people", "twin", { email: "twin@example.test" }));
    expect((await loadStaffHome(ada)).doubles.total).toBe(0);
  });
});
