import { afterAll, beforeAll, beforeEach } from "vitest";
import type { Database } from "@/db/client";
import { jobHandlers } from "@/lib/entry/cli/server/job-handlers";
import { config } from "@/lib/platform/config";
import { runNextJob } from "@/lib/platform/jobs/run-next";
import { type MailServer, type Received, startMailServer } from "./mail-server";

export interface Mailbox {
  server: () => MailServer;
  /** Runs the jobs that are due, and gives what has arrived since it was last asked. */
  collect: (db: Database, now?: Date) => Promise<Received[]>;
}

/** Sets mail up for a test file. Files share a process, so the settings are put back afterwards. */
export function testMailbox(): Mailbox {
  let server: MailServer;
  const original = { ...config() };
  beforeAll(async () => {
    server = await startMailServer();
    const authSecret = "a secret that only these tests ever use";
    Object.assign(config(), { smtpUrl: server.url, authUrl: "https://access.example.test", authSecret });
  });
  beforeEach(() => void server.received.splice(0));
  afterAll(() => {
    Object.assign(config(), original);
    return server.stop();
  });
  return {
    server: () => server,
    async collect(db, now) {
      for (const handler of jobHandlers()) while (await runNextJob(db, handler, now));
      return server.received.splice(0);
    },
  };
}

export function tokenIn(link: string | undefined): string {
  return new URL(link ?? "").searchParams.get("token") ?? "";
}
