import { sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { migrate } from "@/db/migrate";
import { connectToWorkspace } from "@/lib/domain/registry";
import { acquire } from "@/lib/entry/cli/cleanup";
import { migrationsFolder } from "@/lib/entry/cli/release";
import type { Bench } from "./bench";

let made = 0;

/** An empty workspace beside the seeded one, on the same PostgreSQL. It is dropped when its part ends. */
export async function makeSibling({ db, databaseUrl }: Bench): Promise<{ db: Database; url: string }> {
  const name = `stagedoor_bench_${process.pid}_${made++}`;
  const url = Object.assign(new URL(databaseUrl), { pathname: name }).href;
  await acquire(
    () => db.execute(sql`create database ${sql.identifier(name)}`),
    () => db.execute(sql`drop database ${sql.identifier(name)} with (force)`),
  );
  const first = connectToWorkspace(url);
  await migrate(first.db, migrationsFolder());
  // Only a new connection has the planner settings that migrating stored.
  await first.close();
  const { db: sibling } = await acquire(
    async () => connectToWorkspace(url),
    ({ close }) => close(),
  );
  return { db: sibling, url };
}
