import { afterAll, beforeAll, beforeEach, vi } from "vitest";
import type { Database } from "@/db/client";
import { config } from "@/lib/config";
import { deliverNext } from "@/lib/mail/deliver";
import { type MailServer, type Received, startMailServer } from "./mail-server";

export interface Mailbox {
  server: () => MailServer;
  /** Sends what is due, and gives what has arrived since it was last asked. */
  collect: (db: Database, now?: Date) => Promise<Received[]>;
}

/** Sets mail up for a test file. Call it at the top, before anything reads the settings. */
export function testMailbox(): Mailbox {
  let server: MailServer;
  beforeAll(async () => {
    server = await startMailServer();
    vi.stubEnv("SMTP_URL", server.url);
    vi.stubEnv("AUTH_URL", "https://access.example.test");
    vi.stubEnv("AUTH_SECRET", "a secret that only these tests ever use");
  });
  beforeEach(() => void server.received.splice(0));
  afterAll(() => server.stop());
  return {
    server: () => server,
    async collect(db, now) {
      while (await deliverNext(db, config(), now));
      return server.received.splice(0);
    },
  };
}

export function tokenIn(link: string | undefined): string {
  return new URL(link ?? "").searchParams.get("token") ?? "";
}
