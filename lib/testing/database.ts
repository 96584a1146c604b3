import { randomBytes } from "node:crypto";
import { sql } from "drizzle-orm";
import { inject, onTestFinished } from "vitest";
import { connect, type Database } from "@/db/client";
import { databaseUrl, freshWorkspace } from "./fresh-workspace";

export { contents } from "./contents";

export interface TestDatabase {
  db: Database;
  url: string;
  /** The text of every query so far. */
  queries: string[];
}

/** A database of this test's own, dropped when the test ends. It is empty, or a copy of this workspace file. */
export async function testDatabase(workspaceText: string | null = null): Promise<TestDatabase> {
  const name = `test_${randomBytes(8).toString("hex")}`;
  const admin = connect(inject("postgresUrl"), { max: 1 });
  await freshWorkspace(inject("postgresUrl"), name, workspaceText);

  const url = databaseUrl(inject("postgresUrl"), name);
  const queries: string[] = [];
  const { db, close } = connect(url, { onQuery: (query) => queries.push(query) });
  onTestFinished(async () => {
    await close();
    await admin.db.execute(sql.raw(`drop database ${name} with (force)`));
    await admin.close();
  });
  return { db, url, queries };
}
