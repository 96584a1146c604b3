import { sql } from "drizzle-orm";
import { connect } from "@/db/client";
import { openCluster } from "@/db/embedded/cluster";
import { ensureRunning, stopServer } from "@/db/embedded/server";
import { migrate } from "@/db/migrate";
import { appPath } from "@/lib/config";
import { throwawayFolder } from "@/lib/throwaway-folder";

export interface TestPostgres {
  url: string;
  stop: () => Promise<void>;
}

/** Starts one PostgreSQL for a test run, with a migrated database named `blank` for each test to copy. */
export async function startTestPostgres(): Promise<TestPostgres> {
  const { folder, remove } = await throwawayFolder("test");
  const cluster = await openCluster(folder);
  const url = await ensureRunning(cluster);
  const admin = connect(url);
  await admin.db.execute(sql`create database blank`);
  // Nothing in a test run outlives it, so nothing needs to reach the disk.
  await admin.db.execute(sql`alter system set fsync = off`);
  await admin.db.execute(sql`select pg_reload_conf()`);
  await admin.close();

  const blank = connect(url.replace(/\/postgres$/, "/blank"));
  await migrate(blank.db, appPath("db", "migrations"));
  await blank.close();

  return {
    url,
    stop: async () => {
      await stopServer(cluster);
      await remove();
    },
  };
}
