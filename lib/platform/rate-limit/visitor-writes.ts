import type { Database } from "@/db/client";
import { config } from "@/lib/platform/config";
import { spendAllowance } from "./allowance";

/** Counts one row that a visitor tries to add, on top of the request that carries it. Gives 0, or the seconds to wait. */
export function limitVisitorWrite(db: Database, address: string): Promise<number> {
  const burst = config().visitorWriteLimit;
  return spendAllowance(db, { kind: "visitor writes", address, burst, seconds: 60 / burst });
}
