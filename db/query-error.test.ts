import { inspect } from "node:util";
import { sql } from "drizzle-orm";
import { expect, inject, onTestFinished, test } from "vitest";
import { connect, sqlState } from "./client";

test.each([
  ["22P02", sql`insert into secrets (number) values (${"marker"}::text::integer)`],
  ["23505", sql`insert into secrets (word) values (${"marker"}), (${"marker"})`],
  ["23514", sql`insert into secrets values (${"marker"}, -1)`],
])("a query that fails with %s can be logged without showing its values", async (code, query) => {
  const { db, close } = connect(inject("postgresUrl"), { max: 1 });
  onTestFinished(close);
  await db.execute(sql`create temporary table secrets (word text unique, number integer check (number > 0))`);

  const error = await db.transaction((tx) => tx.execute(query)).catch((thrown) => thrown);
  expect(sqlState(error)).toBe(code);
  expect(error.message).toContain("insert into secrets");
  expect(inspect(error, { depth: null, showHidden: true })).not.toContain("marker");
});
