import { STATUS_CODES } from "node:http";
import type { Access } from "@/lib/access/access";
import type { ProblemCode } from "@/lib/model/problems/codes";
import { codeOf, errorsByField, type Refusal } from "@/lib/model/problems/refusal";
import { codeOfStatus, STATUSES } from "@/lib/model/problems/status-code";
import type { Row } from "@/lib/model/resources/value";

/** A refusal in HTTP's terms. */
export interface Rejection {
  ok: false;
  status: number;
  /** Without one, the status gives it. */
  code?: ProblemCode;
  detail: string;
  errors?: Record<string, string[]>;
  /** For a stale version, the row as it is now. */
  current?: Row;
  /** For a batch, what would have become of each change. */
  results?: object[];
  /** For a failure of the server, what to look for in its log. */
  requestId?: string;
  headers?: Record<string, string>;
}

export type Answer = Response | Rejection;

const MAX_MESSAGE = 2000;

export function reject(status: number, message: string, field?: string): Rejection {
  const detail = shortened(message);
  return { ok: false, status, detail, ...(field !== undefined && { errors: { [field]: [detail] } }) };
}

/** A message may quote what was sent, however long that is. */
function shortened(message: string): string {
  return message.length > MAX_MESSAGE ? `${message.slice(0, MAX_MESSAGE)}…` : message;
}

export function needsCredentials(): Rejection {
  return {
    ...reject(401, "This needs an API key. Send it as “Authorization: Bearer <key>”."),
    headers: { "www-authenticate": "Bearer" },
  };
}

export function tooManyRequests(why: string, seconds: number): Rejection {
  return { ...reject(429, `${why} Try again in ${seconds} s.`), headers: { "retry-after": String(seconds) } };
}

export function wrongMethod(allowed: readonly string[]): Rejection {
  const allow = allowed.join(", ");
  return { ...reject(405, `This address takes only ${allow}.`), headers: { allow } };
}

/** What a visitor is forbidden, someone with credentials might be allowed. */
export function rejectionOf({ identity }: Access, refused: Refusal): Rejection {
  const { reason, message, current, retryAfter } = refused;
  if (reason === "forbidden" && identity.kind === "visitor") return { ...needsCredentials(), ...faults(refused) };
  const headers = retryAfter === undefined ? undefined : { "retry-after": String(retryAfter) };
  return { ...reject(STATUSES[reason], message), code: codeOf(refused), ...faults(refused), current, headers };
}

export const PROBLEM_TYPE = "application/problem+json";

export function problemDocument(rejection: Rejection): Response {
  const { status, headers } = rejection;
  return new Response(problemText(rejection), { status, headers: { ...headers, "content-type": PROBLEM_TYPE } });
}

/** RFC 9457. The status says all that a `type` would, so the type is the standard's default. */
export function problemText({ ok, headers, ...problem }: Rejection): string {
  const code = problem.code ?? codeOfStatus(problem.status);
  return JSON.stringify({ type: "about:blank", title: STATUS_CODES[problem.status], ...problem, code });
}

function faults(refused: Refusal): Pick<Rejection, "errors"> {
  const errors = Object.entries(errorsByField(refused)).map(([field, messages]) => [field, messages.map(shortened)]);
  return errors.length > 0 ? { errors: Object.fromEntries(errors) } : {};
}
