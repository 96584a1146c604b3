import type { Access } from "@/lib/access/access";
import { hasEnded, isCurrent } from "@/lib/access/holdings";
import { lastDay, wallTime } from "@/lib/base/time/format";
import { type Row, textsOf } from "@/lib/model/resources/resource";
import type { Standing } from "./standing";

/** When an assignment holds. */
export interface Period {
  standing: Standing;
  /** Days in the workspace's zone, both included. Null is open, and a hidden one is absent. */
  firstDay?: string | null;
  lastDay?: string | null;
}

/** Read from the masked row, so that a hidden date does not show through its standing. */
export function periodOf({ clock, policy }: Access, row: Row): Period {
  const { timeZone } = policy.settings;
  const period = { from: textsOf(row.from)[0] ?? null, until: textsOf(row.until)[0] ?? null };
  return {
    standing: hasEnded(period, clock.now) ? "ended" : isCurrent(period, clock.now) ? "current" : "future",
    ...("from" in row && { firstDay: period.from && wallTime(period.from, timeZone).slice(0, 10) }),
    ...("until" in row && { lastDay: period.until && lastDay(period.until, timeZone) }),
  };
}
