import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { jobs } from "@/db/schema";
import { testDatabase } from "@/lib/testing/database";
import { handler, queueJob } from "./job";
import { LEASE_SECONDS, runNextJob, sweepFailedJobs } from "./run-next";

const CHORE = { name: "chore", schema: z.object({ note: z.string() }) };
const later = (seconds: number) => new Date(Date.now() + seconds * 1000);

beforeEach(() => {
  const log = vi.spyOn(console, "error").mockImplementation(() => {});
  return () => log.mockRestore();
});

/** A job that a server has begun, and that runs until `finish` is called. */
async function running() {
  const { db } = await testDatabase();
  await queueJob(db, CHORE, { note: "Private" });
  let done;
  const end = await new Promise(
    (begun) =>
      (done = runNextJob(
        db,
        handler(CHORE, () => new Promise(begun)),
      )),
  );
  const stored = async () => (await db.select().from(jobs))[0];
  return { db, stored, finish: (failure) => (end(failure), done) };
}

test("a running job holds no lock, and no other server takes it however long it runs", async () => {
  vi.useFakeTimers({ toFake: ["Date", "setInterval", "clearInterval"] });
  onTestFinished(() => void vi.useRealTimers());
  const { db, stored, finish } = await running();
  expect(await db.select().from(jobs).for("update", { noWait: true })).toHaveLength(1);
  const other = vi.fn();
  for (let minute = 0; minute < 11; minute++) {
    vi.advanceTimersByTime(60_000);
    while ((await stored()).dueAt <= new Date().toISOString());
    await runNextJob(db, handler(CHORE, other));
  }
  expect(other).not.toHaveBeenCalled();
  await finish();
  expect(await stored()).toBeUndefined();
});

test("the job of a server that has stopped is taken when its lease ends, and that server's late word is ignored", async () => {
  const { db, stored, finish } = await running();
  const other = vi.fn(async () => ({ reason: "Second", isFinal: false }));
  await runNextJob(db, handler(CHORE, other), later(LEASE_SECONDS / 2));
  expect(other).not.toHaveBeenCalled();
  await runNextJob(db, handler(CHORE, other), later(LEASE_SECONDS + 1));
  await finish({ reason: "First", isFinal: true });
  expect(await stored()).toMatchObject({ attempts: 2, lastError: "Second", failedAt: null });
});

test("a job that was given up is never run again, and is swept after a week", async () => {
  const { db, stored, finish } = await running();
  await finish({ reason: "No", isFinal: true });
  expect(await runNextJob(db, handler(CHORE, vi.fn()), later(3600))).toBe(false);
  await sweepFailedJobs(db, later(6 * 86_400));
  expect(await stored()).toMatchObject({ lastError: "No" });
  await sweepFailedJobs(db, later(8 * 86_400));
  expect(await stored()).toBeUndefined();
});

test("a handler that throws is tried again until its job expires, and its error's words are kept nowhere", async () => {
  const { db } = await testDatabase();
  await queueJob(db, CHORE, { note: "Private" }, { expiresAt: later(600).toISOString() });
  const run = vi.fn(async (_db, { note }) => Promise.reject(new RangeError(note)));
  for (const seconds of [0, 5, 601, 700]) await runNextJob(db, handler(CHORE, run), later(seconds));
  expect(run).toHaveBeenCalledTimes(2);
  const stored = await db.select().from(jobs);
  expect(stored).toMatchObject([{ lastError: "It met an error (RangeError).", failedAt: expect.any(String) }]);
  expect(JSON.stringify([stored, vi.mocked(console.error).mock.calls])).not.toContain("Private");
});
