import { config } from "@/lib/config";
import { RateLimit } from "./rate-limit";
import { visitorAddress } from "./visitor-address";

// Next.js loads a module once for each kind of route. They count together.
const shared = globalThis as { stagedoorLimits?: Map<string, RateLimit> };

/** The server's limit of this name. */
export function limitNamed(name: string, perMinute: number): RateLimit {
  const limits = (shared.stagedoorLimits ??= new Map<string, RateLimit>());
  let limit = limits.get(name);
  if (limit?.perMinute !== perMinute) limits.set(name, (limit = new RateLimit(perMinute)));
  return limit;
}

/** Counts a visitor's request against their address. Gives 0, or the seconds that they must wait. */
export function limitVisitor(headers: Pick<Headers, "get">): number {
  return limitNamed("visitors", config().visitorRateLimit).take(visitorAddress(headers));
}

/** Counts one row that a visitor tries to add, which is on top of the request that carries it. */
export function limitVisitorWrite(address: string): number {
  return limitNamed("visitor writes", config().visitorWriteLimit).take(address);
}

/** Counts a request against its API key, or a signed-in browser's against its person. */
export function limitKey(id: string): number {
  return limitNamed("keys", config().keyRateLimit).take(id);
}
