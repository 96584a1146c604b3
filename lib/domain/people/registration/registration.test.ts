import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { registrations, sessions } from "@/db/schema";
import { signInWithPassword } from "@/lib/accounts/password/sign-in-with-password";
import { errorsByField } from "@/lib/model/problems/refusal";
import { config } from "@/lib/platform/config";
import { runNextJob } from "@/lib/platform/jobs/run-next";
import { getRow } from "@/lib/rows/get";
import { writeOne } from "@/lib/rows/write/write";
import { contentsWithAccounts } from "@/lib/testing/accounts";
import { deleted, edited } from "@/lib/testing/changes";
import { testMailbox, tokenIn } from "@/lib/testing/mailbox";
import { said } from "@/lib/testing/said";
import { testWorkspace } from "@/lib/testing/workspace";
import { listEntries } from "@/lib/tools/history/list-entries";
import { answerApplicant, listApplicants } from "./applicants";
import { confirmRegistration, register, registrationHandler } from "./register";

const { collect } = testMailbox();
const CLUB = readFileSync(new URL("../../../testing/club.yaml", import.meta.url), "utf8");
const PASSWORD = "plum kettle harbour";
const sam = { name: "Sam", email: "sam@example.test", instrument: "Oboe" };
const open = { registrationOpen: true, registrationRoles: ["player", "listener"] };

async function club(settings: object) {
  const workspace = await testWorkspace(CLUB);
  const { db, as } = workspace;
  const set = async (values: object, who = "ada") =>
    writeOne(await as(who), edited("settings", "workspace", { ...values }));
  await set(settings);
  const send = async (role: string, values: Record<string, unknown>) => {
    const received = await register(await as("anonymous"), { role, values }, "127.0.0.1");
    await runNextJob(db, registrationHandler());
    return received;
  };
  const confirm = async (link: string) => confirmRegistration(await as("anonymous"), tokenIn(link), PASSWORD);
  const changesNothing = async (attempt: () => Promise<{ ok: boolean }>) => {
    const before = await contentsWithAccounts(db);
    expect((await attempt()).ok).toBe(false);
    expect(await contentsWithAccounts(db)).toEqual(before);
  };
  return { ...workspace, set, send, confirm, changesNothing };
}

test("registration is off by default, and takes only the roles and fields that its form offers", async () => {
  const { set, send, changesNothing } = await club({});
  await changesNothing(() => send("player", sam));
  await set(open);
  await changesNothing(() => send("secretary", { name: "Sam", email: sam.email }));
  for (const [index, more] of [{ vetted: true }, { active: true }, { seats: 2 }, { instrument: " " }].entries()) {
    await changesNothing(() => send("player", { ...sam, email: `${index}@example.test`, ...more }));
  }
});

test("the link goes to the address that gets the account, and one that 0.1.0 sent elsewhere is dead", async () => {
  const { db, send, confirm, changesNothing } = await club(open);
  await send("player", { ...sam, email: "'ｓ\u200bam@example.test" });
  const [mail] = await collect(db);
  expect(mail.to).toEqual([sam.email]);
  await db.update(registrations).set({ values: { ...sam, email: `'${sam.email}` } });
  await changesNothing(() => confirm(mail.link));
});

test("a server without mail leaves a registration to one that can send its link", async () => {
  const { db, as } = await club(open);
  await register(await as("anonymous"), { role: "player", values: sam }, "127.0.0.1");
  const { smtpUrl } = config();
  Object.assign(config(), { smtpUrl: undefined });
  const wasTaken = await runNextJob(db, registrationHandler());
  Object.assign(config(), { smtpUrl });
  expect(wasTaken).toBe(false);
  await runNextJob(db, registrationHandler());
  expect(await collect(db)).toMatchObject([{ subject: "Confirm your e-mail" }]);
});

test("a bad e-mail and the empty fields are refused together", async () => {
  const { send, changesNothing } = await club(open);
  const attempt = () => send("player", { name: "", email: "sam@", instrument: "" });
  await changesNothing(attempt);
  expect(errorsByField(await attempt())).toEqual({
    name: ["This is required."],
    email: ["Enter an e-mail address, such as name@example.com."],
    instrument: ["This is required."],
  });
});

test("people register as one of several kinds, and have no account until they confirm their address", async () => {
  const { db, as, set, send, confirm, changesNothing } = await club({ ...open, registrationApproval: false });
  await send("player", sam);
  await send("listener", { name: "Lou", email: "lou@example.test", seats: 2 });
  const [toSam, toLou] = await collect(db);
  expect(await getRow(await as("ada"), "people", sam.email)).toBeNull();

  expect(await confirm(toSam!.link)).toMatchObject({ ok: true, needsApproval: false });
  expect(await getRow(await as("sam"), "people", sam.email)).toMatchObject({
    ...sam,
    roles: ["player"],
    vetted: false,
  });
  await changesNothing(() => confirm(toSam!.link));
  await set({ registrationRoles: ["player"] });
  await changesNothing(() => confirm(toLou!.link));
  await set(open);
  await confirm(toLou!.link);
  expect(await getRow(await as("lou"), "people", "lou@example.test")).toMatchObject({ seats: 2, roles: ["listener"] });
});

test("registering with a known address answers the same, changes nothing and tells only its owner", async () => {
  const { db, send } = await club(open);
  const before = await contentsWithAccounts(db);
  expect(await send("player", { ...sam, email: "Ada@example.test" })).toEqual({ ok: true });
  expect(await collect(db)).toMatchObject([{ to: ["ada@example.test"], subject: "You have an account already" }]);
  expect(await contentsWithAccounts(db)).toEqual(before);
});

test("someone who registered has no access until staff approve", async () => {
  const { db, as, send, confirm, idOf, changesNothing } = await club(open);
  await send("player", sam);
  await confirm((await collect(db))[0]!.link);
  const id = await idOf("people", sam.email);
  expect((await as("sam")).access.person).toBeNull();
  await changesNothing(async () => answerApplicant(await as("sam"), id, true));

  expect(await listApplicants(await as("sue"))).toMatchObject([{ id, confirmed: true }]);
  await answerApplicant(await as("sue"), id, true);
  expect((await as("sam")).access.workspaceRoles).toContain("player");
  expect(await collect(db)).toMatchObject([{ to: [sam.email], subject: "Your registration was approved" }]);
  await changesNothing(async () => answerApplicant(await as("ada"), id, false));
});

test("only the right password tells that a registration waits, and only until it is answered", async () => {
  const { db, as, send, confirm, idOf } = await club(open);
  await send("player", sam);
  await confirm((await collect(db))[0]!.link);
  expect(await signInWithPassword(db, sam.email, "a wrong guess")).toBeNull();
  expect(await signInWithPassword(db, sam.email, PASSWORD)).toEqual({ awaitsApproval: true });
  expect(await db.$count(sessions)).toBe(0);

  await answerApplicant(await as("sue"), await idOf("people", sam.email), false);
  expect(await signInWithPassword(db, sam.email, PASSWORD)).toBeNull();
});

test("someone who waits, or was declined, is not told that they have an account", async () => {
  const { db, as, send, confirm, idOf } = await club(open);
  await send("player", sam);
  await confirm((await collect(db))[0]!.link);
  await send("player", sam);
  expect(await collect(db)).toMatchObject([{ subject: "Your registration is waiting" }]);
  await answerApplicant(await as("sue"), await idOf("people", sam.email), false);
  await send("player", sam);
  expect(await collect(db)).toMatchObject([{ subject: "This address cannot register" }]);
});

test.each([
  ["sue", /^Sue.* declined the registration for Sam$/],
  ["ada", /^Ada.* declined the registration for a person who has been erased$/],
])("the log says that %s declined a registration", async (who, sentence) => {
  const { db, as, send, confirm, idOf } = await club(open);
  await send("player", sam);
  await confirm((await collect(db))[0]!.link);
  await answerApplicant(await as(who), await idOf("people", sam.email), false);
  expect(said((await listEntries(await as("ada"), {})).items[0])).toMatch(sentence);
});

test("only administrators change the settings that give roles, and only to roles that can be given", async () => {
  const { as, set, changesNothing } = await club(open);
  const giving = [
    { registrationApproval: false },
    { ssoCreatesPeople: true },
    { ssoDomains: ["example.test"] },
    { ssoGroupRoles: [{ group: "a", role: "player" }] },
  ];
  for (const values of giving) await changesNothing(() => set(values, "sue"));
  for (const role of ["administrator", "stagehand", "signed-in"])
    await changesNothing(() => set({ registrationRoles: [role] }));
  await changesNothing(() => set({ idleMinutes: 2000 }));
  await changesNothing(() => set({ ssoDomains: ["https://example.test"] }));
  await changesNothing(async () => writeOne(await as("ada"), deleted("roles", "listener")));
  expect(await set({ idleMinutes: 15 }, "sue")).toMatchObject({ status: "changed" });
});
