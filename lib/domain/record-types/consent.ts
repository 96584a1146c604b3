import type { Problem } from "@/lib/model/problems/problem";
import type { Change } from "@/lib/rows/write/change";
import type { Loss, RowPlan } from "./plan-rows";

/** A refusal for each loss that the consent does not cover. */
export function lackingConsent({ losses, lostIds }: RowPlan, consent: Change["allowDataLoss"]): Problem[] {
  if (consent === true) return [];
  const isListed = ({ key }: Loss): boolean => {
    const listed = consent ? consent.find((each) => each.key === key) : undefined;
    if (!listed) return false;
    // A review names some rows and counts the rest, so a row that it did not name must fit in that count.
    const named = new Set(listed.rows.map(({ id }) => id));
    return (lostIds.get(key) ?? []).filter((id) => !named.has(id)).length <= listed.count - named.size;
  };
  return losses
    .filter((loss) => !isListed(loss))
    .map(({ path, what }) => ({ path, code: "data-loss", params: { what }, message: `This would delete ${what}.` }));
}
