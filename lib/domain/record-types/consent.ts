import type { Problem } from "@/lib/model/problems/problem";
import type { Change } from "@/lib/rows/write/change";
import type { Loss, RowPlan } from "./plan-rows";

const WOULD_LOSE = "This would delete ";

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
  return losses.filter((loss) => !isListed(loss)).map(({ path, what }) => ({ path, message: `${WOULD_LOSE}${what}.` }));
}

/** What a refusal says would be lost, if consent is all that it lacks. */
export function lossIn({ message }: Pick<Problem, "message">): string | undefined {
  return message.split(WOULD_LOSE)[1]?.slice(0, -1);
}
