import { type Access, isExempt } from "@/lib/access/access";
import { allowedFields, may } from "@/lib/access/decide";
import { whyNotUnassign } from "@/lib/access/delegation/assignments";
import { hasEnded, isCurrent, type ProjectPath } from "@/lib/access/holdings";
import { isRowOf, type StoredRow } from "@/lib/access/stored-row";
import { lastDay, wallTime } from "@/lib/base/time/format";
import { type Row, textsOf } from "@/lib/model/resources/value";
import type { CrewAssignment, Period } from "./crew";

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

/** What a page offers for an assignment. The write path still decides. */
export function rightsOver(
  access: Access,
  row: StoredRow | undefined,
  projectPath: ProjectPath,
): Pick<CrewAssignment, "editable" | "removable" | "outranked"> {
  const none = { editable: [], removable: false };
  if (!isRowOf(row, "assignments")) return none;
  const [editable, removable] = [allowedFields(access, "edit", row).map(({ key }) => key), may(access, "delete", row)];
  const outranked = isExempt(access) ? undefined : whyNotUnassign(access, row.values, projectPath);
  if (!outranked) return { editable, removable };
  // The reason names the role.
  return (editable.length > 0 || removable) && may(access, "view", row, "role") ? { ...none, outranked } : none;
}
