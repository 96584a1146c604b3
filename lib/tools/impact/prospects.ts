import { differences, type PossibleDifference, resourcesAtStake } from "@/lib/access/abilities";
import type { Access } from "@/lib/access/access";
import { grantsOf } from "@/lib/access/grants";
import type { Comparing, Side } from "./comparing";
import { groupsOf } from "./groups";
import { isSharedAlike } from "./recipients";
import type { Cell } from "./shift";
import { type AccessAt, loadSituation } from "./situation";

/** What can change for a group, judged by its predicates alone. */
export interface Prospect {
  cells: readonly Cell[];
  differences: PossibleDifference[];
  /** The keys of the resources on which anything at all may differ. */
  atStake: string[];
}

export async function prospectsOf(comparing: Comparing): Promise<Prospect[]> {
  const groups = await groupsOf(comparing);
  const load = (side: Side): Promise<AccessAt> =>
    loadSituation(
      side,
      groups.flatMap(([{ people }]) => people.slice(0, 1)),
      groups.flatMap(([{ project }]) => project ?? []),
      (share) => isSharedAlike(side.access.policy, share),
    );
  const [earlier, later] = await Promise.all([load(comparing.before), load(comparing.after)]);
  return groups.map((cells) => {
    const [
      {
        project,
        people: [person = ""],
      },
    ] = cells;
    const [before, after] = [earlier(person, project), later(person, project)];
    const keys = resourcesAtStake(before, after, project).map(({ key }) => key);
    const reachesShares = keys.some((key) => followsShares(before, key) || followsShares(after, key));
    return {
      cells,
      differences: keys.length > 0 ? differences(before, after, project) : [],
      atStake: reachesShares ? [...keys, "shares"] : keys,
    };
  });
}

/** Whoever may share a row manages its shares, and a recipient sees theirs. */
function followsShares(access: Access, key: string): boolean {
  const resource = access.policy.resources.get(key);
  if (!resource?.actions.includes("share")) return false;
  return (
    access.shares.some((share) => share.resource === key) ||
    grantsOf(access, { resource, action: "share" }).allow.length > 0
  );
}
