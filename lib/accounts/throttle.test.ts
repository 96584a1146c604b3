import { afterEach, expect, test, vi } from "vitest";
import { testDatabase } from "@/lib/testing/database";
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
