import { roleOf } from "@/lib/access/policy";
import { groupBy } from "@/lib/base/group-by";
import { listOf } from "@/lib/model/resources/words";
import type { Audience, Way } from "./exposure";

const CAN: Record<string, string> = { view: "see it", create: "fill it in", edit: "change it" };
const OWN = { entry: "its own permissions", override: "a project’s permissions", share: "a row shared with it" };

/** What a role can do with a field and why, such as "Can see it and change it through its own permissions." */
export function waysInWords({ policy, resource }: Audience, key: string, ways: readonly Way[]): string {
  const isBlind = !resource.external && !ways.some(({ action }) => action === "view");
  const reasons = [...groupBy(ways, ({ action }) => action)].map(([action, some]) => {
    const sources = some.map(({ kind, role }) =>
      role === key ? OWN[kind] : `the included role ${roleOf(policy, role).name}`,
    );
    const rows = some.every(({ hasCondition }) => hasCondition) ? ", only where a condition holds" : "";
    const sight = action === "edit" && isBlind ? ", if another role shows it" : "";
    return { can: CAN[action] ?? action, why: `through ${listOf([...new Set(sources)])}${rows}${sight}` };
  });
  return [...groupBy(reasons, ({ why }) => why)]
    .map(([why, some]) => `Can ${listOf(some.map(({ can }) => can))} ${why}.`)
    .join(" ");
}
