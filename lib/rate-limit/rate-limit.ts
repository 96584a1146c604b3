const MINUTE_MS = 60_000;
const MAX_CALLERS = 100_000;

/** Lets each caller send a minute's requests at once, and then at that pace. It counts in this process's memory. */
export class RateLimit {
  /** For each caller, the moment by which all that they have sent is paid off. */
  private recent = new Map<string, number>();
  private older = new Map<string, number>();
  private turnedAt = 0;

  constructor(readonly perMinute: number) {}

  /** Counts one request. Gives 0 if it may go ahead, and otherwise the seconds to wait, as `Retry-After` has them. */
  take(caller: string, now = performance.now()): number {
    if (now - this.turnedAt >= MINUTE_MS || this.recent.size >= MAX_CALLERS) this.turn(now);
    const before = Math.max(now, this.recent.get(caller) ?? this.older.get(caller) ?? 0);
    const after = before + MINUTE_MS / this.perMinute;
    // The small allowance is for rounding, which would otherwise refuse the last request of a burst.
    const excess = after - now - MINUTE_MS - 0.001;
    this.recent.set(caller, excess > 0 ? before : after);
    return excess > 0 ? Math.ceil(excess / 1000) : 0;
  }

  /** No debt outlasts a minute, so callers are forgotten in bulk, with no timer and no sweep. */
  private turn(now: number): void {
    [this.older, this.recent, this.turnedAt] = [this.recent, new Map(), now];
  }
}
