import { config } from "@/lib/platform/config";
import { RateLimit } from "./rate-limit";
import { visitorAddress } from "./visitor-address";

// Next.js loads a module once for each kind of route. They count together.
const shared = globalThis as { stagedoorLimits?: Map<string, RateLimit> };

/** The server's limits on requests, by name. */
export function serverLimits(): Map<string, RateLimit> {
  return new Map(Object.entries({ visitors: visitors(), files: files(), keys: keys() }));
}

/** Counts a visitor's request against their address. Gives 0, or the seconds that they must wait. */
export function limitVisitor(headers: Pick<Headers, "get">): number {
  return visitors().take(visitorAddress(headers));
}

/** As `limitVisitor`, for a file that a page shows. */
export function limitVisitorFile(headers: Pick<Headers, "get">): number {
  return files().take(visitorAddress(headers));
}

/** Counts a request against its API key, or a signed-in browser's against its person. */
export function limitKey(id: string): number {
  return keys().take(id);
}

function visitors(): RateLimit {
  return limitNamed("visitors", config().visitorRateLimit);
}

/** One page of a list shows many thumbnails, so they cannot each count as a page does. */
function files(): RateLimit {
  return limitNamed("files", config().visitorRateLimit * 20);
}

function keys(): RateLimit {
  return limitNamed("keys", config().keyRateLimit);
}

function limitNamed(name: string, perMinute: number): RateLimit {
  const limits = (shared.stagedoorLimits ??= new Map<string, RateLimit>());
  let limit = limits.get(name);
  if (limit?.perMinute !== perMinute) limits.set(name, (limit = new RateLimit(perMinute)));
  return limit;
}
