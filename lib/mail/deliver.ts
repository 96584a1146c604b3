import { isIP } from "node:net";
import { eq, lte } from "drizzle-orm";
import { createTransport, type Transporter } from "nodemailer";
import type { Database } from "@/db/client";
import { outbox, settings } from "@/db/schema";
import { addressOf } from "@/lib/auth/address";
import type { Config } from "@/lib/config";
import { oneLine, render } from "./render";
import { unseal } from "@/lib/seal";

const MAX_PAUSE_SECONDS = 60;
const LOOPBACK = ["localhost", "127.0.0.1", "[::1]"];

type Waiting = typeof outbox.$inferSelect;

/**
 * Sends the message that has been due for longest, and says whether to go on at once. Its row stays locked meanwhile,
 * so no other server sends it too, and a crash hands it back.
 */
export function deliverNext(db: Database, config: Config, now = new Date()): Promise<boolean> {
  return db.transaction(async (tx) => {
    const [message] = await tx
      .select()
      .from(outbox)
      .where(lte(outbox.dueAt, now.toISOString()))
      .orderBy(outbox.dueAt, outbox.id)
      .limit(1)
      .for("update", { skipLocked: true });
    if (!message) return false;

    const [workspace] = await tx.select({ name: settings.name }).from(settings);
    const failure = await send(message, workspace?.name ?? "", config, now);
    const isRetried = failure !== undefined && !failure.isFinal;
    const attempts = message.attempts + 1;
    if (failure && (failure.isFinal || attempts === 1 || attempts % 60 === 0)) {
      const fate = isRetried ? "will be tried again" : "was dropped";
      console.error(`The mail ${message.id} ${fate}: ${oneLine(failure.reason)}.`);
    }
    const dueAt = new Date(now.getTime() + Math.min(2 ** message.attempts, MAX_PAUSE_SECONDS) * 1000).toISOString();
    const isThis = eq(outbox.id, message.id);
    await (isRetried ? tx.update(outbox).set({ attempts, dueAt }).where(isThis) : tx.delete(outbox).where(isThis));
    return !isRetried;
  });
}

async function send(
  message: Waiting,
  workspace: string,
  config: Config,
  now: Date,
): Promise<{ reason: string; isFinal: boolean } | undefined> {
  const { sealedPath, linkLabel, recipient } = message;
  if (message.expiresAt <= now.toISOString()) return { reason: "it could not be sent in time", isFinal: true };
  const path = sealedPath ? unseal(sealedPath, config.authSecret ?? "") : message.linkPath;
  if (sealedPath && !path) return { reason: "AUTH_SECRET has changed since it was written", isFinal: true };

  const link = path && linkLabel ? { label: linkLabel, url: addressOf(config) + path } : undefined;
  try {
    await transportOf(config).sendMail({
      ...render({ ...message, workspace, link }),
      from: { name: oneLine(workspace), address: senderOf(config) },
      to: { name: "", address: recipient },
      // The same on every attempt, so that a mailbox can tell a repeat.
      messageId: `<${message.id}@stagedoor>`,
      headers: { "Auto-Submitted": "auto-generated" },
    });
    return undefined;
  } catch (error) {
    // Codes only: a server's own words may quote the message, link and all.
    const { code = "failed", responseCode = 0, command } = error as Partial<Record<string, string>>;
    // A refused sign-in or sender is a setting that can be mended. A refused recipient is not.
    const isFinal = Number(responseCode) >= 500 && (command === "RCPT TO" || command === "DATA");
    return { reason: `the mail server in SMTP_URL gave ${responseCode || code}`, isFinal };
  }
}

function transportOf({ smtpUrl = "" }: Config): Transporter {
  const url = new URL(smtpUrl);
  const defaults = {
    connectionTimeout: "10000",
    greetingTimeout: "10000",
    socketTimeout: "30000",
    // A relay on this machine seldom has a certificate for its name, and nothing leaves the machine on the way to it.
    ...(LOOPBACK.includes(url.hostname)
      ? { "tls.rejectUnauthorized": "false" }
      : { requireTLS: String(url.password !== "") }),
  };
  for (const [name, value] of Object.entries(defaults)) {
    if (!url.searchParams.has(name)) url.searchParams.set(name, value);
  }
  return createTransport(url.href);
}

function senderOf(config: Config): string {
  const { hostname } = new URL(addressOf(config));
  const isName = hostname.includes(".") && !isIP(hostname);
  return config.mailFrom ?? `stagedoor@${isName ? hostname : "localhost"}`;
}
