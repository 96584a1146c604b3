import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { sql } from "drizzle-orm";
import type { TestProject } from "vitest/node";
import { connect } from "../../db/client";
import { startEmbedded } from "../../db/embedded";
import { migrate } from "../../db/migrate";

declare module "vitest" {
  export interface ProvidedContext {
    postgresUrl: string;
  }
}

/** Starts one PostgreSQL for a test run, with a migrated database named `blank` for each test to copy. */
export default async function startPostgres(project: TestProject): Promise<() => Promise<void>> {
  const folder = await mkdtemp(path.join(tmpdir(), "stagedoor-test-"));
  const server = await startEmbedded(folder);
  const admin = connect(server.url);
  await admin.db.execute(sql`create database blank`);
  // Nothing in a test run outlives it, so nothing needs to reach the disk.
  await admin.db.execute(sql`alter system set fsync = off`);
  await admin.db.execute(sql`select pg_reload_conf()`);
  await admin.close();

  const blank = connect(server.url.replace(/\/postgres$/, "/blank"));
  await migrate(blank.db, "db/migrations");
  await blank.close();

  project.provide("postgresUrl", server.url);
  return async () => {
    await server.stop();
    await rm(folder, { recursive: true });
  };
}
