import { setTimeout as sleep } from "node:timers/promises";
import { type Database, sqlState } from "@/db/client";
import type { Config } from "@/lib/platform/config";
import { deliverNext } from "./deliver";

const PAUSE_MILLISECONDS = 500;
const GRACE_MILLISECONDS = 2000;

/** Empties the outbox until the function that it gives is called. It polls, which also works through a pooler. */
export function startCourier(db: Database, config: Config): () => Promise<void> {
  let isStopped = false;
  let wasFailing = false;

  async function step(): Promise<boolean> {
    try {
      const hasMore = await deliverNext(db, config);
      wasFailing = false;
      return hasMore;
    } catch (error) {
      if (!wasFailing && !isStopped) console.error(`The outbox could not be read (${sqlState(error) ?? "no code"}).`);
      wasFailing = true;
      return false;
    }
  }

  async function run(): Promise<void> {
    while (!isStopped) if (!(await step())) await sleep(PAUSE_MILLISECONDS);
  }

  const running = run();
  return async () => {
    isStopped = true;
    // A mail server that hangs must not hold up Ctrl-C. The message falls due again when its lease ends.
    await Promise.race([running, sleep(GRACE_MILLISECONDS)]);
  };
}
