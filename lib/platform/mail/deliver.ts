import type { Database } from "@/db/client";
import { outbox, settings } from "@/db/schema";
import type { Config } from "@/lib/platform/config";
import { decrypt } from "@/lib/platform/encryption";
import { addressOf } from "@/lib/platform/http/own-address";
import { type JobFailure, runNextJob } from "@/lib/platform/jobs/run-next";
import { oneLine, render } from "./render";
import { sendBySmtp } from "./smtp";
import type { Unsent } from "./unsent";

type Waiting = typeof outbox.$inferSelect;

/** Of a mail that was given up, only the reason is of any more use. */
const ERASED = { recipient: "", subject: "", paragraphs: [], linkPath: null, sealedPath: null };

/** Sends the message that has been due for longest, and says whether to go on at once. */
export function deliverNext(db: Database, config: Config, now = new Date()): Promise<boolean> {
  async function deliver(message: Waiting): Promise<JobFailure | undefined> {
    const [workspace] = await db.select({ name: settings.name }).from(settings);
    const unsent = await send(message, workspace?.name ?? "", config, now);
    if (!unsent) return undefined;
    const { reason, said, isFinal } = unsent;
    if (isFinal || message.attempts === 1 || message.attempts % 60 === 0) {
      console.error(`The mail ${message.id} ${isFinal ? "was given up" : "will be tried again"}. ${oneLine(reason)}`);
    }
    const error = oneLine(said ? `${reason} It said: “${said}”` : reason);
    // What kept it from going in time says more than that its time ran out.
    return { error: hasExpired(message, now) ? (message.lastError ?? error) : error, isFinal, erase: ERASED };
  }
  return runNextJob(db, outbox, deliver, now);
}

async function send(message: Waiting, workspace: string, config: Config, now: Date): Promise<Unsent | undefined> {
  const { sealedPath, linkLabel, recipient } = message;
  if (hasExpired(message, now)) return { reason: "It could not be sent in time.", isFinal: true };
  const path = sealedPath ? decrypt(sealedPath, config.authSecret ?? "") : message.linkPath;
  if (sealedPath && !path) return { reason: "AUTH_SECRET has changed since it was written.", isFinal: true };

  const link = path && linkLabel ? { label: linkLabel, url: addressOf(config) + path } : undefined;
  const content = render({ ...message, workspace, link });
  return sendBySmtp({ id: message.id, fromName: oneLine(workspace), to: recipient, ...content }, config);
}

function hasExpired({ expiresAt }: Waiting, now: Date): boolean {
  return expiresAt <= now.toISOString();
}
