import { secondsToWait } from "./counters";

const MINUTE_MS = 60_000;
const MAX_CALLERS = 100_000;

/** A limit on requests. Its counters are in memory, so that a request costs no query, and `syncCounters` shares them. */
export class RateLimit {
  /** For each caller, the moment by which all that they have sent is paid off. */
  private recent = new Map<string, number>();
  private older = new Map<string, number>();
  private turnedAt = 0;
  /** For each caller, the milliseconds of debt that the other servers have not heard of. */
  private unshared = new Map<string, number>();

  constructor(readonly perMinute: number) {}

  /** Counts one request. Gives 0 if it may go ahead, and otherwise the seconds to wait, as `Retry-After` has them. */
  take(caller: string, now = performance.now()): number {
    this.turnIfDue(now);
    const cost = MINUTE_MS / this.perMinute;
    const before = Math.max(now, this.paidAt(caller));
    const wait = secondsToWait({ burst: this.perMinute, seconds: cost / 1000 }, before - now);
    this.recent.set(caller, wait > 0 ? before : before + cost);
    if (wait > 0) return wait;
    if (this.unshared.size < MAX_CALLERS) this.unshared.set(caller, (this.unshared.get(caller) ?? 0) + cost);
    return 0;
  }

  /** What each caller has spent since this was last asked. */
  handOver(): Map<string, number> {
    const spent = this.unshared;
    this.unshared = new Map();
    return spent;
  }

  /** Takes on what a caller owes all the servers together. */
  learn(caller: string, debtMs: number, now = performance.now()): void {
    this.turnIfDue(now);
    this.recent.set(caller, Math.max(this.paidAt(caller), now + debtMs + (this.unshared.get(caller) ?? 0)));
  }

  private paidAt(caller: string): number {
    return this.recent.get(caller) ?? this.older.get(caller) ?? 0;
  }

  /** No debt outlasts a minute unless it is learnt again, so callers are forgotten in bulk, with no timer and no sweep. */
  private turnIfDue(now: number): void {
    if (now - this.turnedAt < MINUTE_MS && this.recent.size < MAX_CALLERS) return;
    [this.older, this.recent, this.turnedAt] = [this.recent, new Map(), now];
  }
}
