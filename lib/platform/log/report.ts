import type { ServerResponse } from "node:http";
import { stripVTControlCharacters } from "node:util";
import type { Logger } from "pino";
import { isUnavailable, sqlState } from "@/db/query-error";
import { RETRY_AFTER } from "@/lib/platform/health";
import { type Exchange, exchanges } from "./log";
import { fromDigest, toDigest } from "./request-id";

type Digested = Error & { digest?: string };

/**
 * Next.js and next-auth tell of a failure only through the console. The server's own code does the same, so that it
 * prints plain text when a command runs it.
 */
export function captureConsole(log: Logger): void {
  for (const level of ["error", "warn"] as const) console[level] = (...parts) => report(log, level, parts);
}

/** Logs words and an error. Other objects, and an error's own properties, may hold anything, and are left out. */
export function report(log: Logger, level: "error" | "warn", parts: unknown[]): void {
  const exchange = exchanges.getStore();
  const error = parts.find((part): part is Digested => part instanceof Error);
  if (error && exchange && level === "error") {
    // A page's error comes by again from each component that awaited it, and from rendering the HTML.
    if (fromDigest(error.digest)?.requestId === exchange.id) return;
    tellCaller(exchange, error);
  }
  const words = parts.filter((part) => typeof part === "string").join(" ");
  const message = scrub(`${words} ${error?.message ?? ""}`, exchange);
  const stack = error?.stack?.match(/^ +at .+$/gm)?.map((frame) => frame.trim());
  log[level]({ requestId: exchange?.id, error: error && { name: error.name, code: sqlState(error), stack } }, message);
}

function tellCaller({ id, response }: Exchange, error: Digested): void {
  const isOutage = isUnavailable(error);
  // Next.js reads the digest after it has logged the error. A frozen error keeps what it has.
  Reflect.set(error, "digest", toDigest({ requestId: id, isOutage }));
  if (isOutage) turnInto503(response);
}

/** Next.js answers 500 for anything that is thrown, and a page cannot choose its status. */
function turnInto503(response: ServerResponse): void {
  const writeHead = response.writeHead.bind(response) as (status: number, ...rest: unknown[]) => ServerResponse;
  response.writeHead = (status: number, ...rest: unknown[]) => {
    if (status !== 500) return writeHead(status, ...rest);
    response.statusMessage = "Service Unavailable";
    response.setHeader("retry-after", RETRY_AFTER).setHeader("cache-control", "no-store");
    return writeHead(503, ...rest);
  };
}

function scrub(text: string, exchange: Exchange | undefined): string {
  const path = exchange?.url.split("?")[0] ?? "";
  return stripVTControlCharacters(path.length > 1 ? text.replaceAll(path, "[path]") : text)
    .slice(0, 4000)
    .replace(/Unexpected token .+ is not valid JSON/s, "[text] is not valid JSON")
    .replace(/\?[^\s=]+=\S*/g, "?[query]")
    .replace(/[\p{L}\d.+_-]{1,64}(@|%40)[\p{L}\d-]+(\.[\p{L}\d-]+)+/gu, "[e-mail]")
    .replace(/^[\s⨯⚠]+/, "")
    .trimEnd();
}
