import { setTimeout as sleep } from "node:timers/promises";
import postgres from "postgres";
import { openCluster } from "@/db/embedded/cluster";
import { ensureRunning, stopServer } from "@/db/embedded/server";
import { inDataFolder } from "./data-folder";

export interface Lease {
  url: string;
  release: () => Promise<void>;
}

const LEASE = "stagedoor-lease";
const RENEW_MS = 1000;

/**
 * Servers and commands on one data folder share its PostgreSQL: the first starts it and the last stops it. Each holds a
 * named connection as its lease, and that ends with the process however it dies.
 */
export function leaseEmbedded(folder: string): Promise<Lease> {
  return inDataFolder(folder, async () => {
    const cluster = await openCluster(folder);
    const url = await ensureRunning(cluster);
    const lease = postgres(url, { max: 1, max_lifetime: null, connection: { application_name: LEASE } });
    await lease`select 1`;

    const released = new AbortController();
    const watching = (async () => {
      while (await sleep(RENEW_MS, true, { signal: released.signal }).catch(() => false)) {
        await lease`select 1`.catch(restart);
      }
    })();

    /** On the same port, so that every pool finds it again. */
    async function restart(): Promise<void> {
      console.error("The embedded PostgreSQL is not answering. Starting it again…");
      await inDataFolder(folder, () => ensureRunning(cluster, Number(new URL(url).port))).catch((error: Error) =>
        console.error(error.message),
      );
    }

    async function release(): Promise<void> {
      released.abort();
      await watching;
      await inDataFolder(folder, async () => {
        const others = await lease`
          select from pg_stat_activity where application_name = ${LEASE} and pid <> pg_backend_pid()`.catch(() => []);
        // The server may see the connection close only after the next process has counted.
        await lease`set application_name = ''`.catch(() => {});
        await lease.end({ timeout: 1 });
        if (others.length === 0) await stopServer(cluster);
      });
    }

    return { url, release };
  });
}
