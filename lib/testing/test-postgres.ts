import { appendFile } from "node:fs/promises";
import path from "node:path";
import { sql } from "drizzle-orm";
import { connect } from "@/db/client";
import { openCluster } from "@/db/embedded/cluster";
import { ensureRunning, stopServer } from "@/db/embedded/server";
import { migrate } from "@/db/migrate";
import { migrationsFolder } from "@/lib/entry/cli/release";
import { throwawayFolder } from "@/lib/platform/throwaway-folder";

export interface TestPostgres {
  url: string;
  /** The temporary folder that holds it, and goes with it. */
  folder: string;
  stop: () => Promise<void>;
}

/** Nothing outlives a run, so nothing needs to reach the disk. Autovacuum would change plans at moments of its own. */
const SETTINGS = `
fsync = off
full_page_writes = off
synchronous_commit = off
autovacuum = off
max_connections = 300
`;

/** Starts a throwaway PostgreSQL, with a migrated database named `blank` for tests to copy. */
export async function startTestPostgres(): Promise<TestPostgres> {
  const { folder, remove } = await throwawayFolder("test");
  const cluster = await openCluster(folder);
  await appendFile(path.join(cluster.folder, "postgresql.auto.conf"), SETTINGS);
  const url = await ensureRunning(cluster);
  const admin = connect(url);
  await admin.db.execute(sql`create database blank`);
  await admin.close();

  const blank = connect(url.replace(/\/postgres$/, "/blank"));
  await migrate(blank.db, migrationsFolder());
  await blank.close();

  return {
    url,
    folder,
    stop: async () => {
      await stopServer(cluster);
      await remove();
    },
  };
}
