import { sql } from "drizzle-orm";
import { expect, inject, onTestFinished, test } from "vitest";
import { connect } from "./client";
import { isUnavailable } from "./query-error";
import { withLongTimeout } from "./time-limit";

test("a slow query is cancelled in the database, unless its work is patient", async () => {
  const { db, close } = connect(inject("postgresUrl"), { timeLimit: 0.5 });
  onTestFinished(close);
  const [patient, cutOff] = await Promise.all([
    withLongTimeout(() => db.transaction((tx) => tx.execute(sql`select pg_sleep(1), 'done' as state`))),
    db.execute(sql`select pg_sleep(600)`).catch((error) => error),
  ]);
  expect([patient[0].state, cutOff.code, isUnavailable(cutOff)]).toEqual(["done", "QUERY_TIMEOUT", true]);
  const left = sql`select from pg_stat_activity where state = 'active' and query = 'select pg_sleep(600)'`;
  expect(await withLongTimeout(() => db.execute(left))).toHaveLength(0);
});

test("a mistake in a query does not count as the database being away", async () => {
  const { db, close } = connect(inject("postgresUrl"));
  onTestFinished(close);
  const error = await db.execute(sql`select 1 / 0`).catch((thrown) => thrown);
  expect([error.code, isUnavailable(error)]).toEqual(["22012", false]);
});
