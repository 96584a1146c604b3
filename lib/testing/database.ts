import { randomBytes } from "node:crypto";
import { sql } from "drizzle-orm";
import { inject, onTestFinished } from "vitest";
import { connect, type Database } from "@/db/client";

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

/** Everything stored, to show that a refusal changed nothing. */
export async function contents(db: Database): Promise<Record<string, unknown>> {
  const tables = [
    "people",
    "projects",
    "assignments",
    "roles",
    "overrides",
    "shares",
    "types",
    "settings",
    "records",
    "audit",
  ];
  const dumps = tables.map((table) => `(select json_agg(t order by id) from ${table} t) as ${table}`);
  const [all = {}] = await db.execute(sql.raw(`select ${dumps.join(", ")}`));
  return all;
}
