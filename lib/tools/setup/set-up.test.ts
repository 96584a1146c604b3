import { expect, test } from "vitest";
import { audit, people, projects, setupTokens } from "@/db/schema";
import { signInWithPassword } from "@/lib/accounts/password/sign-in-with-password";
import { actorOfSession } from "@/lib/accounts/session/sessions";
import { errorsByField } from "@/lib/model/problems/refusal";
import { contentsWithAccounts } from "@/lib/testing/accounts";
import { testWorkspace } from "@/lib/testing/workspace";
import { createSetupToken, setUp } from "./set-up";

const VALUES = {
  workspace: "Harbour Sound",
  timeZone: "Pacific/Auckland",
  name: "Mere Tane",
  email: "Mere@example.test",
  password: "four on the floor",
  template: "",
  sampleData: false,
};

async function fresh(file = "format: 1") {
  const { db } = await testWorkspace(file);
  const signedIn = async (email = VALUES.email) =>
    (await actorOfSession(db, (await signInWithPassword(db, email, VALUES.password))!)).access;
  return { db, signedIn, token: (await createSetupToken(db))! };
}

test("setup makes an administrator, who names the workspace, and then it is closed", async () => {
  const { db, token, signedIn } = await fresh();
  const othersToken = (await createSetupToken(db))!;

  expect(await setUp(db, token, VALUES)).toMatchObject({ ok: true });

  const access = await signedIn();
  expect(access.isAdministrator).toBe(true);
  expect(access.policy.settings).toMatchObject({ name: "Harbour Sound", timeZone: "Pacific/Auckland" });
  expect(
    (await db.select().from(audit).orderBy(audit.id)).map((each) => [each.resource, each.via ?? each.actor]),
  ).toEqual([
    ["people", "setup"],
    ["assignments", "setup"],
    ["settings", access.person?.id],
    // Their sign-in.
    ["people", access.person?.id],
  ]);

  const before = await contentsWithAccounts(db);
  expect(await createSetupToken(db)).toBeNull();
  expect(await setUp(db, othersToken, { ...VALUES, email: "late@example.test" })).toMatchObject({ ok: false });
  expect(await contentsWithAccounts(db)).toEqual(before);
});

test("a template brings its roles, and its people and projects only as sample data", async () => {
  const { db, token, signedIn } = await fresh();
  await setUp(db, token, { ...VALUES, template: "studio" });
  expect((await signedIn()).policy.roles.has("drummer")).toBe(true);
  expect([await db.$count(people), await db.$count(projects)]).toEqual([1, 0]);
});

test("an administrator who shares an e-mail with a sample person keeps their own name", async () => {
  const { db, token, signedIn } = await fresh();
  await setUp(db, token, { ...VALUES, email: "dex@example.test", template: "studio", sampleData: true });
  expect(await signedIn("dex@example.test")).toMatchObject({ isAdministrator: true, person: { name: "Mere Tane" } });
  expect(await db.$count(projects)).toBeGreaterThan(0);
});

test("someone whom a workspace file added can become the administrator", async () => {
  const { db, token, signedIn } = await fresh("{ format: 1, people: [{ email: mere@example.test, name: M }] }");
  await setUp(db, token, VALUES);
  expect((await signedIn()).isAdministrator).toBe(true);
  expect(await db.$count(people)).toBe(1);
});

test("a bad value is refused at its field, nothing is kept, and the link still works", async () => {
  const { db, token } = await fresh("{ format: 1, people: [{ email: gone@example.test, name: G, active: false }] }");
  const before = await contentsWithAccounts(db);
  for (const [field, value] of [
    ["timeZone", "Mars/Olympus"],
    ["template", "../studio"],
    ["password", "short"],
    ["email", "mere"],
    ["email", "gone@example.test"],
    ["workspace", "a\0b"],
    ["name", " "],
  ] as const) {
    const outcome = await setUp(db, token, { ...VALUES, [field]: value });
    expect(outcome.ok || Object.keys(errorsByField(outcome))).toEqual([field]);
  }
  expect(await contentsWithAccounts(db)).toEqual(before);
  expect(await setUp(db, token, VALUES)).toMatchObject({ ok: true });
});

test("an unknown or expired token is refused", async () => {
  const { db, token } = await fresh();
  expect(await setUp(db, "guess", VALUES)).toMatchObject({ reason: "forbidden" });
  await db.update(setupTokens).set({ expiresAt: new Date().toISOString() });
  expect(await setUp(db, token, VALUES)).toMatchObject({ reason: "forbidden" });
  expect(await db.$count(people)).toBe(0);
});

test("simultaneous submissions leave one administrator", async () => {
  const { db, token } = await fresh();
  const outcomes = await Promise.all(
    ["a", "b", "c"].map((who) => setUp(db, token, { ...VALUES, email: `${who}@example.test` })),
  );
  expect(outcomes.map(({ ok }) => ok).sort()).toEqual([false, false, true]);
  expect(await db.$count(people)).toBe(1);
});

test("the audit log says that setup applied the template, and not the command line", async () => {
  const { db, token } = await fresh();
  await setUp(db, token, { ...VALUES, template: "studio" });
  const ofRoles = (await db.select().from(audit)).filter(({ resource }) => resource === "roles");
  expect(new Set(ofRoles.map(({ via }) => via))).toEqual(new Set(["setup"]));
});
