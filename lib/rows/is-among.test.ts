import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { testDatabase } from "@/lib/testing/database";
import { isAmong } from "./condition-sql";

test("a list of ids reaches the planner as a constant, so it is not parsed again for each row", async () => {
  const { db } = await testDatabase();
  const ids = [crypto.randomUUID(), crypto.randomUUID()];
  const plan = await db.execute(
    sql`explain select from people where ${isAmong({ sql: sql`created_by`, type: "uuid" }, ids)}`,
  );
  expect(JSON.stringify(plan)).toContain(`ANY ('{${ids.join()}}'::uuid[])`);
});

test("any text in a list is matched as it stands", async () => {
  const { db } = await testDatabase();
  for (const text of ['a"b', "a\\", "a,b", "{a}", "NULL", " ", ""]) {
    const column = { sql: sql`${text}::text`, type: "text" } as const;
    const [row] = await db.execute(sql`select ${isAmong(column, ["x", text])} as hit, ${isAmong(column, [])} as miss`);
    expect(row, text).toEqual({ hit: true, miss: false });
  }
});
