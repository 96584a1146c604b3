import { randomBytes } from "node:crypto";
import { sql } from "drizzle-orm";
import { inject, onTestFinished } from "vitest";
import { connect, type Database } from "@/db/client";

export { contents } from "./contents";

export interface TestDatabase {
  db: Database;
  url: string;
  /** The text of every query so far. */
  queries: string[];
}

/** A migrated, empty workspace of this test's own, dropped when the test ends. */
export async function testDatabase(): Promise<TestDatabase> {
  const name = `test_${randomBytes(8).toString("hex")}`;
  const admin = connect(inject("postgresUrl"), { max: 1 });
  await admin.db.execute(sql.raw(`create database ${name} template blank`));

  const url = inject("postgresUrl").replace(/\/postgres$/, `/${name}`);
  const queries: string[] = [];
  const { db, close } = connect(url, { onQuery: (query) => queries.push(query) });
  onTestFinished(async () => {
    await close();
    await admin.db.execute(sql.raw(`drop database ${name} with (force)`));
    await admin.close();
  });
  return { db, url, queries };
}
