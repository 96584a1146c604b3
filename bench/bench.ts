import type { Database } from "@/db/client";
import type { Baseline } from "./baseline-server";
import type { Call } from "./http";
import { report } from "./report";
import type { Served } from "./served";
import { takeTurns } from "./timing";

/** What a part of the benchmark works with. The servers start when one first asks for them. */
export interface Bench {
  db: Database;
  databaseUrl: string;
  servers: () => Promise<{ served: Served; baseline: Baseline }>;
}

/** Each call takes turns with the baseline alone. */
export async function reportAgainst(
  baseline: Baseline,
  calls: Record<string, Call>,
  { rounds, atMost }: { rounds: number; atMost: number },
): Promise<void> {
  for (const [name, call] of Object.entries(calls)) {
    const time = await takeTurns([baseline.call, call], rounds);
    report({ name, value: time(call), against: time(baseline.call), unit: "ms", target: { atMost } });
  }
}
