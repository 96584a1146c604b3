import type { Field, Resource } from "@/lib/model/resources/resource";
import type { Row } from "@/lib/model/resources/value";
import { type ProblemCode, type Reason, reasonOf } from "./codes";
import { MAX_PROBLEMS, type Problem } from "./problem";

/** An expected failure, in words that can be shown to the person who asked. */
export interface Refusal {
  ok: false;
  reason: Reason;
  message: string;
  /** Each starts at the field at fault, or has an empty path if that field is hidden or there is none. */
  problems: Problem[];
  /** For `stale`, the row as it is now. */
  current?: Row;
  /** For a form, the fields of `current`, so that it can name those that it does not hold. */
  fields?: Field[];
  /** For a form, the version of its type now, so that it can tell that it is out of date. */
  typeVersion?: number;
  /** For `throttled`, the seconds to wait. */
  retryAfter?: number;
}

export function refusal(code: ProblemCode, message: string, field?: string): Refusal {
  const reason = reasonOf(code);
  return {
    ok: false,
    reason,
    message,
    problems: [{ path: field ? [field] : [], ...(code !== reason && { code }), message }],
  };
}

/** The code of its first problem. */
export function codeOf({ reason, problems }: Refusal): ProblemCode {
  return problems[0]?.code ?? reason;
}

/** For a server action whose input is not what its page sends, as after an upgrade. */
export function unreadable(): Refusal {
  return refusal("malformed", "The request could not be read. Reload the page and try again.");
}

/** The one answer for a row that is missing and for one that is hidden. */
export function noSuchRow(resource: Pick<Resource, "singular">): string {
  return `There is no such ${resource.singular}.`;
}

/** For acting on a row, which most likely stood on the person's page a moment ago. */
export function rowIsGone(resource: Pick<Resource, "singular">): Refusal {
  return refusal("not-found", `${noSuchRow(resource)} It may have been deleted, or be hidden from you.`);
}

export function noSuchResource(): Refusal {
  return refusal("not-found", "There is no such resource.");
}

/** Messages by field. Those for the row as a whole are left out. */
export function errorsByField({ problems }: Refusal): Record<string, string[]> {
  const errors = new Map<string, string[]>();
  for (const { path, message } of problems) {
    const messages = errors.get(String(path[0])) ?? [];
    if (path.length > 0 && messages.length < MAX_PROBLEMS) errors.set(String(path[0]), [...messages, message]);
  }
  return Object.fromEntries(errors);
}
