import { expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { jobs } from "@/db/schema";
import { contents } from "@/lib/testing/contents";
import { testDatabase } from "@/lib/testing/database";
import { handler, queueJob } from "./job";
import { startWorker } from "./worker";

const [SLOW, QUICK] = ["slow", "quick"].map((name) => ({ name, schema: z.object({}) }));
const eventually = (read) => expect.poll(read, { timeout: 30_000 });

test("a job that hangs holds up its own kind, and no other", async () => {
  const { db } = await testDatabase();
  let answer;
  const answered = new Promise((resolve) => (answer = resolve));
  const [slow, quick] = [vi.fn(() => answered), vi.fn()];
  await queueJob(db, SLOW, {});
  await queueJob(db, SLOW, {});
  onTestFinished(startWorker(db, [handler(SLOW, slow), handler(QUICK, quick)]));
  await eventually(() => slow).toHaveBeenCalled();
  await queueJob(db, QUICK, {});
  await eventually(() => quick).toHaveBeenCalled();
  expect(slow).toHaveBeenCalledOnce();
  answer();
  await eventually(() => db.$count(jobs)).toBe(0);
  expect(slow).toHaveBeenCalledTimes(2);
});

test("several servers share one schedule, run it once each time it is due, and change no contents by it", async () => {
  const { db } = await testDatabase();
  const [before, tick] = [await contents(db), vi.fn()];
  for (let server = 0; server < 3; server++)
    onTestFinished(startWorker(db, [{ name: "tick", everySeconds: 3600, run: async () => tick() }]));
  await eventually(() => db.$count(jobs)).toBe(1);
  const minutesToNext = async () =>
    Math.round((Date.parse((await db.select().from(jobs))[0].dueAt) - Date.now()) / 60_000);
  for (const runs of [1, 2]) {
    await db.update(jobs).set({ dueAt: new Date().toISOString() });
    await eventually(minutesToNext).toBe(60);
    expect(tick).toHaveBeenCalledTimes(runs);
  }
  expect(await db.$count(jobs)).toBe(1);
  expect(await contents(db)).toEqual(before);
});
