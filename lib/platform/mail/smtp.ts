import { isIP } from "node:net";
import { hostname as machineName } from "node:os";
import { domainToASCII } from "node:url";
import { createTransport } from "nodemailer";
import { isLoopback } from "@/lib/base/loopback";
import type { Config } from "@/lib/platform/config";
import { addressOf } from "@/lib/platform/http/own-address";
import type { JobFailure } from "@/lib/platform/jobs/job";
import { type SmtpError, whyUnsent } from "./unsent";

interface Mail {
  id: string;
  fromName: string;
  to: string;
  subject: string;
  text: string;
  html: string;
}

export async function sendBySmtp(
  { id, fromName, to, ...content }: Mail,
  config: Config,
): Promise<JobFailure | undefined> {
  const sender = senderOf(config);
  try {
    await createTransport(withDefaults(config.smtpUrl ?? "", ownName(config))).sendMail({
      ...content,
      from: { name: fromName, address: sender },
      to: { name: "", address: to },
      // The same on every attempt, so that a mailbox can tell a repeat. RFC 5322 wants a domain in it.
      messageId: `<${id}@${sender.split("@").at(-1)}>`,
      headers: { "Auto-Submitted": "auto-generated" },
    });
    return undefined;
  } catch (error) {
    return whyUnsent(error as SmtpError, sender);
  }
}

/** nodemailer reads its options from the address's query. Those that are given there stay. */
export function withDefaults(smtpUrl: string, name: string): string {
  const url = new URL(smtpUrl);
  const defaults = {
    name,
    connectionTimeout: "10000",
    greetingTimeout: "10000",
    // A server may take ten minutes over a message (RFC 5321, 4.5.3.2.6). Giving up sooner would send it twice.
    socketTimeout: "600000",
    // A relay on this machine seldom has a certificate for its name, and nothing leaves the machine on the way to it.
    ...(isLoopback(url) ? { "tls.rejectUnauthorized": "false" } : { requireTLS: String(url.password !== "") }),
  };
  for (const [option, value] of Object.entries(defaults)) {
    if (!url.searchParams.has(option)) url.searchParams.set(option, value);
  }
  return url.href;
}

function senderOf(config: Config): string {
  const { hostname } = new URL(addressOf(config));
  return config.mailFrom ?? `stagedoor@${isDomain(hostname) ? hostname : "localhost"}`;
}

/** For EHLO. On a machine whose own name has no dot, nodemailer says `[127.0.0.1]`, which some servers refuse. */
function ownName(config: Config): string {
  const ofSender = domainToASCII(senderOf(config).split("@").at(-1) ?? "");
  return [new URL(addressOf(config)).hostname, ofSender].find(isDomain) ?? machineName();
}

function isDomain(name: string): boolean {
  return name.includes(".") && !isIP(name);
}
