import type { IncomingMessage } from "node:http";

/** Next.js hides its prefetch header from routes, so the listener passes it on under this name. */
const PREFETCH_HEADER = "x-stagedoor-prefetch";

export function stampPrefetch({ headers }: IncomingMessage): void {
  const isPrefetch = headers["next-router-prefetch"] ?? headers["sec-purpose"]?.includes("prefetch");
  if (isPrefetch) headers[PREFETCH_HEADER] = "1";
}

/** Whether someone asked for this, rather than their browser guessing that they might. */
export function isActivity(headers: Pick<Headers, "has">): boolean {
  return !headers.has(PREFETCH_HEADER);
}
