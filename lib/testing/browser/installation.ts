import path from "node:path";
import type { Environment } from "@/lib/platform/config";
import { type Ended, type Running, stagedoorCommand, startServer } from "../command";
import { type ReusableDatabase, reusableDatabase } from "../reusable-database";
import { startTestPostgres } from "../test-postgres";

/** What one Playwright worker keeps for all its tests. Workers share nothing, so a project needs no global set-up. */
export interface Installation {
  postgresUrl: string;
  database: ReusableDatabase;
  /** A production server on that database, for one test. */
  serve: (settings: Environment) => Promise<TestServer>;
  stop: () => Promise<void>;
}

export interface TestServer {
  url: string;
  process: () => Running;
  restart: () => Promise<void>;
  run: (args: string[]) => Promise<Ended>;
  /** Says that the test is over. */
  release: () => Promise<void>;
}

export async function startInstallation(): Promise<Installation> {
  const postgres = await startTestPostgres();
  const database = await reusableDatabase(postgres.url, { max: 2 });
  const data = { DATABASE_URL: database.url, STAGEDOOR_DATA_DIR: path.join(postgres.folder, "data") };
  let plain: TestServer | undefined;

  return {
    postgresUrl: postgres.url,
    database,
    async serve(settings) {
      const taken = Object.keys(data).find((name) => name in settings);
      if (taken) throw new Error(`${taken} cannot be among the settings: each test is given its own data.`);
      if (Object.keys(settings).length > 0) return startTestServer({ ...settings, ...data });
      // A server is slow until it has warmed up, so the one with no settings stays.
      plain ??= await startTestServer(data);
      return { ...plain, release: async () => {} };
    },
    async stop() {
      await Promise.all([plain?.release(), database.close()]);
      await postgres.stop();
    },
  };
}

async function startTestServer(settings: Environment): Promise<TestServer> {
  let running = await startServer(settings);
  const { url } = running;
  return {
    url,
    process: () => running,
    async restart() {
      await running.stop();
      running = await startServer({ ...settings, PORT: new URL(url).port });
    },
    // The data folder notes the address of the last server to start, which need not be this one.
    run: (args) => stagedoorCommand(args, { AUTH_URL: url, ...settings }).ended,
    release: async () => void (await running.stop()),
  };
}
