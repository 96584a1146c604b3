import { config } from "@/lib/platform/config";
import { addressOf } from "./own-address";

/** Whose page a request comes from. A program sends no `Origin`, and counts as `own`. */
export type Source = "own" | "listed" | "foreign";

export function sourceOf({ headers }: Request): Source {
  const origin = headers.get("origin");
  if (origin === null) return "own";
  const { authUrl, allowedOrigins } = config();
  const host = headers.get("host");
  if (origin === authUrl || origin === `http://${host}` || origin === `https://${host}`) return "own";
  return allowedOrigins.includes(origin) ? "listed" : "foreign";
}

/** A session counts only on Stagedoor's own pages. Another site's image or link carries the cookie, but no `Origin`. */
export function mayUseSession({ headers }: Request, source: Source): boolean {
  const site = headers.get("sec-fetch-site") ?? "none";
  return source === "own" && headers.has("cookie") && (site === "same-origin" || site === "none");
}

/** For a listed origin. Credentials are not allowed, so its pages use keys. */
export function crossOriginHeaders(origin: string): Record<string, string> {
  return {
    "access-control-allow-origin": origin,
    "access-control-allow-methods": "GET, POST, PATCH, DELETE",
    "access-control-allow-headers": "Authorization, Content-Type, Idempotency-Key, If-Match, X-Request-ID",
    "access-control-expose-headers": "Content-Disposition, ETag, Location, Retry-After, X-Request-ID",
    "access-control-max-age": "600",
  };
}

/** The server's address as this caller knows it. It goes only into their own answer, so the `Host` can be believed. */
export function ownAddress(headers: Pick<Headers, "get">): string {
  const host = headers.get("host") ?? "";
  const isPlain = /^([\w.-]+|\[[\da-f:]+\])(:\d+)?$/i.test(host);
  return config().authUrl ?? (isPlain ? `http://${host}` : addressOf(config()));
}
