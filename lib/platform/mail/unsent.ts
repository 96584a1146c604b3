import type { JobFailure } from "@/lib/platform/jobs/job";

export type SmtpError = Error & { code?: string; command?: string; response?: string; responseCode?: number };

// These are enhanced status codes (RFC 3463).
const BLAMES_SENDER = /^5\.1\.[78]$/;
const BLAMES_POLICY = /^5\.7\.\d+$/;
const BLAMES_RECIPIENT_OR_CONTENT = /^5\.(1\.([1-6]|10)|2\.[1-3]|3\.4|6\.\d+)$/;

const SIGN_IN_FIRST = 530;
const MAX_SAID = 300;

/** Why a mail was not taken, and whether a change of settings or of luck could still get it through. */
export function whyUnsent(error: SmtpError, sender: string): JobFailure {
  const { message, command = "", response, responseCode = 0 } = error;
  // Without an answer the words are Node's own, and tell a closed port from a bad certificate.
  if (!response)
    return {
      reason: `The connection to the mail server failed (${message}). If that goes on, check SMTP_URL.`,
      isFinal: false,
    };

  const status = /^\d{3}[ -](\d\.\d+\.\d+)/.exec(response)?.[1] ?? "";
  const isRefusal = responseCode >= 500 && responseCode !== SIGN_IN_FIRST;
  // Some servers refuse the sender only at the recipient. SendGrid and SES wait for the message, and give no status.
  const isHopeless =
    command === "RCPT TO"
      ? !BLAMES_SENDER.test(status) && !BLAMES_POLICY.test(status)
      : command === "DATA" && BLAMES_RECIPIENT_OR_CONTENT.test(status);
  const isFinal = isRefusal && isHopeless;
  const mayBeSender =
    isRefusal && !isFinal && (command === "MAIL FROM" || command === "DATA" || BLAMES_SENDER.test(status));

  const isAboutMail = responseCode !== SIGN_IN_FIRST && ["MAIL FROM", "RCPT TO", "DATA"].includes(command);
  const answer = `(code ${`${responseCode} ${status}`.trim()})`;
  const refused = isFinal && command === "RCPT TO" ? "the address" : "the mail";
  const advice = mayBeSender ? ` Check that it accepts the sender ${sender}, which STAGEDOOR_MAIL_FROM sets.` : "";
  return {
    reason:
      responseCode >= 400 && responseCode < 500
        ? `The mail server cannot take the mail yet ${answer}.`
        : isAboutMail
          ? `The mail server refused ${refused} ${answer}.${advice}`
          : `The mail server refused the ${command === "STARTTLS" ? "encrypted " : ""}connection ${answer}. Check SMTP_URL.`,
    said: wordsOf(response, sender),
    isFinal,
  };
}

/** Whoever reads these may not be allowed the recipient's address, and must never get the mail's link. */
function wordsOf(response: string, sender: string): string {
  const isPrivate = (word: string): boolean =>
    /token=|[\w-]{20}/.test(word) || word.replaceAll(sender, "").includes("@");
  const words = response
    .replace(/^\d{3}[ -]?(\d\.\d+\.\d+)?/gm, "")
    .trim()
    .split(/\s+/);
  return words
    .map((word) => (isPrivate(word) ? "…" : word))
    .join(" ")
    .slice(0, MAX_SAID);
}
