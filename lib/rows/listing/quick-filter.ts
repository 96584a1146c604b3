import type { Condition } from "@/lib/model/conditions/condition";
import type { Field } from "@/lib/model/resources/resource";
import { isSame, type Value } from "@/lib/model/resources/value";

/** A field with more options than this is filtered through the condition builder. */
const MAX_PICKS = 24;

export interface QuickPick {
  label: string;
  comparison: Value;
}

/** The one-click filters of a field: "is" each of its options. */
export function quickPicks({ type, options = [] }: Field): QuickPick[] {
  if (type === "boolean")
    return [true, false].map((value) => ({ label: value ? "Yes" : "No", comparison: { eq: value } }));
  if (options.length > MAX_PICKS) return [];
  return options.map(({ value, label }) => ({
    label,
    comparison: { [type === "choices" ? "contains" : "eq"]: value },
  }));
}

export function isPicked(filter: Condition | undefined, field: string, { comparison }: QuickPick): boolean {
  return isSame(filter?.[field], comparison);
}

/** The filter with this pick in place of any other on its field, or without it if it was there. */
export function togglePick(filter: Condition | undefined, field: string, pick: QuickPick): Condition {
  const { [field]: _, ...others } = filter ?? {};
  return isPicked(filter, field, pick) ? others : { ...others, [field]: pick.comparison };
}
