import { createHash } from "node:crypto";
import type { Refusal } from "@/lib/model/problems/refusal";
import { isObject } from "@/lib/platform/http/json";
import { reject, type Rejection } from "@/lib/platform/http/rejection";
import { MAX_LIMIT, type Page } from "@/lib/rows/list";
import type { PageRequest } from "./messages";

export interface Position {
  cursor?: string;
  limit: number;
}

/** A page of results. Its total is absent where it is not known. */
export type Matches = Omit<Page<object>, "total"> & { total?: number };

export interface Results {
  page: { next_token: string; count: number; total?: number };
  context?: { reason: string };
  results: object[];
}

/**
 * Answers one page of a search. A token holds a digest of its search, so that it fits no other, then the limit, which
 * the standard's example does not repeat, then a cursor. A search that names something unknown finds nothing, and its
 * context says why.
 */
export async function paged(
  { page, ...search }: { page?: PageRequest },
  find: (position: Position) => Promise<Matches | Refusal | Rejection>,
): Promise<Results | Rejection> {
  const digest = digestOf({ ...search, context: undefined });
  const token = page?.token || page?.next_token;
  const [, ofSearch, lastLimit, cursor] = /^([^.]+)\.([1-9]\d*)\.(.*)$/s.exec(token ?? "") ?? [];
  const badToken = reject(400, "page.token: This token does not belong to this search.");
  if (token && ofSearch !== digest) return badToken;

  const limit = Math.min(page?.limit || Number(lastLimit ?? MAX_LIMIT), MAX_LIMIT);
  const found = await find({ cursor, limit });
  if (!found.ok) {
    if ("reason" in found && found.reason === "malformed") return badToken;
    const reason = "reason" in found ? "The user has no access to this type of resource." : found.detail;
    return { page: { next_token: "", count: 0, total: 0 }, context: { reason }, results: [] };
  }
  const { items, next, total, totalCapped } = found;
  return {
    page: {
      next_token: next ? `${digest}.${limit}.${next}` : "",
      count: items.length,
      total: totalCapped ? undefined : total,
    },
    results: items,
  };
}

/** Some languages write an object's members in another order each time. */
function digestOf(search: object): string {
  const text = JSON.stringify(search, (_, value: unknown) =>
    isObject(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value,
  );
  return createHash("sha256").update(text).digest("base64url").slice(0, 12);
}
