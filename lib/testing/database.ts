import { inject, onTestFinished } from "vitest";
import type { Database } from "@/db/client";
import { type ReusableDatabase, reusableDatabase } from "./reusable-database";

export { contents } from "./contents";

export interface TestDatabase {
  db: Database;
  url: string;
  /** The text of every query so far. */
  queries: string[];
}

type Logged = ReusableDatabase & Pick<TestDatabase, "queries">;

/** This process's databases that no test is using. */
const idle: Logged[] = [];

/** A database that is this test's own until it ends. It is empty, or holds this workspace file. */
export async function testDatabase(workspaceText: string | null = null): Promise<TestDatabase> {
  const database = idle.pop() ?? (await loggedDatabase());
  // What a failed test started may still be running.
  onTestFinished(({ task }) => (task.result?.state === "fail" ? database.close() : void idle.push(database)));
  await database.reset(workspaceText);
  const { db, url, queries } = database;
  queries.length = 0;
  return { db, url, queries };
}

async function loggedDatabase(): Promise<Logged> {
  const queries: string[] = [];
  return { ...(await reusableDatabase(inject("postgresUrl"), { onQuery: (query) => queries.push(query) })), queries };
}
