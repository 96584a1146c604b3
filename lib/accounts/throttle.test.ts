import { eq, sql } from "drizzle-orm";
import { afterEach, expect, test, vi } from "vitest";
import { invitations, throttles } from "@/db/schema";
import { mailPasswordLink } from "@/lib/accounts/password/password-link";
import { invite, resendInvitation } from "@/lib/domain/invitations/invite";
import { contentsWithAccounts } from "@/lib/testing/accounts";
import { testDatabase } from "@/lib/testing/database";
import { testMailbox } from "@/lib/testing/mailbox";
import { testWorkspace } from "@/lib/testing/workspace";
import { countAttempt, forgiveFailures, throttled } from "./throttle";

afterEach(() => vi.useRealTimers());

async function door() {
  const { db } = await testDatabase();
  vi.useFakeTimers({ toFake: ["Date"] });
  const attempt = (value) => (account, address) =>
    throttled(db, { kind: "password", account, address }, async () => value);
  return { db, right: attempt("in"), wrong: attempt(null) };
}

const times = (count, run) => Promise.all(Array.from({ length: count }, (_, index) => run(index)));
const IN = { ok: true, value: "in" };

test("of many guesses at once ten are answered, and then even the right one waits a minute", async () => {
  const { right, wrong } = await door();
  const verdicts = await times(25, (index) => wrong(index % 2 ? "ada@example.test" : " ADA@example.test", "192.0.2.1"));
  expect(verdicts.filter(({ waitSeconds }) => waitSeconds === 0)).toHaveLength(10);
  expect(await right("ada@example.test", "192.0.2.1")).toEqual({ ok: false, waitSeconds: 60 });
  expect(await right("ada@example.test", "192.0.2.2")).toEqual(IN);
  expect(await right("dex@example.test", "192.0.2.1")).toEqual(IN);
  vi.advanceTimersByTime(60_000);
  expect(await right("ada@example.test", "192.0.2.1")).toEqual(IN);
});

test("guesses from many addresses slow an account down, but not where its owner has signed in", async () => {
  const { db, right, wrong } = await door();
  await right("ada@example.test", "192.0.2.1");
  await times(30, (index) => wrong("ada@example.test", `198.51.100.${index}`));
  expect(await right("ada@example.test", "203.0.113.1")).toEqual({ ok: false, waitSeconds: 40 });
  expect(await right("ada@example.test", "192.0.2.1")).toEqual(IN);
  await forgiveFailures(db, "ada@example.test");
  expect(await right("ada@example.test", "203.0.113.1")).toEqual(IN);
});

test("one address cannot try a password on every account", async () => {
  const { right, wrong } = await door();
  await times(100, (index) => wrong(`${index}@example.test`, "192.0.2.1"));
  expect(await right("ada@example.test", "192.0.2.1")).toEqual({ ok: false, waitSeconds: 6 });
  expect(await right("ada@example.test", "192.0.2.2")).toEqual(IN);
});

test("right passwords are never throttled, however many come at once", async () => {
  const { right } = await door();
  expect(await times(120, () => right("ada@example.test", "192.0.2.1"))).toEqual(Array(120).fill(IN));
});

test("every request for mail counts", async () => {
  const { db } = await door();
  const waits = await times(6, () => countAttempt(db, { kind: "mail", account: "ada@example.test", address: "::1" }));
  expect(waits.sort()).toEqual([0, 0, 0, 0, 0, 600]);
});

const { collect } = testMailbox();
const helpdesk = (name: string) => ({ email: `${name}@example.test`, roles: ["helpdesk"] });

test("the sixth link to one address is refused and changes nothing, and other addresses still get theirs", async () => {
  const { db, as } = await testWorkspace();
  const ada = await as("ada");
  await invite(ada, helpdesk("sam"));
  const [{ id }] = await db.select().from(invitations);
  for (let count = 0; count < 4; count++) expect((await resendInvitation(ada, id)).ok).toBe(true);
  const before = await contentsWithAccounts(db);
  expect(await resendInvitation(ada, id)).toMatchObject({
    reason: "throttled",
    message: expect.stringMatching(/this address 5 links.*10 minutes/),
  });
  expect(await contentsWithAccounts(db)).toEqual(before);
  expect((await invite(ada, helpdesk("kit"))).ok).toBe(true);
  expect(await collect(db)).toHaveLength(6);
});

test("invitations and password links share their sender's limit, which binds nobody else", async () => {
  const { db, as } = await testWorkspace();
  const ada = await as("ada");
  await mailPasswordLink(ada, "dex@example.test");
  const spentButOne = sql`throttles.until + 1998 * interval '1 minute'`;
  await db.update(throttles).set({ until: spentButOne }).where(eq(throttles.address, ""));
  expect((await invite(ada, helpdesk("sam"))).ok).toBe(true);

  const before = await contentsWithAccounts(db);
  const refused = { reason: "throttled", message: expect.stringContaining("2,000 links") };
  expect(await invite(ada, helpdesk("kit"))).toMatchObject(refused);
  expect(await mailPasswordLink(ada, "sol@example.test")).toMatchObject(refused);
  expect(await contentsWithAccounts(db)).toEqual(before);
  expect((await invite(await as("hana"), helpdesk("kit"))).ok).toBe(true);
  expect(await collect(db)).toHaveLength(3);
});
