import type { Refusal } from "@/lib/model/problems/refusal";
import { listOf, suggest } from "@/lib/model/resources/words";
import { INEXACT, parseJson } from "@/lib/platform/http/json";
import { reject, type Rejection } from "@/lib/platform/http/rejection";
import type { Actor } from "@/lib/rows/actor";
import { once } from "@/lib/rows/idempotency/once";
import type { ListQuery } from "@/lib/rows/list";
import { isFormat } from "@/lib/tools/export/format";

const LIST_PARAMETERS = ["filter", "q", "sort", "limit", "cursor", "format"];
const EXPORT_PARAMETERS = ["filter", "q", "sort", "columns", "format"];

/** Versions start at 1. */
export const NO_VERSION = 0;

const REUSED = "This Idempotency-Key was used for another request in the last 24 hours. Send a new key.";

/** A parameter that was ignored could make a list wider than was meant, so each must be known, and given once. */
export function checkParameters(given: URLSearchParams, known: readonly string[] = []): Rejection | undefined {
  const seen = new Set<string>();
  for (const whole of given.keys()) {
    const name = whole.slice(0, 100);
    if (seen.has(name)) return reject(400, `Give “${name}” only once.`, name);
    if (!known.includes(name)) {
      const hint = known.length > 0 ? suggest(name, known) || ` Use ${listOf(known, "disjunction")}.` : "";
      return reject(400, `There is no parameter “${name}” here.${hint}`, name);
    }
    seen.add(name);
  }
  return undefined;
}

export function readListQuery(given: URLSearchParams): ListQuery | Rejection {
  const { filter, q, sort, limit, cursor, format = "json" } = Object.fromEntries(given);
  if (format !== "json" && !isFormat(format)) return reject(400, "The format is json, csv or xlsx.", "format");
  const paging = isFormat(format) && ["limit", "cursor"].find((name) => given.has(name));
  if (paging) return reject(400, `An export holds every match, so leave “${paging}” out.`, paging);
  const unknown = checkParameters(given, isFormat(format) ? EXPORT_PARAMETERS : LIST_PARAMETERS);
  if (unknown) return unknown;

  const condition = filter === undefined ? undefined : parseJson(filter, "The filter");
  if (condition?.ok === false) return reject(400, condition.detail, "filter");
  if (condition?.inexact.length) return reject(400, INEXACT, "filter");
  const size = limit === undefined ? undefined : /^\d+$/.test(limit) ? Number(limit) : NaN;
  return { filter: condition?.value, q, sort, limit: size, cursor };
}

/** The one parameter of a write: consent to dropping the stored values that a change of a record type would lose. */
export function readConsent(given: URLSearchParams, resource: string): boolean | Rejection {
  const name = "allowDataLoss";
  const value = given.get(name) ?? "false";
  const unreadable = value === "true" || value === "false" ? undefined : reject(400, "Give true or false.", name);
  return checkParameters(given, resource === "types" ? [name] : []) ?? unreadable ?? value === "true";
}

export function etagOf(version: number): string {
  return `"${version}"`;
}

/**
 * The versions that `If-Match` accepts, or none for any. A proxy that compresses marks a tag as weak, and people type
 * a version without its quotes; both still name it.
 */
export function readIfMatch({ headers }: Request): number[] | Rejection {
  const header = headers.get("if-match");
  if (header === null || header === "*") return [];
  const tags = header.split(",").map((tag) => /^(?:W\/)?"([^"]*)"$|^(\d+)$/.exec(tag.trim()));
  if (tags.includes(null)) return reject(400, 'If-Match takes the ETag of the row, such as "3".', "If-Match");
  return tags.map((tag) => tag?.[1] ?? tag?.[2] ?? "").map((tag) => (/^\d{1,9}$/.test(tag) ? Number(tag) : NO_VERSION));
}

/** Honours the `Idempotency-Key` of a POST. `body` is what was read from the request, as JSON. */
export function postOnce<Answer extends object>(
  actor: Actor,
  { method, url, headers }: Request,
  body: unknown,
  work: (actor: Actor) => Promise<Answer>,
): Promise<Answer | Refusal> {
  const key = headers.get("idempotency-key");
  if (method !== "POST" || !key) return work(actor);
  const { pathname, search } = new URL(url);
  // A program may choose a key such as "1", and only their address tells visitors apart.
  const scoped = `api ${actor.address ?? ""} ${key}`;
  return once(actor, { key: scoped, request: [pathname, search, body], whenReused: REUSED }, work);
}
