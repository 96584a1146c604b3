import type { Database } from "@/db/client";
import { config } from "@/lib/platform/config";
import { limit } from "./counters";
import { RateLimit } from "./rate-limit";
import { visitorAddress } from "./visitor-address";

const NAMES = ["visitors", "files", "keys"] as const;
// Next.js loads a module once for each kind of route. They count together.
const shared = globalThis as { stagedoorLimits?: Map<string, RateLimit> };

/** The server's limits on requests, by name. */
export function serverLimits(): Map<string, RateLimit> {
  return new Map(NAMES.map((name) => [name, limitNamed(name)]));
}

/** Counts a visitor's request against their address. Gives 0, or the seconds that they must wait. */
export function limitVisitor(headers: Pick<Headers, "get">): number {
  return limitNamed("visitors").take(visitorAddress(headers));
}

/** As `limitVisitor`, for a file that a page shows. */
export function limitVisitorFile(headers: Pick<Headers, "get">): number {
  return limitNamed("files").take(visitorAddress(headers));
}

/** Counts a request against its API key, or a signed-in browser's against its person. */
export function limitKey(id: string): number {
  return limitNamed("keys").take(id);
}

/** Counts one row that a visitor tries to add, on top of the request that carries it. Gives 0, or the seconds to wait. */
export function limitVisitorWrite(db: Database, address: string): Promise<number> {
  const burst = config().visitorWriteLimit;
  return limit(db, { kind: "visitor writes", address, burst, seconds: 60 / burst });
}

function limitNamed(name: (typeof NAMES)[number]): RateLimit {
  const { visitorRateLimit, keyRateLimit } = config();
  // One page of a list shows many thumbnails, so they cannot each count as a page does.
  const perMinute = { visitors: visitorRateLimit, files: visitorRateLimit * 20, keys: keyRateLimit }[name];
  const limits = (shared.stagedoorLimits ??= new Map<string, RateLimit>());
  let named = limits.get(name);
  if (named?.perMinute !== perMinute) limits.set(name, (named = new RateLimit(perMinute)));
  return named;
}
