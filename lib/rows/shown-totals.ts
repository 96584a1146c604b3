import type { Access } from "@/lib/access/access";
import { limitsOf } from "@/lib/access/limits";
import { isWholeTotal } from "@/lib/access/totals";
import type { Resource, Total } from "@/lib/model/resources/resource";
import type { Row } from "@/lib/model/resources/value";

/** What a page says beside a total's value. */
export interface ShownTotal {
  /** False if rows that the person cannot see could be missing from it. */
  isWhole: boolean;
  /** The value of the field that a limit keeps it under. */
  max?: number;
}

/** By the key of each total on this masked row. */
export function shownTotals(access: Access, resource: Resource, row: Row): Record<string, ShownTotal> {
  const totals = resource.fields.flatMap((field) => {
    if (!field.total || !(field.key in row)) return [];
    const max = row[ceilingOf(access, field.total) ?? ""];
    return [[field.key, { isWhole: isWholeTotal(access, field, row.id), ...(typeof max === "number" && { max }) }]];
  });
  return Object.fromEntries(totals);
}

/** The key of the field beside a total that holds the maximum of a limit on the same sum or count. */
function ceilingOf({ policy }: Access, { kind, from, via, of }: Total): string | undefined {
  if (kind !== "sum" && kind !== "count") return undefined;
  return limitsOf(policy).find(
    ({ resource, per, sum, during, max }) =>
      resource.key === from && sum?.key === of && during.length === 0 && per.length === 1 && max?.through?.key === via,
  )?.max?.field.key;
}
