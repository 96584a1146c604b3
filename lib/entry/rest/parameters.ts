import { listOf, suggest } from "@/lib/model/resources/words";
import { INEXACT, parseJson } from "@/lib/platform/http/json";
import { reject, type Rejection } from "@/lib/platform/http/rejection";
import type { ListQuery } from "@/lib/rows/list";
import { isFormat } from "@/lib/tools/export/format";

const LIST_PARAMETERS = ["filter", "q", "sort", "limit", "cursor", "format"];
const EXPORT_PARAMETERS = ["filter", "q", "sort", "columns", "format"];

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
