import { connect, type Database } from "@/db/client";
import type { Environment } from "@/lib/config";
import { throwawayFolder } from "@/lib/throwaway-folder";
import { type Ended, type Running, stagedoorCommand, startServer } from "../command";
import { databaseUrl, freshWorkspace } from "../fresh-workspace";

/** The production server that one Playwright worker keeps for all its tests. */
export interface WorkerServer {
  url: string;
  db: Database;
  process: () => Running;
  reset: (workspaceText: string | null) => Promise<void>;
  restart: () => Promise<void>;
  run: (args: string[]) => Promise<Ended>;
  stop: () => Promise<void>;
}

export async function startWorkerServer(postgresUrl: string, name: string, given: Environment): Promise<WorkerServer> {
  const { folder, remove } = await throwawayFolder("test");
  const settings = { ...given, DATABASE_URL: databaseUrl(postgresUrl, name), STAGEDOOR_DATA_DIR: folder };
  await freshWorkspace(postgresUrl, name, null);
  let running = await startServer(settings);
  const { url } = running;
  const { db, close } = connect(settings.DATABASE_URL, { max: 2 });

  return {
    url,
    db,
    process: () => running,
    reset: (text) => freshWorkspace(postgresUrl, name, text),
    restart: async () => {
      await running.stop();
      running = await startServer({ ...settings, PORT: new URL(url).port });
    },
    run: (args) => stagedoorCommand(args, settings).ended,
    stop: async () => {
      await Promise.all([running.stop(), close()]);
      await remove();
    },
  };
}
