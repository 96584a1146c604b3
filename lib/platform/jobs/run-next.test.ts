import { randomUUID } from "node:crypto";
import { expect, onTestFinished, test, vi } from "vitest";
import { outbox } from "@/db/schema";
import { testDatabase } from "@/lib/testing/database";
import { LEASE_SECONDS, runNextJob, sweepFailedJobs } from "./run-next";

const later = (seconds: number) => new Date(Date.now() + seconds * 1000);

/** A job that a server has begun, and that runs until `finish` is called. */
async function running() {
  const { db } = await testDatabase();
  const dueAt = new Date().toISOString();
  await db
    .insert(outbox)
    .values({ id: randomUUID(), recipient: "", subject: "", paragraphs: [], dueAt, expiresAt: dueAt });
  let done;
  const end = await new Promise((begun) => (done = runNextJob(db, outbox, () => new Promise(begun))));
  const stored = async () => (await db.select().from(outbox))[0];
  return { db, stored, finish: (failure) => (end(failure), done) };
}

test("a running job holds no lock, and no other server takes it however long it runs", async () => {
  vi.useFakeTimers({ toFake: ["Date", "setInterval", "clearInterval"] });
  onTestFinished(() => void vi.useRealTimers());
  const { db, stored, finish } = await running();
  expect(await db.select().from(outbox).for("update", { noWait: true })).toHaveLength(1);
  const other = vi.fn();
  for (let minute = 0; minute < 11; minute++) {
    vi.advanceTimersByTime(60_000);
    while ((await stored()).dueAt <= new Date().toISOString());
    await runNextJob(db, outbox, other);
  }
  expect(other).not.toHaveBeenCalled();
  await finish();
  expect(await stored()).toBeUndefined();
});

test("the job of a server that has stopped is taken when its lease ends, and that server's late word is ignored", async () => {
  const { db, stored, finish } = await running();
  const other = vi.fn(async () => ({ error: "Second", isFinal: false }));
  await runNextJob(db, outbox, other, later(LEASE_SECONDS / 2));
  expect(other).not.toHaveBeenCalled();
  await runNextJob(db, outbox, other, later(LEASE_SECONDS + 1));
  await finish({ error: "First", isFinal: true });
  expect(await stored()).toMatchObject({ attempts: 2, lastError: "Second", failedAt: null });
});

test("a job that was given up is never run again, and is swept after a week", async () => {
  const { db, stored, finish } = await running();
  await finish({ error: "No", isFinal: true });
  expect(await runNextJob(db, outbox, vi.fn(), later(3600))).toBe(false);
  await sweepFailedJobs(db, outbox, later(6 * 86_400));
  expect(await stored()).toMatchObject({ lastError: "No" });
  await sweepFailedJobs(db, outbox, later(8 * 86_400));
  expect(await stored()).toBeUndefined();
});
