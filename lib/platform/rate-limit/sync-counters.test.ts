import { expect, test } from "vitest";
import { connect } from "@/db/client";
import { throttles } from "@/db/schema";
import { config } from "@/lib/platform/config";
import { testDatabase } from "@/lib/testing/database";
import { forgetPaid } from "./counters";
import { limitVisitorWrite } from "./limits";
import { RateLimit } from "./rate-limit";
import { syncCounters } from "./sync-counters";

const passed = (limit, caller, count) =>
  Array.from({ length: count }, () => limit.take(caller)).filter((wait) => !wait);

test("once two servers have synced their counters, a caller has only what is left of one allowance", async () => {
  const { db } = await testDatabase();
  const [one, other] = [new RateLimit(3), new RateLimit(3)];
  expect(passed(one, "ada", 2)).toHaveLength(2);
  // Syncing again adds nothing.
  for (const limit of [one, one, other]) await syncCounters(db, new Map([["keys", limit]]));
  expect(passed(other, "ada", 3)).toHaveLength(1);
  expect(passed(other, "dex", 3)).toHaveLength(3);
  for (const limit of [other, one]) await syncCounters(db, new Map([["keys", limit]]));
  expect(passed(one, "ada", 1)).toHaveLength(0);

  await db.insert(throttles).values({ account: "keys", address: "old", kind: "requests", until: "2020-01-01T00:00Z" });
  await forgetPaid(db);
  expect((await db.select().from(throttles)).map(({ address }) => address).sort()).toEqual(["ada", "dex"]);
});

test("a visitor's rows, sent at once through two pools, share one allowance", async () => {
  const { db, url } = await testDatabase();
  const other = connect(url);
  const limit = config().visitorWriteLimit;
  const began = Date.now();
  const waits = await Promise.all(
    Array.from({ length: 3 * limit }, (_, index) => limitVisitorWrite(index % 2 ? db : other.db, "192.0.2.1")),
  );
  const regained = Math.floor(((Date.now() - began + 100) * limit) / 60_000);
  await other.close();
  const taken = waits.filter((wait) => wait === 0).length;
  expect(taken).toBeGreaterThanOrEqual(limit);
  expect(taken).toBeLessThanOrEqual(limit + regained);
});
